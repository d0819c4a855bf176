import {
  type INotifyCollectionChanged,
  type NotifyCollectionChangedEventArgs,
  ObservableCollection,
} from '../../foundation/observable-collection.js';
import { listenWeakly } from '../../foundation/weak-listener.js';

type Source = Iterable<unknown> & Partial<INotifyCollectionChanged> & { readonly count?: number };

/**
 * The items of an ItemsControl: those that were added to it, or else a read-only view of its ItemsSource.
 * An array or an ObservableCollection is read where it is. Any other source is copied.
 */
export class ItemCollection extends ObservableCollection<unknown> {
  $source: Source | null = null;
  /** The source's version when it was last followed. */
  #heard = 0;
  #stop: (() => void) | undefined;

  override move(oldIndex: number, newIndex: number): void {
    this.$admit();
    super.move(oldIndex, newIndex);
  }

  /** The source does not keep the collection, or its control, alive. */
  $follow(source: Source | null): void {
    this.#stop?.();
    this.$source = source;
    this.#stop =
      source?.collectionChanged &&
      listenWeakly(source.collectionChanged, this, ItemCollection.#sourceChanged);
    this.#reset();
  }

  /** For use inside a handler of the source's that runs ahead of this collection's own. */
  $catchUp(): void {
    if (this.$source instanceof ObservableCollection && this.$source.$version !== this.#heard) this.#reset();
  }

  protected override $admit(): void {
    if (this.$source) throw new Error('The items come from ItemsSource. Change that instead.');
  }

  #reset(): void {
    const { $source: source, $items: before } = this;
    if (source instanceof ObservableCollection) {
      this.#heard = source.$version;
      this.$items = (source as ObservableCollection<unknown>).$items;
    } else {
      this.$items = Array.isArray(source) ? source : [...(source ?? [])];
    }
    this.$publish('Reset', this.$items, -1, before, -1);
  }

  /** A handler that ran earlier may have changed the source again, and then the indices no longer hold. */
  static #sourceChanged(items: ItemCollection, change: NotifyCollectionChangedEventArgs): void {
    const { action, oldItems, newItems, oldStartingIndex: from, newStartingIndex: to } = change;
    const { $source: source, $items: copy } = items;
    if (source instanceof ObservableCollection) {
      if (action === 'Reset' || source.$version !== items.#heard + 1) return items.$catchUp();
      items.#heard++;
    } else {
      const expected = copy.length + newItems.length - oldItems.length;
      const isInStep = (source?.count ?? expected) === expected && from < copy.length && to <= copy.length;
      const isBlockMove = action === 'Move' && newItems.length > 1;
      if (action === 'Reset' || !isInStep || isBlockMove || copy === source) return items.#reset();
      copy.splice(from, oldItems.length);
      copy.splice(to, 0, ...newItems);
    }
    items.$publish(action, newItems, to, oldItems, from);
  }
}
