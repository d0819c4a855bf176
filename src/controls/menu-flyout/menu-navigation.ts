/** What menus and bars of every kind share. */
import { writeAttributes } from '../../ui/automation/dom-id.js';
import type { KeyRoutedEventArgs } from '../../ui/input/input-events.js';
import { isFocusable } from '../../ui/input/tab-order.js';
import { isRightToLeft } from '../../ui/tree/coordinates.js';
import type { UIElement } from '../../ui/tree/ui-element.js';

/** The key as a left-to-right layout would have it: Right always means onwards. */
export function logicalKey(element: UIElement, { key }: KeyRoutedEventArgs): string {
  if (!isRightToLeft(element)) return key;
  return { Left: 'Right', Right: 'Left' }[key] ?? key;
}

/** The item that an arrow, Home or End leads to from `from`. The ends join up. */
export function itemForKey<Item extends UIElement>(
  items: readonly Item[],
  from: unknown,
  key: string,
  [back, onwards]: readonly [string, string],
): Item | undefined {
  const stops = items.filter((item) => item.$root && isFocusable(item));
  const index = stops.indexOf(from as Item);
  if (key === 'Home') return stops[0];
  if (key === 'End') return stops.at(-1);
  if (key === back) return stops.at(Math.max(index, 0) - 1);
  return key === onwards ? stops[(index + 1) % stops.length] : undefined;
}

/** The role goes on the panel: a menu may hold only items, and the scroller around them can take the focus. */
export function markAsMenu(panel: UIElement | null): void {
  if (panel) writeAttributes(panel, { role: 'menu' });
}

/** Whether rows should be tall enough for a finger. */
export function isForTouch(): boolean {
  return globalThis.matchMedia?.('(pointer: coarse)').matches ?? false;
}
