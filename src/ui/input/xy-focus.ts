/** Moves the focus by where things are on the screen. */
import { Rect } from '../../foundation/geometry.js';
import { transformBounds } from '../../foundation/matrix.js';
import { matrixBetween } from '../tree/coordinates.js';
import type { UIElement } from '../tree/ui-element.js';
import type { KeyRoutedEventArgs } from './input-events.js';
import { routeOf } from './routing.js';
import { isFocusable } from './tab-order.js';

export type Direction = 'Up' | 'Down' | 'Left' | 'Right';

type Span = readonly [start: number, end: number];

/** The element's bounds in the window, turned so that `direction` is towards greater numbers. */
function spansOf(element: UIElement, direction: Direction): { ahead: Span; aside: Span } {
  const own = new Rect(0, 0, element.renderSize.width, element.renderSize.height);
  const { x, y, width, height } = transformBounds(matrixBetween(element, null), own);
  const across: Span = [x, x + width];
  const down: Span = [y, y + height];
  const [[start, end], aside] =
    direction === 'Left' || direction === 'Right' ? [across, down] : [down, across];
  return { ahead: direction === 'Left' || direction === 'Up' ? [-end, -start] : [start, end], aside };
}

function stopsIn(element: UIElement, isOpen: (element: UIElement) => boolean): UIElement[] {
  if (element.$isCollapsed || !element.$isEnabled || !isOpen(element)) return [];
  const inner = element.$children.flatMap((child) => stopsIn(child, isOpen));
  return element.isTabStop ? [element, ...inner] : inner;
}

/**
 * The element that `from` names for the direction, or else the best in `scope`: of those that lie straight ahead the
 * nearest, and failing that the nearest of those to one side.
 */
export function neighbourOf(
  from: UIElement,
  direction: Direction,
  scope: UIElement,
  isOpen: (element: UIElement) => boolean = () => true,
): UIElement | undefined {
  const named = from[`xyFocus${direction}`];
  if (named && isFocusable(named)) return named;
  const here = spansOf(from, direction);
  const candidates = stopsIn(scope, isOpen).flatMap((element) => {
    const { ahead, aside } = spansOf(element, direction);
    const isAhead = (ahead[0] + ahead[1]) / 2 > here.ahead[1] && ahead[0] > here.ahead[0];
    const shared = Math.min(aside[1], here.aside[1]) - Math.max(aside[0], here.aside[0]);
    const distance = Math.round(ahead[0] - here.ahead[1] + Math.max(0, -shared));
    return isAhead ? [{ element, shared, distance }] : [];
  });
  candidates.sort(
    (a, b) => Number(b.shared > 0) - Number(a.shared > 0) || a.distance - b.distance || b.shared - a.shared,
  );
  return candidates[0]?.element;
}

export function isDirection(name: string): name is Direction {
  return /^(Up|Down|Left|Right)$/.test(name);
}

const listening = new WeakSet<UIElement>();

/** Lets the arrow keys that nothing inside the element uses move the focus, while it asks for that. */
export function listenForArrows(element: UIElement): void {
  if (!listening.has(element)) element.keyDown.add((_, args) => moveWithin(element, args));
  listening.add(element);
}

function moveWithin(element: UIElement, args: KeyRoutedEventArgs): void {
  const from = element.$root?.$focus.focused;
  if (!from || !isDirection(args.key) || args.keyModifiers) return;
  // A region runs up to the outermost Enabled element, unless a Disabled one or a popup's edge comes first.
  const route = routeOf(from);
  const end = route.findIndex((step) => step.xyFocusKeyboardNavigation === 'Disabled' || step.$isTopLayer);
  const within = end < 0 ? route : route.slice(0, end);
  const region = within.findLast((step) => step.xyFocusKeyboardNavigation === 'Enabled');
  if (region !== element) return;
  const isOpen = (step: UIElement) => step.xyFocusKeyboardNavigation !== 'Disabled' && !step.$isTopLayer;
  args.handled = neighbourOf(from, args.key, region, isOpen)?.focus('Keyboard') ?? false;
}
