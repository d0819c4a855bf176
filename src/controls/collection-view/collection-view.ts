import { TypedEvent } from '../../foundation/event.js';
import { reportUncaught } from '../../foundation/guard.js';
import { memberKey, typeNameOf } from '../../foundation/names.js';
import {
  type INotifyCollectionChanged,
  type NotifyCollectionChangedEventArgs,
  ObservableCollection,
} from '../../foundation/observable-collection.js';
import { Signal } from '../../foundation/signal.js';
import { indexAfter } from '../items-control/index-after.js';
import { ItemCollection } from '../items-control/item-collection.js';
import type { ISupportIncrementalLoading } from '../list-view/incremental-loader.js';
import type { ItemGroup } from '../virtualizing/line-map.js';

export interface ICollectionViewGroup {
  /** The object of the source that stands for the group. */
  readonly group: unknown;
  readonly groupItems: ObservableCollection<unknown>;
}

type Source = Iterable<unknown> & Partial<INotifyCollectionChanged & ISupportIncrementalLoading>;

class CollectionViewGroup implements ICollectionViewGroup, ItemGroup {
  readonly group: unknown;
  readonly groupItems = new ItemCollection();
  $start = 0;
  $count = 0;

  constructor(group: unknown) {
    this.group = group;
  }
}

/** The items of a CollectionViewSource as one list, with its groups and a current item. */
export class CollectionView extends ObservableCollection<unknown> {
  readonly currentChanged = new TypedEvent<CollectionView, null>();
  readonly collectionGroups = new ObservableCollection<ICollectionViewGroup>();
  /** Undefined unless the source is grouped. */
  $groups: readonly CollectionViewGroup[] | undefined;
  $isChanging = false;
  /** The source's items, which are groups if `#itemsOf` is set. */
  readonly #top = new ItemCollection();
  #itemsOf: ((group: unknown) => unknown) | undefined;
  #position = -1;
  #item: unknown = null;
  readonly #current = new Signal();

  constructor() {
    super();
    this.#top.collectionChanged.add((_, change) => this.#topChanged(change));
  }

  get currentItem(): unknown {
    this.#current.track();
    return this.#item;
  }

  /** -1 when no item is current. */
  get currentPosition(): number {
    this.#current.track();
    return this.#position;
  }

  get hasMoreItems(): boolean {
    return (this.#top.$source as Source | null)?.hasMoreItems ?? false;
  }

  async loadMoreItemsAsync(count: number): Promise<unknown> {
    return (this.#top.$source as Source | null)?.loadMoreItemsAsync?.(count);
  }

  /** Each of these tells whether an item is then current. */
  moveCurrentToPosition(index: number): boolean {
    const position = index in this.$items ? index : -1;
    const item = this.$items[position] ?? null;
    if (position !== this.#position || item !== this.#item) {
      this.#position = position;
      this.#item = item;
      this.#announce();
    }
    return position >= 0;
  }

  moveCurrentTo(item: unknown): boolean {
    return this.moveCurrentToPosition(this.$items.indexOf(item));
  }

  moveCurrentToFirst(): boolean {
    return this.moveCurrentToPosition(0);
  }

  moveCurrentToLast(): boolean {
    return this.moveCurrentToPosition(this.$items.length - 1);
  }

  moveCurrentToNext(): boolean {
    return this.moveCurrentToPosition(this.#position + 1);
  }

  moveCurrentToPrevious(): boolean {
    return this.moveCurrentToPosition(this.#position - 1);
  }

  override move(): void {
    this.$admit();
  }

  /** The collection that a move in the view is a move in. */
  get $movable(): unknown {
    return this.$groups ? null : this.#top.$source;
  }

  $holderOf(member: string): unknown {
    return memberKey(this, member) === undefined ? this.currentItem : this;
  }

  /** `itemsOf` gives the items of a group, for a source that is grouped. */
  $follow(source: Source | null, itemsOf: ((group: unknown) => unknown) | undefined): void {
    this.#itemsOf = itemsOf;
    this.#setGroups(undefined);
    this.#top.$follow(source);
  }

  protected override $admit(): void {
    throw new Error('The items come from the Source of a CollectionViewSource. Change that instead.');
  }

  #topChanged(change: NotifyCollectionChangedEventArgs): void {
    if (!this.#itemsOf) {
      this.$items = this.#top.$items;
      return this.#tell(change);
    }
    const known = new Map(this.$groups?.map((group) => [group.group, group]));
    const reuse = (source: unknown) => {
      const group = known.get(source);
      known.delete(source);
      return group ?? this.#makeGroup(source);
    };
    const before = this.$groups ?? [];
    const groups = this.#top.$items.map(reuse);
    const { action, oldItems, newItems, oldStartingIndex: from, newStartingIndex: to } = change;
    const itemsIn = (part: readonly CollectionViewGroup[]) =>
      part.flatMap(({ groupItems }) => groupItems.$items);
    const startOf = (position: number) => before[position]?.$start ?? this.$items.length;
    if (action === 'Add') {
      const start = startOf(to);
      this.#setGroups(groups);
      this.#edit('Add', start, [], itemsIn(groups.slice(to, to + newItems.length)));
    } else if (action === 'Remove') {
      const [start, end] = [startOf(from), startOf(from + oldItems.length)];
      this.#setGroups(groups);
      this.#edit('Remove', start, this.$items.slice(start, end), []);
    } else {
      this.#setGroups(groups);
      this.#flatten();
    }
  }

  #makeGroup(source: unknown): CollectionViewGroup {
    const group = new CollectionViewGroup(source);
    const items = this.#itemsOf?.(source) ?? [];
    if (Symbol.iterator in Object(items)) {
      group.groupItems.$follow(items as Source);
    } else {
      const fix = 'Set ItemsPath to the member that has its items.';
      reportUncaught(new TypeError(`A group is ${typeNameOf(items)}, which is no collection. ${fix}`));
    }
    group.groupItems.collectionChanged.add((_, change) => this.#groupChanged(group, change));
    return group;
  }

  #groupChanged(group: CollectionViewGroup, change: NotifyCollectionChangedEventArgs): void {
    if (!this.$groups?.includes(group)) return;
    const { action, oldItems, newItems, oldStartingIndex: from, newStartingIndex: to } = change;
    const { $start: start } = group;
    this.#countGroups(this.$groups);
    if (action === 'Reset') this.#flatten();
    else this.#edit(action, start + from, oldItems, newItems, start + to);
  }

  #setGroups(groups: CollectionViewGroup[] | undefined): void {
    this.$groups = undefined;
    if (groups) this.#countGroups(groups);
    if (groups || this.collectionGroups.$items.length) this.collectionGroups.replaceAll(groups ?? []);
  }

  #countGroups(groups: readonly CollectionViewGroup[]): void {
    let start = 0;
    for (const group of groups) {
      group.$start = start;
      start += group.$count = group.groupItems.$items.length;
    }
    this.$groups = [...groups];
  }

  #flatten(): void {
    const oldItems = this.$items;
    this.$items = this.$groups?.flatMap(({ groupItems }) => groupItems.$items) ?? [];
    this.#tell({
      action: 'Reset',
      oldItems,
      newItems: this.$items,
      oldStartingIndex: -1,
      newStartingIndex: -1,
    });
  }

  #edit(
    action: NotifyCollectionChangedEventArgs['action'],
    from: number,
    oldItems: readonly unknown[],
    newItems: readonly unknown[],
    to = from,
  ): void {
    const items = this.$items;
    items.splice(from, oldItems.length);
    // A whole group may be more items than a call can take as arguments.
    const tail = newItems.length ? items.splice(to) : [];
    for (const part of [newItems, tail]) for (const item of part) items.push(item);
    const oldStartingIndex = oldItems.length ? from : -1;
    this.#tell({ action, oldItems, newItems, oldStartingIndex, newStartingIndex: newItems.length ? to : -1 });
  }

  /** The current item stays so wherever it goes. If it leaves, the one that takes its place is current. */
  #tell(change: NotifyCollectionChangedEventArgs): void {
    const { action, oldItems, newItems, oldStartingIndex, newStartingIndex } = change;
    const { $items: items } = this;
    const [position, item] = [this.#position, this.#item];
    if (action === 'Reset') {
      this.#position = items.length ? Math.max(0, position < 0 ? 0 : items.indexOf(item)) : -1;
    } else if (position >= 0) {
      const now = indexAfter(position, change);
      this.#position = now < 0 ? Math.min(oldStartingIndex, items.length - 1) : now;
    }
    this.#item = items[this.#position] ?? null;
    const hasMoved = position !== this.#position || item !== this.#item;
    this.$isChanging = true;
    this.$publish(action, newItems, newStartingIndex, oldItems, oldStartingIndex);
    this.$isChanging = false;
    if (hasMoved) this.#announce();
  }

  #announce(): void {
    this.currentChanged.invoke(this, null);
    this.#current.notify();
  }
}
