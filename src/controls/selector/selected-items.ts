import {
  type NotifyCollectionChangedEventArgs,
  ObservableCollection,
} from '../../foundation/observable-collection.js';
import type { Selector } from './selector.js';

/** The selected items of a list. Adding one selects it, and removing one deselects it. */
export class SelectedItems extends ObservableCollection<unknown> {
  readonly #list: Selector;
  #isMirroring = false;

  constructor(list: Selector, items: unknown[]) {
    super(items);
    this.#list = list;
  }

  $mirror(items: unknown[]): void {
    const before = this.$items;
    if (items.length === before.length && items.every((item, index) => item === before[index])) return;
    this.#isMirroring = true;
    this.replaceAll(items);
  }

  protected override $admit(added: readonly unknown[], removed: readonly unknown[]): void {
    if (this.#isMirroring) return;
    const { items, $capacity } = this.#list;
    items.$catchUp();
    if (this.$items.length + added.length - removed.length > $capacity)
      throw new Error(
        'The SelectionMode allows no more selected items. Set SelectedItem, or change the mode.',
      );
    const known = added.length > 1 ? new Set(items.$items) : undefined;
    if (!added.every((item) => known?.has(item) ?? items.$items.includes(item)))
      throw new Error('Only one of the list’s own items can be selected. Add it to the list first.');
  }

  protected override $edited({ action }: NotifyCollectionChangedEventArgs): void {
    const isMirroring = this.#isMirroring;
    this.#isMirroring = false;
    if (isMirroring || action === 'Move') return;
    const wanted = new Set(this.$items);
    this.#list.$changeSelection((selection, items) => {
      selection.keepOnly((index) => wanted.has(items[index]));
      for (const item of selection.items) wanted.delete(item);
      const places = new Map<unknown, number>();
      for (let index = 0; places.size < wanted.size && index < items.length; index++)
        if (wanted.has(items[index]) && !places.has(items[index])) places.set(items[index], index);
      for (const item of wanted) selection.add(places.get(item) as number, item);
    });
  }
}
