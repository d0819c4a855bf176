import { TypedEvent } from './event.js';
import { currentWatcher, Signal } from './signal.js';

export type NotifyCollectionChangedAction = 'Add' | 'Remove' | 'Replace' | 'Move' | 'Reset';

export interface NotifyCollectionChangedEventArgs<T = unknown> {
  readonly action: NotifyCollectionChangedAction;
  readonly newItems: readonly T[];
  readonly oldItems: readonly T[];
  /** -1 where the action has no such index. */
  readonly newStartingIndex: number;
  readonly oldStartingIndex: number;
}

export interface INotifyCollectionChanged<T = unknown> extends Iterable<T> {
  readonly collectionChanged: TypedEvent<unknown, NotifyCollectionChangedEventArgs<T>>;
}

/** A list that reports its changes. Getters and bindings that read it follow it. */
export class ObservableCollection<T> implements INotifyCollectionChanged<T> {
  /** The items, for reading without being tracked. */
  $items: T[];
  /** Counts changes, so that a handler can tell when another has made one more. */
  $version = 0;
  #signal: Signal | undefined;
  #changed: TypedEvent<unknown, NotifyCollectionChangedEventArgs<T>> | undefined;

  constructor(items?: Iterable<T>) {
    this.$items = items ? [...items] : [];
  }

  get collectionChanged(): TypedEvent<unknown, NotifyCollectionChangedEventArgs<T>> {
    return (this.#changed ??= new TypedEvent());
  }

  get count(): number {
    return this.#read().length;
  }

  get length(): number {
    return this.count;
  }

  /** WinRT's name for `count`. */
  get size(): number {
    return this.count;
  }

  /** As `Array.at`: undefined when out of range. */
  at(index: number): T | undefined {
    return this.#read().at(index);
  }

  /** Throws when out of range. */
  getAt(index: number): T {
    this.#check(index, this.count);
    return this.$items[index] as T;
  }

  indexOf(item: T): number {
    return this.#read().indexOf(item);
  }

  contains(item: T): boolean {
    return this.#read().includes(item);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.#read().values();
  }

  add(item: T): void {
    this.insert(this.$items.length, item);
  }

  /** WinRT's name for `add`. */
  append(item: T): void {
    this.add(item);
  }

  /** Adds the items with one notification. */
  push(...items: T[]): void {
    if (items.length) this.#splice('Add', this.$items.length, 0, items);
  }

  insert(index: number, item: T): void {
    this.#check(index, this.$items.length + 1);
    this.#splice('Add', index, 0, [item]);
  }

  setAt(index: number, item: T): void {
    this.#check(index, this.$items.length);
    if (this.$items[index] !== item) this.#splice('Replace', index, 1, [item]);
  }

  /** Removes the first occurrence, and tells whether there was one. */
  remove(item: T): boolean {
    const index = this.$items.indexOf(item);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeAt(index: number): void {
    this.#check(index, this.$items.length);
    this.#splice('Remove', index, 1, []);
  }

  move(oldIndex: number, newIndex: number): void {
    this.#check(oldIndex, this.$items.length);
    this.#check(newIndex, this.$items.length);
    const moved = this.$items.splice(oldIndex, 1);
    this.$items.splice(newIndex, 0, ...moved);
    this.$publish('Move', moved, newIndex, moved, oldIndex);
  }

  clear(): void {
    this.replaceAll([]);
  }

  /** Replaces the whole content, with one Reset notification. */
  replaceAll(items: Iterable<T>): void {
    const oldItems = this.$items;
    const newItems = [...items];
    this.$admit(newItems, oldItems);
    this.$items = newItems;
    this.$publish('Reset', newItems.slice(), -1, oldItems, -1);
  }

  /** Throws to refuse a change before it is made. */
  protected $admit(_added: readonly T[], _removed: readonly T[]): void {}

  /** Called after each change, before anyone else hears of it. */
  protected $edited(_change: NotifyCollectionChangedEventArgs<T>): void {}

  #read(): readonly T[] {
    if (currentWatcher()) (this.#signal ??= new Signal()).track();
    return this.$items;
  }

  #check(index: number, limit: number): void {
    if (Number.isInteger(index) && index >= 0 && index < limit) return;
    throw new RangeError(`Index ${index} is outside a collection of ${this.$items.length} items.`);
  }

  #splice(action: NotifyCollectionChangedAction, index: number, count: number, added: T[]): void {
    const removed = this.$items.slice(index, index + count);
    this.$admit(added, removed);
    if (index === this.$items.length) this.$items.push(...added);
    else this.$items.splice(index, count, ...added);
    this.$publish(action, added, added.length ? index : -1, removed, count ? index : -1);
  }

  protected $publish(
    action: NotifyCollectionChangedAction,
    newItems: readonly T[],
    newStartingIndex: number,
    oldItems: readonly T[],
    oldStartingIndex: number,
  ): void {
    const change = { action, newItems, newStartingIndex, oldItems, oldStartingIndex };
    this.$version++;
    this.$edited(change);
    this.#changed?.invoke(this, change);
    this.#signal?.notify();
  }
}
