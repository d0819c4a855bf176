import { enumeration } from '../../foundation/enumeration.js';
import type { UIElement } from '../tree/ui-element.js';
import type { XamlRoot } from '../tree/xaml-root.js';
import { latestFocusScope } from './focus-scope.js';
import { routeOf } from './routing.js';
import { nextStop, type TabStop } from './tab-order.js';
import { isDirection, neighbourOf } from './xy-focus.js';

export const FocusNavigationDirection = enumeration(
  'FocusNavigationDirection',
  ...(['Next', 'Previous', 'Up', 'Down', 'Left', 'Right'] as const),
);
export type FocusNavigationDirection = keyof typeof FocusNavigationDirection;

/** Unless given a window, these act on the one that last had the focus. */
export class FocusManager {
  static getFocusedElement(xamlRoot?: XamlRoot | null): UIElement | null {
    return (xamlRoot?.$focus ?? latestFocusScope())?.focused ?? null;
  }

  static tryMoveFocus(direction: FocusNavigationDirection): boolean {
    if (!(direction in FocusNavigationDirection))
      throw new RangeError('Focus moves to Next, Previous, Up, Down, Left or Right.');
    const scope = latestFocusScope();
    if (!isDirection(direction)) return scope?.move(direction === 'Previous') ?? false;
    const route = routeOf(scope?.focused);
    const within = route.find((step) => step.$isTopLayer) ?? route.at(-1);
    return Boolean(scope?.focused && within && neighbourOf(scope.focused, direction, within)?.focus());
  }

  static findFirstFocusableElement(searchScope: UIElement): UIElement | null {
    return elementOf(nextStop(searchScope, false));
  }

  static findLastFocusableElement(searchScope: UIElement): UIElement | null {
    return elementOf(nextStop(searchScope, true));
  }
}

function elementOf(stop: TabStop | undefined): UIElement | null {
  return stop && '$box' in stop ? stop : null;
}
