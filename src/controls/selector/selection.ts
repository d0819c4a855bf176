import type { NotifyCollectionChangedEventArgs } from '../../foundation/observable-collection.js';
import { indexAfter } from '../items-control/index-after.js';

export interface SelectionChangedEventArgs {
  readonly originalSource: unknown;
  readonly addedItems: readonly unknown[];
  readonly removedItems: readonly unknown[];
}

interface Entry {
  readonly item: unknown;
}

/** Which items are selected, in the order that they came to be. It goes by index, since items may be equal. */
export class Selection {
  #entries = new Map<number, Entry>();
  /** What has changed since `takeChanges`. */
  readonly #added = new Set<Entry>();
  readonly #removed = new Set<Entry>();

  get count(): number {
    return this.#entries.size;
  }

  /** The index that has been selected longest, or -1. */
  get first(): number {
    return this.#entries.keys().next().value ?? -1;
  }

  get indices(): number[] {
    return [...this.#entries.keys()];
  }

  get items(): unknown[] {
    return Array.from(this.#entries.values(), ({ item }) => item);
  }

  has(index: number): boolean {
    return this.#entries.has(index);
  }

  add(index: number, item: unknown): void {
    if (this.#entries.has(index)) return;
    const entry = { item };
    this.#entries.set(index, entry);
    this.#added.add(entry);
  }

  remove(index: number): void {
    const entry = this.#entries.get(index);
    this.#entries.delete(index);
    if (entry) this.#drop(entry);
  }

  keepOnly(isKept: (index: number) => boolean): void {
    for (const index of this.#entries.keys()) if (!isKept(index)) this.remove(index);
  }

  /** An item stays selected wherever it goes, even through a Reset. */
  follow(change: NotifyCollectionChangedEventArgs, items: readonly unknown[]): void {
    const before = this.#entries;
    const find = change.action === 'Reset' ? finderIn(items, before) : undefined;
    this.#entries = new Map();
    before.forEach((entry, index) => {
      const now = find ? find(entry.item, index) : indexAfter(index, change);
      if (now < 0 || this.#entries.has(now)) this.#drop(entry);
      else this.#entries.set(now, entry);
    });
  }

  takeChanges(): Omit<SelectionChangedEventArgs, 'originalSource'> | undefined {
    if (!this.#added.size && !this.#removed.size) return undefined;
    const take = (entries: Set<Entry>) => {
      const items = Array.from(entries, ({ item }) => item);
      entries.clear();
      return items;
    };
    return { addedItems: take(this.#added), removedItems: take(this.#removed) };
  }

  #drop(entry: Entry): void {
    if (!this.#added.delete(entry)) this.#removed.add(entry);
  }
}

/** Finds selected items in a list that may have changed in any way, with at most one pass over it. */
function finderIn(items: readonly unknown[], entries: ReadonlyMap<number, Entry>) {
  let places: Map<unknown, number[]> | undefined;
  return (item: unknown, index: number): number => {
    if (index < items.length && items[index] === item) return index;
    if (!places) {
      const found = (places = new Map(Array.from(entries.values(), (entry) => [entry.item, [] as number[]])));
      items.forEach((other, place) => {
        const stayer = entries.get(place);
        if (!stayer || stayer.item !== other) found.get(other)?.push(place);
      });
    }
    return places.get(item)?.shift() ?? -1;
  };
}
