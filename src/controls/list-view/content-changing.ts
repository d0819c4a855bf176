import { guard } from '../../foundation/guard.js';
import { UNLIMITED } from '../../foundation/geometry.js';
import { requestUpdate } from '../../ui/tree/frame-loop.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import type { SelectorItem } from '../selector/selector-item.js';
import { measureChanges } from '../virtualizing/measure-changes.js';

export interface ContainerContentChangingEventArgs<List = unknown> {
  readonly item: unknown;
  readonly itemIndex: number;
  readonly itemContainer: SelectorItem;
  /** True when the container has stopped showing the item. */
  readonly inRecycleQueue: boolean;
  readonly phase: number;
  handled: boolean;
  /** Asks to be called in a later frame, if the container still shows the item then. */
  registerUpdateCallback(callback: PhaseCallback<List>): void;
  registerUpdateCallback(phase: number, callback: PhaseCallback<List>): void;
}

type PhaseCallback<List> = {
  call(sender: List, args: ContainerContentChangingEventArgs<List>): void;
}['call'];

/** Raises ContainerContentChanging, and runs the later phases that its handlers ask for, one a frame. */
export class ContentPhases<List extends { indexFromContainer(container: UIElement): number }> {
  readonly #list: List;
  readonly #raise: PhaseCallback<List>;
  /** Stands for a container's showing of one item. */
  readonly #showings = new WeakMap<SelectorItem, object>();

  constructor(list: List, raise: PhaseCallback<List>) {
    this.#list = list;
    this.#raise = raise;
  }

  shown(container: SelectorItem, item: unknown): void {
    // Handlers reach into the item's template, which a measure makes.
    if (!container.$box.available) container.$box.measure(UNLIMITED);
    else measureChanges(container);
    this.#showings.set(container, {});
    this.#raise(this.#list, this.#args(container, item, 0));
  }

  cleared(container: SelectorItem, item: unknown): void {
    this.#showings.delete(container);
    this.#raise(this.#list, this.#args(container, item, 0));
  }

  #args(itemContainer: SelectorItem, item: unknown, phase: number): ContainerContentChangingEventArgs<List> {
    const showing = this.#showings.get(itemContainer);
    const registerUpdateCallback = (first: number | PhaseCallback<List>, second?: PhaseCallback<List>) => {
      const [next, callback] = typeof first === 'number' ? [first, second] : [phase + 1, first];
      requestUpdate(() => {
        if (showing && this.#showings.get(itemContainer) === showing)
          guard(() => callback?.(this.#list, this.#args(itemContainer, item, next)));
      });
    };
    const itemIndex = this.#list.indexFromContainer(itemContainer);
    return {
      item,
      itemIndex,
      itemContainer,
      inRecycleQueue: !showing,
      phase,
      handled: false,
      registerUpdateCallback,
    };
  }
}
