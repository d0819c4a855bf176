import { enumeration } from '../../foundation/enumeration.js';
import type { UIElement } from '../tree/ui-element.js';
import type { XamlRoot } from '../tree/xaml-root.js';
import { latestFocusScope } from './focus-scope.js';
import { nextStop, type TabStop } from './tab-order.js';

export const FocusNavigationDirection = enumeration('FocusNavigationDirection', 'Next', 'Previous');
export type FocusNavigationDirection = keyof typeof FocusNavigationDirection;

/** Unless given a window, these act on the one that last had the focus. */
export class FocusManager {
  static getFocusedElement(xamlRoot?: XamlRoot | null): UIElement | null {
    return (xamlRoot?.$focus ?? latestFocusScope())?.focused ?? null;
  }

  static tryMoveFocus(direction: FocusNavigationDirection): boolean {
    if (!(direction in FocusNavigationDirection)) throw new RangeError('Focus moves to Next or Previous.');
    return latestFocusScope()?.move(direction === 'Previous') ?? false;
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
