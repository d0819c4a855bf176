import type { NotifyCollectionChangedEventArgs } from '../../foundation/observable-collection.js';
import type { Panel } from '../../ui/panels/panel.js';
import type { DataTemplate } from '../../ui/templates/templates.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import type { ItemCollection } from './item-collection.js';

/** What a host needs of the control whose items it shows. */
export interface ItemsOwner {
  readonly items: ItemCollection;
  $templateFor(item: unknown, container: UIElement): DataTemplate | undefined;
  /** The template that a container was made for, where that is not its ContentTemplate. */
  $templateOf?(container: UIElement): DataTemplate | undefined;
  /** A container that is prepared for the item: the item itself, a spare one or a new one. */
  $containerFor(item: unknown, findSpare?: () => UIElement | undefined): UIElement;
  /** The container is in the panel, and the host knows its index. */
  $containerShown(container: UIElement, index: number): void;
  $containerCleared(container: UIElement, item: unknown): void;
}

/** Keeps a panel's children in step with a control's items. */
export interface ItemsHost {
  containerAt(index: number): UIElement | undefined;
  indexOf(container: UIElement): number;
  /** With no change given, any of the items may be new. */
  itemsChanged(change?: NotifyCollectionChangedEventArgs): void;
  /** Gives up all containers for good. */
  clear(): void;
}

/** A panel that virtualises brings its own host. */
export type HostingPanel = Panel & { $hostItems?(owner: ItemsOwner): ItemsHost };

/** The host for an ordinary panel, in which every item has a container. */
export class AllContainers implements ItemsHost {
  readonly #panel: Panel;
  readonly #owner: ItemsOwner;
  readonly #items = new Map<UIElement, unknown>();

  constructor(panel: Panel, owner: ItemsOwner) {
    this.#panel = panel;
    this.#owner = owner;
  }

  containerAt(index: number): UIElement | undefined {
    return this.#panel.$children[index];
  }

  indexOf(container: UIElement): number {
    return this.#panel.$children.indexOf(container);
  }

  itemsChanged(change?: NotifyCollectionChangedEventArgs): void {
    if (!change || change.action === 'Reset') {
      this.clear();
      this.#add(0, this.#owner.items.$items);
    } else if (change.action === 'Move') {
      this.#panel.children.move(change.oldStartingIndex, change.newStartingIndex);
    } else {
      this.#remove(change.oldStartingIndex, change.oldItems.length);
      this.#add(change.newStartingIndex, change.newItems);
    }
  }

  clear(): void {
    this.#remove(0, this.#panel.$children.length);
  }

  #add(start: number, items: readonly unknown[]): void {
    items.forEach((item, offset) => {
      const container = this.#owner.$containerFor(item);
      this.#items.set(container, item);
      this.#panel.children.insert(start + offset, container);
      this.#owner.$containerShown(container, start + offset);
    });
  }

  #remove(start: number, count: number): void {
    if (!count) return;
    const { children, $children } = this.#panel;
    const removed = $children.slice(start, start + count);
    if (count === $children.length) children.clear();
    else removed.forEach(() => children.removeAt(start));
    for (const container of removed) {
      this.#owner.$containerCleared(container, this.#items.get(container));
      this.#items.delete(container);
    }
  }
}
