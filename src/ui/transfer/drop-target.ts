import { raiseDeferrable } from '../../foundation/deferral.js';
import type { EventKey } from '../../properties/define.js';
import { tapArgs } from '../hosting/pointer-args.js';
import { raiseAlong, routeOf } from '../input/routing.js';
import { elementAt } from '../rendering/dom-box.js';
import type { UIElement } from '../tree/ui-element.js';
import { DataPackageOperation } from './data-package.js';
import { readTransfer } from './data-transfer.js';
import { DragDropModifiers, type DragEventArgs, dragging } from './drag-events.js';
import { effectOf, operationsOf, ownDragOf } from './drag-source.js';

const { None, Copy, Move, Link } = DataPackageOperation;
const CAPTION =
  'position:fixed;inset:auto;margin:0;padding:2px 8px;border:1px solid GrayText;border-radius:4px;' +
  'font:12px/16px system-ui;background:Canvas;color:CanvasText;';

/** A drag's stay over one element that allows drops, and what that has answered. */
interface Visit {
  readonly target: UIElement;
  readonly dragUIOverride: DragEventArgs['dragUIOverride'];
  accepted: number;
}

/** Turns the browser's drags over one window into routed events. */
export class DropTarget {
  readonly #top: HTMLElement;
  readonly #caption = document.createElement('div');
  #visit: Visit | undefined;
  #entered: EventTarget | null = null;

  constructor(top: HTMLElement) {
    this.#top = top;
    this.#caption.popover = 'manual';
    top.addEventListener('dragenter', (event) => this.#over(event));
    top.addEventListener('dragover', (event) => this.#over(event));
    // The next node is entered before the last is left, so this is the drag's leaving the window or ending.
    top.addEventListener('dragleave', (event) => event.target === this.#entered && this.#leave(event));
    top.addEventListener('drop', (event) => this.#drop(event));
  }

  #over(event: DragEvent): void {
    this.#entered = event.target;
    const target = routeOf(elementAt(event.target)).find(({ allowDrop }) => allowDrop);
    if (target !== this.#visit?.target) {
      this.#leave(event);
      this.#visit = target && {
        target,
        accepted: None,
        dragUIOverride: { caption: '', isCaptionVisible: true },
      };
      void this.#raise(dragging.dragEnter, event);
    }
    if (event.type === 'dragover') void this.#raise(dragging.dragOver, event);
    const operation = this.#operation(event);
    this.#showCaption(event);
    if (!operation || !event.dataTransfer) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = effectOf(operation) as DataTransfer['dropEffect'];
  }

  #leave(event: DragEvent): void {
    void this.#raise(dragging.dragLeave, event);
    this.#end();
  }

  #drop(event: DragEvent): void {
    const operation = this.#operation(event);
    if (!this.#visit || !operation || !event.dataTransfer) return this.#leave(event);
    event.preventDefault();
    this.#visit.accepted = operation;
    const own = ownDragOf(event.dataTransfer);
    const result = this.#raise(dragging.drop, event);
    if (own) own.result = result;
    this.#end();
  }

  #end(): void {
    this.#visit = undefined;
    this.#caption.remove();
  }

  /** The one operation that both sides agree on. Where there are several, Ctrl chooses a copy. */
  #operation({ dataTransfer, ctrlKey }: DragEvent): number {
    const agreed = (this.#visit?.accepted ?? None) & operationsOf(dataTransfer?.effectAllowed ?? 'none');
    return (ctrlKey ? [Copy, Move, Link] : [Move, Copy, Link]).find((one) => one & agreed) ?? None;
  }

  /** Gives the accepted operation, once any deferrals are complete. */
  #raise(key: EventKey<DragEventArgs>, event: DragEvent): Promise<number> {
    const visit = this.#visit;
    const transfer = event.dataTransfer;
    if (!visit || !transfer) return Promise.resolve(None);
    const { Shift, Control, Alt } = DragDropModifiers;
    const facts = {
      ...tapArgs(event, this.#top, elementAt(event.target) ?? visit.target),
      dataView: (ownDragOf(transfer)?.data ?? readTransfer(transfer)).getView(),
      allowedOperations: operationsOf(transfer.effectAllowed),
      modifiers: (event.shiftKey ? Shift : 0) | (event.ctrlKey ? Control : 0) | (event.altKey ? Alt : 0),
      dragUIOverride: visit.dragUIOverride,
    };
    return new Promise((resolve) => {
      raiseDeferrable(
        (deferrable) =>
          raiseAlong(routeOf(visit.target), key, {
            ...facts,
            getDeferral: () => deferrable.getDeferral(),
            get acceptedOperation() {
              return visit.accepted;
            },
            set acceptedOperation(operation) {
              visit.accepted = operation;
            },
          }),
        () => resolve(visit.accepted),
      );
    });
  }

  #showCaption({ clientX, clientY }: DragEvent): void {
    const node = this.#caption;
    const { caption, isCaptionVisible } = this.#visit?.dragUIOverride ?? {};
    if (!caption || !isCaptionVisible) return node.remove();
    node.textContent = caption;
    node.style.cssText = `${CAPTION}left:${clientX + 16}px;top:${clientY - 28}px`;
    if (!node.isConnected) this.#top.appendChild(node).showPopover();
  }
}
