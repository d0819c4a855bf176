import type { NotifyCollectionChangedEventArgs } from '../../foundation/observable-collection.js';
import { guard } from '../../foundation/guard.js';
import type { Panel } from '../../ui/panels/panel.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { presenting } from '../content-presenter/content-properties.js';
import { indexAfter } from '../items-control/index-after.js';
import type { ItemsHost, ItemsOwner } from '../items-control/items-host.js';
import { measureChanges } from './measure-changes.js';
import type { Span } from './viewport.js';

/** An item that has a container. */
export interface Realized {
  readonly container: UIElement;
  readonly item: unknown;
  /** -1 once the container has been taken away. */
  index: number;
  /** Where it was last laid out. Undefined while its place is unknown, as after a move. */
  row: Span | undefined;
}

const MAX_SPARES = 100;

/**
 * The containers of a virtualising panel. A spare one stays attached to the panel, though it is neither a child
 * nor in the DOM, so that using it again costs no styling, no template and no resource look-up.
 */
export class ContainerPool implements ItemsHost {
  readonly owner: ItemsOwner;
  spares: UIElement[] = [];
  readonly #panel: Panel;
  readonly #changed: (change?: NotifyCollectionChangedEventArgs) => void;
  #byIndex = new Map<number, Realized>();
  readonly #byContainer = new Map<UIElement, Realized>();

  constructor(panel: Panel, owner: ItemsOwner, changed: (change?: NotifyCollectionChangedEventArgs) => void) {
    this.#panel = panel;
    this.owner = owner;
    this.#changed = changed;
  }

  get realized(): Realized[] {
    return [...this.#byContainer.values()];
  }

  containerAt(index: number): UIElement | undefined {
    return this.#byIndex.get(index)?.container;
  }

  indexOf(container: UIElement): number {
    return this.#byContainer.get(container)?.index ?? -1;
  }

  holdsFocus({ container }: Realized): boolean {
    return container.$contains(this.#panel.$root?.$focus.focused);
  }

  realize(index: number): Realized {
    const existing = this.#byIndex.get(index);
    if (existing) return existing;
    const item = this.owner.items.$items[index];
    const container = this.owner.$containerFor(item, () => this.#takeSpare(item));
    if (container === item || !container.$parent) {
      this.#panel.$checkChild(container);
      this.#panel.$adoptChild(container);
    }
    const realized = { container, item, index, row: undefined };
    this.#byIndex.set(index, realized);
    this.#byContainer.set(container, realized);
    this.owner.$containerShown(container, index);
    measureChanges(container);
    return realized;
  }

  release(realized: Realized): void {
    const { container, item } = realized;
    if (this.#byIndex.get(realized.index) === realized) this.#byIndex.delete(realized.index);
    this.#byContainer.delete(container);
    realized.index = -1;
    const isReusable = !(item instanceof UIElement) && !this.holdsFocus(realized);
    const panel = this.#panel;
    panel.$children = panel.children.$items = panel.$children.filter((child) => child !== container);
    if (isReusable && this.spares.length < MAX_SPARES) {
      // It will come back at another place, and taking it out now saves moving all the others around it.
      container.$visual?.node.remove();
      this.spares.push(container);
    } else {
      panel.$releaseChild(container);
    }
    this.owner.$containerCleared(container, item);
  }

  itemsChanged(change?: NotifyCollectionChangedEventArgs): void {
    const { $items: items } = this.owner.items;
    const isReset = !change || change.action === 'Reset';
    const all = this.realized;
    const gone: Realized[] = [];
    this.#byIndex = new Map();
    for (const realized of all) {
      const { index, item } = realized;
      if (!isReset) realized.index = indexAfter(index, change);
      else if (items[index] !== item) realized.index = this.holdsFocus(realized) ? items.indexOf(item) : -1;
      if (isReset && realized.index !== index) realized.row = undefined;
      if (change?.action === 'Move' && index === change.oldStartingIndex) this.#displace(realized, all);
      const isTaken = this.#byIndex.has(realized.index);
      if (realized.index < 0 || isTaken) gone.push(realized);
      else this.#byIndex.set(realized.index, realized);
    }
    for (const realized of gone) this.release(realized);
    if (!items.length) this.dropSpares();
    this.#changed(change);
  }

  clear(): void {
    for (const realized of this.realized) this.release(realized);
    this.dropSpares();
  }

  dropSpares(): void {
    for (const spare of this.spares.splice(0)) this.#panel.$releaseChild(spare);
  }

  /** A node loses the focus when it is moved, so the others go round one that has it. */
  #displace(moved: Realized, all: readonly Realized[]): void {
    moved.row = undefined;
    const lifted = this.holdsFocus(moved) ? all.filter((other) => other !== moved) : [moved];
    for (const { container } of lifted) container.$visual?.node.remove();
  }

  /** One that already has the item's template, if there is one. */
  #takeSpare(item: unknown): UIElement | undefined {
    const { spares } = this;
    const sample = spares.at(-1);
    if (!sample || item instanceof UIElement) return undefined;
    let template: unknown;
    guard(() => (template = this.owner.$templateFor(item, sample)));
    const templateOf = (spare: UIElement) =>
      this.owner.$templateOf?.(spare) ?? spare.$store.get(presenting.contentTemplate);
    const match = spares.findLastIndex((spare) => !template || templateOf(spare) === template);
    return match < 0 && spares.length < MAX_SPARES ? undefined : spares.splice(match, 1)[0];
  }
}
