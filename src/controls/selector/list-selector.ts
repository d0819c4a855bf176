import type {
  NotifyCollectionChangedEventArgs,
  ObservableCollection,
} from '../../foundation/observable-collection.js';
import { property } from '../../properties/define.js';
import {
  type KeyRoutedEventArgs,
  type RoutedEventArgs,
  VirtualKeyModifiers,
} from '../../ui/input/input-events.js';
import { isFocusable } from '../../ui/input/tab-order.js';
import type { Panel } from '../../ui/panels/panel.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { indexAfter } from '../items-control/index-after.js';
import { VirtualizingPanel } from '../virtualizing/virtualizing-panel.js';
import { moveFocus, revealItem } from './item-navigation.js';
import { SelectedItems } from './selected-items.js';
import type { SelectorItem } from './selector-item.js';
import { Selector } from './selector.js';
import { TypeAhead } from './type-ahead.js';

/** Whether the arrow keys select as they move, where one item can be selected. */
export const singleSelectionFollowsFocus = property(Boolean, true);

/** The Command key of a Mac counts as Control. */
const CONTROL = VirtualKeyModifiers.Control | VirtualKeyModifiers.Windows;

/** What ListBox, ListView and GridView share: the selection modes, by pointer and by keyboard. */
export abstract class ListSelector extends Selector {
  /** Where a range that Shift extends starts. */
  #anchor = -1;
  /** The item that last had the focus. */
  #current = -1;
  #selectedItems: SelectedItems | undefined;
  /** An item to scroll to once there is a panel. */
  #wanted: { readonly item: unknown; readonly isLeading: boolean } | undefined;
  readonly #typeAhead = new TypeAhead();

  protected abstract get $mode(): 'None' | 'Single' | 'Multiple' | 'Extended';

  /** In the order that they were selected. Changing the collection changes the selection. */
  get selectedItems(): ObservableCollection<unknown> {
    return (this.#selectedItems ??= new SelectedItems(this, this.$selection.items));
  }

  selectAll(): void {
    if (this.$capacity <= 1) throw new Error('selectAll needs a SelectionMode of Multiple or Extended.');
    this.$selectRange(0, this.items.$items.length - 1, false);
  }

  /** A list passes the focus on to its current item. */
  override focus(state?: Parameters<UIElement['focus']>[0]): boolean {
    if (super.focus(state)) return true;
    this.updateLayout();
    return this.#tabStop()?.focus(state) ?? false;
  }

  override get $capacity(): number {
    return this.$mode === 'None' ? 0 : this.$mode === 'Single' ? 1 : Infinity;
  }

  $itemInvoked(container: SelectorItem, modifiers: number): void {
    const index = this.indexFromContainer(container);
    if (index >= 0) this.#choose(index, modifiers);
  }

  override $showItemsIn(panel: Panel): void {
    super.$showItemsIn(panel);
    panel.$tabChildren = () => [this.#tabStop()].filter((stop) => stop !== undefined);
    const wanted = this.#wanted;
    this.#wanted = undefined;
    if (wanted) this.$scrollTo(wanted.item, wanted.isLeading);
  }

  override $describe(): Attributes | undefined {
    const { 'aria-label': label, 'aria-labelledby': labelledBy } = this.$attributes ?? {};
    this.$describeList({ 'aria-label': label, 'aria-labelledby': labelledBy });
    return { ...super.$describe(), role: labelledBy ? 'group' : undefined };
  }

  /** As on Windows, the scrolling happens in the next layout. */
  protected $scrollTo(item: unknown, isLeading: boolean): void {
    const panel = this.itemsPanelRoot;
    this.items.$catchUp();
    const index = this.items.$items.indexOf(item);
    if (!panel) this.#wanted = { item, isLeading };
    else if (panel instanceof VirtualizingPanel) panel.$reveal(index, isLeading);
    else this.$root?.$afterPaint(() => revealItem(this, this.items.$items.indexOf(item), isLeading));
  }

  protected $selectRange(from: number, to: number, isAlone: boolean): void {
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    this.$changeSelection((selection, items) => {
      if (isAlone) selection.keepOnly((index) => index >= low && index <= high);
      for (let index = Math.max(0, low); index <= high && index < items.length; index++)
        selection.add(index, items[index]);
    });
  }

  /** A narrower mode keeps what it can of the selection. */
  protected $modeChanged(): void {
    if (this.$selection.count > this.$capacity) this.$selectOnly(this.$capacity ? this.$selection.first : -1);
    this.$refreshContainers();
    this.$invalidatePaint();
  }

  protected override $selectionPublished(hasChanged: boolean): void {
    if (hasChanged) this.#selectedItems?.$mirror(this.$selection.items);
  }

  protected override $itemsChanged(change: NotifyCollectionChangedEventArgs): void {
    const follow = (index: number) =>
      index < 0 || change.action === 'Reset' ? -1 : indexAfter(index, change);
    this.#anchor = follow(this.#anchor);
    this.#current = follow(this.#current);
    super.$itemsChanged(change);
  }

  protected override onGotFocus({ originalSource }: RoutedEventArgs): void {
    const index = this.$indexAround(originalSource);
    if (index >= 0) this.#current = index;
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    const { key, keyModifiers: modifiers } = args;
    const index = this.$indexAround(args.originalSource);
    if (index < 0) return;
    const container = this.containerFromIndex(index) as SelectorItem;
    // Letters, Space and Enter belong to a control inside the item, if one has the focus.
    const isOnItem = container === args.originalSource;
    const typed = isOnItem ? this.#typeAhead.find(this, args, index) : undefined;
    if (typed !== undefined) {
      if (typed >= 0 && revealItem(this, typed)?.focus('Keyboard')) this.#arrive(index, typed, 0);
    } else if (modifiers & VirtualKeyModifiers.Menu) {
      return;
    } else if (isOnItem && (key === 'Space' || key === 'Enter')) {
      if (!args.keyStatus.wasKeyDown) this.$keyInvoked(container, key, modifiers);
    } else if (isOnItem && key === 'A' && modifiers & CONTROL && this.$capacity > 1) {
      const isAll = this.$selection.count === this.items.$items.length;
      if (isAll && this.$mode === 'Multiple') this.$selectOnly(-1);
      else this.selectAll();
    } else {
      const next = moveFocus(this, index, key);
      if (next === undefined) return;
      if (next !== index) this.#arrive(index, next, modifiers);
    }
    args.handled = true;
  }

  protected $keyInvoked(container: SelectorItem, _key: 'Space' | 'Enter', modifiers: number): void {
    this.#choose(this.indexFromContainer(container), modifiers);
  }

  /** What a click, or Space, does to the selection. */
  #choose(index: number, modifiers: number): void {
    const mode = this.$mode;
    const isControl = (modifiers & CONTROL) !== 0;
    const anchor = this.#anchor < 0 ? this.$selection.first : this.#anchor;
    if (mode === 'None') return;
    if (modifiers & VirtualKeyModifiers.Shift && mode !== 'Single' && anchor >= 0) {
      this.#anchor = anchor;
      return this.$selectRange(anchor, index, mode === 'Extended' && !isControl);
    }
    this.#anchor = index;
    if (isControl || mode === 'Multiple') this.$setSelected(index, !this.$selection.has(index));
    else this.$selectOnly(index);
  }

  /** What a move of the focus does to the selection. */
  #arrive(from: number, index: number, modifiers: number): void {
    const mode = this.$mode;
    if (modifiers & VirtualKeyModifiers.Shift && this.$capacity > 1) {
      if (this.#anchor < 0 || mode === 'Multiple') this.#anchor = from;
      this.#choose(index, modifiers);
    } else if (!(modifiers & CONTROL)) {
      const follows = mode === 'Single' && this.$store.get(singleSelectionFollowsFocus);
      if (follows || mode === 'Extended') this.#choose(index, 0);
    }
  }

  /** Tab visits one item: the one with the focus, the selected one, the last to have it, or the first in view. */
  #tabStop(): UIElement | undefined {
    const panel = this.itemsPanelRoot;
    const focused = this.$indexAround(this.$root?.$focus.focused);
    const selected = this.$selection.has(this.#current) ? this.#current : this.$selection.first;
    const inView = panel instanceof VirtualizingPanel ? panel.firstVisibleIndex : 0;
    const likely = [focused, selected, this.#current, inView].map((index) => this.containerFromIndex(index));
    if (likely[0]) return likely[0];
    return [...likely, ...(panel?.$children ?? [])].find((stop) => stop && isFocusable(stop)) ?? undefined;
  }
}
