import { enumeration } from '../../foundation/enumeration.js';
import { guard } from '../../foundation/guard.js';
import type { ObservableCollection } from '../../foundation/observable-collection.js';
import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { PartCollection } from '../../properties/part-collection.js';
import { atLeast, objectType } from '../../properties/value-type.js';
import type { RoutedEventArgs } from '../../ui/input/input-events.js';
import { DataPackageOperation } from '../../ui/transfer/data-package.js';
import {
  type ConnectedAnimation,
  ConnectedAnimationService,
} from '../../ui/transitions/connected-animation.js';
import { makeDraggable, type UIElement } from '../../ui/tree/ui-element.js';
import type { ContentControl } from '../content-control/content-control.js';
import { headerAndFooter } from '../items-control/items-presenter.js';
import { whenShown } from '../../ui/transitions/when-shown.js';
import { ListSelector, singleSelectionFollowsFocus } from '../selector/list-selector.js';
import { SelectorItem } from '../selector/selector-item.js';
import type { SemanticZoomLocation } from '../semantic-zoom/semantic-zoom-information.js';
import type { GroupingOwner } from '../virtualizing/group-headers.js';
import type { ItemGroup } from '../virtualizing/line-map.js';
import { VirtualizingPanel } from '../virtualizing/virtualizing-panel.js';
import { type ContainerContentChangingEventArgs, ContentPhases } from './content-changing.js';
import { GroupStyle, GroupStyleSelector } from './group-style.js';
import { IncrementalLoader, type ISupportIncrementalLoading } from './incremental-loader.js';
import { type DragItemsStartingEventArgs, ItemTransfer } from './item-transfer.js';
import { findInItem } from './item-parts.js';
import { ListZooming } from './list-zooming.js';
import { Reordering } from './reordering.js';
import { PhaseGate } from './phase-gate.js';

export const ListViewSelectionMode = enumeration(
  'ListViewSelectionMode',
  'None',
  'Single',
  'Multiple',
  'Extended',
);
export type ListViewSelectionMode = keyof typeof ListViewSelectionMode;

export const ScrollIntoViewAlignment = enumeration('ScrollIntoViewAlignment', 'Default', 'Leading');
export type ScrollIntoViewAlignment = keyof typeof ScrollIntoViewAlignment;

export const IncrementalLoadingTrigger = enumeration('IncrementalLoadingTrigger', 'None', 'Edge');
export type IncrementalLoadingTrigger = keyof typeof IncrementalLoadingTrigger;

export interface ItemClickEventArgs extends RoutedEventArgs {
  readonly clickedItem: unknown;
}

export interface DragItemsCompletedEventArgs {
  readonly items: readonly unknown[];
  /** A `DataPackageOperation`. */
  readonly dropResult: number;
}

/** `length` items from `firstIndex` on. */
export interface ItemIndexRange {
  readonly firstIndex: number;
  readonly length: number;
}

const members = {
  ...headerAndFooter,
  selectionMode: property(ListViewSelectionMode, 'Single'),
  singleSelectionFollowsFocus,
  /** Whether items show a check box while the mode is Multiple. */
  isMultiSelectCheckBoxEnabled: property(Boolean, true),
  isItemClickEnabled: property(Boolean, false),
  /** Lets the user move items, where they are the list's own or in an ObservableCollection. */
  canReorderItems: property(Boolean, false),
  /** Lets the user drag items to other elements and other apps. */
  canDragItems: property(Boolean, false),
  incrementalLoadingTrigger: property(IncrementalLoadingTrigger, 'Edge'),
  /** How many pages from the end the list is when it asks its source for more. */
  incrementalLoadingThreshold: property(atLeast(0), 0),
  /** How many pages it asks for. */
  dataFetchSize: property(atLeast(0), 3),
  /** Where it gives no style, the first of `groupStyle` is used. */
  groupStyleSelector: property(GroupStyleSelector, null),
  semanticZoomOwner: property(objectType<{ toggleActiveView(): void }>('SemanticZoom'), null),
  isActiveView: property(Boolean, false),
  isZoomedInView: property(Boolean, true),
  itemClick: event<ItemClickEventArgs>(),
  dragItemsStarting: event<DragItemsStartingEventArgs>(),
  dragItemsCompleted: event<DragItemsCompletedEventArgs>(),
  /** Raised when a container starts or stops showing an item. */
  containerContentChanging: event<ContainerContentChangingEventArgs>(),
};

const { None, Move } = DataPackageOperation;

type Source = Iterable<unknown> &
  Partial<ISupportIncrementalLoading> & { readonly $groups?: readonly ItemGroup[] };

/** What ListView and GridView share. */
export abstract class ListViewBase
  extends define('ListViewBase', ListSelector, members)
  implements GroupingOwner
{
  #groupStyle: PartCollection<GroupStyle> | undefined;
  #filled: { readonly all: readonly ItemGroup[]; readonly groups: readonly ItemGroup[] } | undefined;
  #reordering: Reordering | undefined;
  #transfer: ItemTransfer | undefined;
  readonly $zooming: ListZooming = new ListZooming(this);
  readonly #loader = new IncrementalLoader();
  readonly #phases = new ContentPhases(this, (_, args) =>
    this.$raise(members.containerContentChanging, args),
  );

  /** The first is used. */
  get groupStyle(): ObservableCollection<GroupStyle> {
    return (this.#groupStyle ??= new PartCollection(this, GroupStyle));
  }

  get isGrouping(): boolean {
    return this.$groups !== undefined;
  }

  get selectedRanges(): ItemIndexRange[] {
    const ranges: { firstIndex: number; length: number }[] = [];
    for (const index of this.$selection.indices.sort((a, b) => a - b)) {
      const last = ranges.at(-1);
      if (last && last.firstIndex + last.length === index) last.length++;
      else ranges.push({ firstIndex: index, length: 1 });
    }
    return ranges;
  }

  selectRange({ firstIndex, length }: ItemIndexRange): void {
    if (this.$capacity <= 1) throw new Error('selectRange needs a SelectionMode of Multiple or Extended.');
    if (length > 0) this.$selectRange(firstIndex, firstIndex + length - 1, false);
  }

  deselectRange({ firstIndex, length }: ItemIndexRange): void {
    this.$changeSelection((selection) =>
      selection.keepOnly((index) => index < firstIndex || index >= firstIndex + length),
    );
  }

  /** Takes an item, or a group. Leading puts it first in the viewport; otherwise the list moves as little as it can. */
  scrollIntoView(item: unknown, alignment: ScrollIntoViewAlignment = 'Default'): void {
    const group = this.$groups?.find((candidate) => candidate.group === item || candidate === item);
    if (group) this.$scrollTo(this.items.$items[group.$start], true);
    else this.$scrollTo(item, alignment === 'Leading');
  }

  /** Prepares the element with this name in an item's template. Throws unless the item has a container. */
  prepareConnectedAnimation(key: string, item: unknown, elementName: string): ConnectedAnimation {
    const source = findInItem(this.containerFromItem(item), elementName);
    if (!source) throw new Error(`The list shows no element named "${elementName}" for this item.`);
    return ConnectedAnimationService.getForCurrentView().prepareToAnimate(key, source);
  }

  /** Scrolls to the item, and starts the animation on the element with this name in its template. */
  async tryStartConnectedAnimationAsync(
    animation: ConnectedAnimation,
    item: unknown,
    elementName: string,
  ): Promise<boolean> {
    this.scrollIntoView(item);
    await new Promise<void>((resolve) => whenShown(this, resolve));
    const destination = findInItem(this.containerFromItem(item), elementName);
    return destination !== undefined && animation.tryStart(destination);
  }

  /** Asks the source for more items, and gives its answer. */
  loadMoreItemsAsync(): Promise<unknown> {
    const source = this.#source;
    return source?.hasMoreItems ? this.#loader.load(source, this.#fetchCount) : Promise.resolve({ count: 0 });
  }

  startViewChangeFrom(source: SemanticZoomLocation, destination: SemanticZoomLocation): void {
    this.$zooming.locate(source, destination);
  }

  makeVisible({ item }: SemanticZoomLocation): void {
    this.scrollIntoView(this.$zooming.entryFor(item), this.isZoomedInView ? 'Leading' : 'Default');
  }

  /** Bindings with an `x:Phase` wait for it inside the list. */
  $gateFor(phase: number, opened: () => void): PhaseGate {
    return new PhaseGate(phase, opened);
  }

  protected abstract $makeGroupHeader(): ContentControl;

  protected get $mode(): ListViewSelectionMode {
    return this.selectionMode;
  }

  get $canReorder(): boolean {
    return this.canReorderItems && !this.isGrouping;
  }

  override get $showsCheckBoxes(): boolean {
    return this.selectionMode === 'Multiple' && this.isMultiSelectCheckBoxEnabled;
  }

  get $groups(): readonly ItemGroup[] | undefined {
    const all =
      this.#groupStyle?.$items.length || this.groupStyleSelector ? this.#source?.$groups : undefined;
    if (!all) return undefined;
    if (this.#filled?.all !== all)
      this.#filled = {
        all,
        groups: all.filter((group) => group.$count || !this.#styleOf(group)?.hidesIfEmpty),
      };
    return this.#filled.groups;
  }

  $headerFor(entry: ItemGroup): UIElement {
    const { group } = entry;
    const header = this.$makeGroupHeader();
    const style = this.#styleOf(entry);
    header.tapped.add(() => this.$zooming.toggleFrom(entry));
    if (style?.headerContainerStyle) header.style = style.headerContainerStyle;
    header.contentTemplate =
      style?.headerTemplate ?? style?.headerTemplateSelector?.selectTemplate(group, header) ?? null;
    header.dataContext = header.content = group;
    return header;
  }

  /** Called by a virtualising panel when it has laid out, or been scrolled. */
  $viewSettled(): void {
    const { itemsPanelRoot: panel, items } = this;
    const source = this.#source;
    if (
      !source?.hasMoreItems ||
      this.incrementalLoadingTrigger === 'None' ||
      !(panel instanceof VirtualizingPanel)
    )
      return;
    const { length } = items.$items;
    const remaining = length - 1 - panel.lastCacheIndex;
    // A source that adds nothing is not asked again until the list moves.
    const loaded = () => items.$items.length > length && panel.invalidateMeasure();
    if (remaining <= this.incrementalLoadingThreshold * this.#pageSize)
      this.#loader.loadQuietly(source, this.#fetchCount, loaded);
  }

  override $itemInvoked(container: SelectorItem, modifiers: number): void {
    this.#click(container);
    super.$itemInvoked(container, modifiers);
    if (!this.isZoomedInView) this.$zooming.toggleFrom(this.itemFromContainer(container));
  }

  /** Where items can be both clicked and selected, Space only selects. */
  protected override $keyInvoked(container: SelectorItem, key: 'Space' | 'Enter', modifiers: number): void {
    if (key === 'Enter' || !this.$capacity) this.$itemInvoked(container, modifiers);
    else super.$keyInvoked(container, key, modifiers);
  }

  override $containerShown(container: UIElement, index: number): void {
    if (this.#transfer) makeDraggable(container, this.canDragItems);
    super.$containerShown(container, index);
    if (this.#reportsContent(container)) this.#phases.shown(container, this.items.$items[index]);
  }

  override $containerCleared(container: UIElement, item: unknown): void {
    if (this.#reportsContent(container)) this.#phases.cleared(container, item);
    super.$containerCleared(container, item);
  }

  override $partChanged(part: object): void {
    if (part !== this.#groupStyle && !(part instanceof GroupStyle)) return super.$partChanged(part);
    this.#regroup();
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.groupStyleSelector) this.#regroup();
    if (property === members.canReorderItems && !this.#reordering) {
      this.#reordering = new Reordering(this, (item, isMoved) =>
        this.$raise(members.dragItemsCompleted, { items: [item], dropResult: isMoved ? Move : None }),
      );
    }
    if (property === members.canDragItems) this.#offerItems();
    if (property === members.selectionMode || property === members.isMultiSelectCheckBoxEnabled)
      this.$modeChanged();
  }

  get #source(): Source | null {
    return this.items.$source;
  }

  get #pageSize(): number {
    const panel = this.itemsPanelRoot;
    return panel instanceof VirtualizingPanel ? panel.lastVisibleIndex - panel.firstVisibleIndex + 1 : 1;
  }

  get #fetchCount(): number {
    return Math.max(1, Math.ceil(this.dataFetchSize * this.#pageSize));
  }

  #styleOf(group: ItemGroup): GroupStyle | undefined {
    let style = this.#groupStyle?.$items[0];
    guard(() => (style = this.groupStyleSelector?.selectGroupStyle(group, 0) ?? style));
    return style;
  }

  #regroup(): void {
    this.#filled = undefined;
    if (this.itemsPanelRoot) this.$showItemsIn(this.itemsPanelRoot);
  }

  #reportsContent(container: UIElement): container is SelectorItem {
    return container instanceof SelectorItem && this.$events?.has(members.containerContentChanging) === true;
  }

  #offerItems(): void {
    this.#transfer ??= new ItemTransfer(this, {
      starting: (args) => this.$raise(members.dragItemsStarting, args),
      completed: (items, dropResult) => this.$raise(members.dragItemsCompleted, { items, dropResult }),
    });
    for (const container of this.itemsPanelRoot?.$children ?? [])
      if (container instanceof SelectorItem) makeDraggable(container, this.canDragItems);
  }

  #click(container: SelectorItem): void {
    if (!this.isItemClickEnabled) return;
    const item = this.itemFromContainer(container);
    this.$raise(members.itemClick, {
      originalSource: this,
      clickedItem: item === container ? container.content : item,
    });
  }
}
