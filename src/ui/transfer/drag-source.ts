/** The start and the end of a drag from one of the page's own elements. */
import { tapArgs } from '../hosting/pointer-args.js';
import { routeOf } from '../input/routing.js';
import { elementAt } from '../rendering/dom-box.js';
import type { UIElement } from '../tree/ui-element.js';
import { DataPackage, DataPackageOperation } from './data-package.js';
import { writeTransfer } from './data-transfer.js';
import { dragging } from './drag-events.js';

const { None, Copy, Move, Link } = DataPackageOperation;
export const ANY_OPERATION = Copy | Move | Link;

/** The browser's name for each combination of operations. */
const EFFECTS = ['none', 'copy', 'move', 'copyMove', 'link', 'copyLink', 'linkMove', 'all'] as const;

export const effectOf = (operations: number) => EFFECTS[operations & ANY_OPERATION] ?? 'none';

export function operationsOf(effect: string): number {
  return effect === 'uninitialized' ? ANY_OPERATION : EFFECTS.findIndex((name) => name === effect);
}

/** Marks a drag as this page's. Safari also wants some data in every drag. */
const OWN_TYPE = 'application/x-xamlet-drag';

export interface OwnDrag {
  readonly data: DataPackage;
  /** Set by a target in this page, whose handler may take its time. */
  result?: Promise<number>;
}

let current: OwnDrag | undefined;

/** The drag that a transfer belongs to, if it began in this page. Its data then arrives whole, objects too. */
export function ownDragOf(transfer: DataTransfer): OwnDrag | undefined {
  return transfer.types.includes(OWN_TYPE) ? current : undefined;
}

export function startDrag(event: DragEvent, top: HTMLElement): void {
  const { target, dataTransfer: transfer } = event;
  // Selected text and links are the browser's to drag.
  const isOurs = target instanceof HTMLElement && target.getAttribute('draggable') === 'true';
  const source = elementAt(target);
  if (!isOurs || !source || !transfer) return;
  const data = new DataPackage();
  const args = { ...tapArgs(event, top, source), data, allowedOperations: ANY_OPERATION, cancel: false };
  const owner = ownerOf(source);
  owner.$raise(dragging.dragStarting, args);
  if (args.cancel) return event.preventDefault();

  const drag: OwnDrag = (current = { data });
  writeTransfer(data, transfer);
  transfer.setData(OWN_TYPE, '1');
  transfer.effectAllowed = effectOf(args.allowedOperations);
  // The node itself is told, since a drop may have taken it out of the window.
  const end = async ({ dataTransfer }: DragEvent) => {
    if (current === drag) current = undefined;
    const outside = dataTransfer ? operationsOf(dataTransfer.dropEffect) : None;
    const dropResult = await (drag.result ?? outside);
    owner.$raise(dragging.dropCompleted, { originalSource: source, dropResult });
    data.getView().reportOperationCompleted(dropResult);
  };
  target.addEventListener('dragend', (ended) => void end(ended), { once: true });
}

/** The source itself, unless a list around it has made it draggable. */
function ownerOf(source: UIElement): UIElement {
  const list = routeOf(source.$parent).find((element) => 'canDragItems' in element);
  return source.canDrag || !list ? source : list;
}
