import {
  type INotifyCollectionChanged,
  type NotifyCollectionChangedEventArgs,
  ObservableCollection,
} from '../../foundation/observable-collection.js';
import { listenWeakly } from '../../foundation/weak-listener.js';

/** The items of an ItemsControl: those that were added to it, or else a read-only copy of its ItemsSource. */
export class ItemCollection extends ObservableCollection<unknown> {
  #source: Iterable<unknown> | null = null;
  #isCopying = false;
  #stop: (() => void) | undefined;

  /** The source does not keep the collection, or its control, alive. */
  $follow(source: (Iterable<unknown> & Partial<INotifyCollectionChanged>) | null): void {
    this.#stop?.();
    this.#source = source;
    this.#stop =
      source?.collectionChanged &&
      listenWeakly(source.collectionChanged, this, ItemCollection.#sourceChanged);
    this.#copy(() => this.replaceAll(source ?? []));
  }

  protected override $admit(): void {
    if (this.#source && !this.#isCopying)
      throw new Error('The items come from ItemsSource. Change that instead.');
  }

  #copy(edit: () => void): void {
    const wasCopying = this.#isCopying;
    this.#isCopying = true;
    try {
      edit();
    } finally {
      this.#isCopying = wasCopying;
    }
  }

  static #sourceChanged(items: ItemCollection, change: NotifyCollectionChangedEventArgs): void {
    const { action, oldItems, newItems, oldStartingIndex: from, newStartingIndex: to } = change;
    const source = items.#source as (Iterable<unknown> & { count?: number }) | null;
    // A handler that ran earlier may have changed the source again, and then the indices no longer hold.
    const expected = items.$items.length + newItems.length - oldItems.length;
    const isInStep =
      (source?.count ?? expected) === expected && from < items.$items.length && to <= items.$items.length;
    items.#copy(() => {
      if (action === 'Reset' || !isInStep) return items.replaceAll(source ?? []);
      if (action === 'Move' && newItems.length === 1) return items.move(from, to);
      oldItems.forEach(() => items.removeAt(from));
      newItems.forEach((item, offset) => items.insert(to + offset, item));
    });
  }
}
