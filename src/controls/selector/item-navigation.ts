/** Where keys take the focus among the items of a control, in any panel. */
import { clamp } from '../../foundation/numbers.js';
import { isFocusable } from '../../ui/input/tab-order.js';
import { isRightToLeft } from '../../ui/tree/coordinates.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import type { ItemsControl } from '../items-control/items-control.js';
import { Viewport } from '../virtualizing/viewport.js';
import { VirtualizingPanel } from '../virtualizing/virtualizing-panel.js';

/** How many disabled items in a row are passed over. */
const MAX_SKIPPED = 200;

/** Scrolls an item into view, and gives its container. */
export function revealItem(control: ItemsControl, index: number, isLeading = false): UIElement | null {
  const panel = control.itemsPanelRoot;
  if (panel instanceof VirtualizingPanel) panel.$reveal(index, isLeading);
  control.updateLayout();
  const container = control.containerFromIndex(index);
  if (container && !(panel instanceof VirtualizingPanel)) new Viewport(container).show(isLeading);
  return container;
}

/**
 * Moves the focus as a key asks, past any disabled items. Gives the index that then has it, or undefined if the
 * key is not one that moves.
 */
export function moveFocus(control: ItemsControl, from: number, key: string): number | undefined {
  const last = control.items.$items.length - 1;
  let next = key === 'Home' ? 0 : key === 'End' ? last : stepFrom(control, from, key);
  if (next === undefined) return undefined;
  const isForward = key === 'Home' || (key !== 'End' && next > from);
  for (let skipped = 0; next !== from && next >= 0 && next <= last && skipped < MAX_SKIPPED; skipped++) {
    const container = revealItem(control, next);
    if (container && isFocusable(container) && container.focus('Keyboard')) return next;
    next += isForward ? 1 : -1;
  }
  revealItem(control, from);
  return from;
}

/** The index that an arrow or page key leads to, or undefined for any other key. */
export function stepFrom(control: ItemsControl, from: number, key: string): number | undefined {
  const [, page, name] = /^(Page)?(Up|Down|Left|Right)$/.exec(key) ?? [];
  const panel = control.itemsPanelRoot;
  if (!name || !panel) return undefined;
  const isVertical = name === 'Up' || name === 'Down';
  const sign = name === 'Down' || name === (isRightToLeft(control) ? 'Left' : 'Right') ? 1 : -1;
  if (!(panel instanceof VirtualizingPanel)) return nearest(panel.$children, from, isVertical, sign, !!page);
  control.updateLayout();
  if (page || isVertical === panel.$isVertical) return panel.$step(from, sign, !!page);
  return panel.$isGrid ? clamp(from + sign, 0, control.items.$items.length - 1) : undefined;
}

/** The container that is next in a direction, or about a viewport away. */
function nearest(
  containers: readonly UIElement[],
  from: number,
  isVertical: boolean,
  sign: number,
  isPage: boolean,
) {
  const origin = containers[from];
  if (!origin) return from;
  const placeOf = ({ $box }: UIElement) => {
    const { x, y, width, height } = $box.roundedSlot;
    return isVertical ? { along: y, across: x, size: height } : { along: x, across: y, size: width };
  };
  const start = placeOf(origin);
  const view = new Viewport(origin).read(isVertical);
  const wanted = isPage ? Math.min(view.end - view.start - start.size, Number.MAX_SAFE_INTEGER / 4) : 0;
  let [found, least] = [from, Infinity];
  containers.forEach((container, index) => {
    const { along, across } = placeOf(container);
    const distance = (along - start.along) * sign;
    const cost = Math.abs(distance - wanted) + 2 * Math.abs(across - start.across);
    if (distance > 0 && cost < least && isFocusable(container)) [found, least] = [index, cost];
  });
  return found;
}
