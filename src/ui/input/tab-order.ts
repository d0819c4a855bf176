import type { UIElement } from '../tree/ui-element.js';
import { routeOf } from './routing.js';

/** An element, or a link in a text. */
export type TabStop = UIElement | HTMLElement;

export function isFocusable(element: UIElement): boolean {
  return element.isTabStop && routeOf(element).every((step) => step.$isEnabled && !step.$isCollapsed);
}

/**
 * The stops within `element` in tab order. `from` is listed wherever it stands, stop or not, and a container
 * that Tab visits only once gives `from` alone, or else its first stop.
 */
function stopsIn(element: UIElement, from: TabStop | undefined, holder: UIElement | undefined): TabStop[] {
  const holdsFocus = element.$contains(holder);
  if (element.$isCollapsed || !element.$isEnabled) return holdsFocus && from ? [from] : [];
  const visited = element.$tabChildren?.() ?? element.$children;
  const children = visited.toSorted((a, b) => tabIndexOf(a) - tabIndexOf(b));
  const stops = [
    ...(element.isTabStop || element === from ? [element] : []),
    ...element.$innerTabStops(),
    ...children.flatMap((child) => stopsIn(child, from, holder)),
  ];
  if (element.tabFocusNavigation !== 'Once') return stops;
  return holdsFocus && from ? [from] : stops.slice(0, 1);
}

/** A panel is no stop and has no index, so it takes the lowest of what it holds. */
function tabIndexOf(element: UIElement): number {
  if (element.isTabStop) return element.tabIndex;
  return element.$children.reduce((lowest, child) => Math.min(lowest, tabIndexOf(child)), element.tabIndex);
}

/**
 * Where Tab goes from a stop, which is `holder` or a link in it; from nowhere, the first or last stop.
 * Undefined means out of the window.
 */
export function nextStop(
  top: UIElement,
  backwards: boolean,
  holder?: UIElement,
  from: TabStop | undefined = holder,
): TabStop | undefined {
  const cycle = routeOf(holder).find((element) => element.tabFocusNavigation === 'Cycle');
  const stops = stopsIn(cycle ?? top, from, holder);
  if (backwards) stops.reverse();
  const next = (from ? stops.indexOf(from) : -1) + 1;
  return stops[cycle ? next % stops.length : next];
}
