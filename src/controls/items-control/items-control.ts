import { guard } from '../../foundation/guard.js';
import type { NotifyCollectionChangedEventArgs } from '../../foundation/observable-collection.js';
import { define, property } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { objectType, ValueType } from '../../properties/value-type.js';
import { Binding } from '../../ui/binding/binding.js';
import { PropertyPath } from '../../ui/binding/path.js';
import type { Panel } from '../../ui/panels/panel.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import type { Style } from '../../ui/styles/style.js';
import { StyleSelector } from '../../ui/styles/style-selector.js';
import { Control } from '../../ui/templates/control.js';
import { DataTemplate, DataTemplateSelector, ItemsPanelTemplate } from '../../ui/templates/templates.js';
import { TextBlock } from '../../ui/text/text-block.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { ContentPresenter } from '../content-presenter/content-presenter.js';
import { presenting } from '../content-presenter/content-properties.js';
import { ItemCollection } from './item-collection.js';
import defaultStyle from './items-control.xaml.js';

const Items = /* @__PURE__ */ new ValueType<Iterable<unknown>>('a collection', {
  is: (value) => Symbol.iterator in Object(value),
});

/** What decides how an item looks. */
const itemLook = {
  itemTemplate: property(DataTemplate, null),
  itemTemplateSelector: property(DataTemplateSelector, null),
  /** The member of each item to show as text, when there is no template. */
  displayMemberPath: property(String, ''),
  itemContainerStyle: property(objectType<Style>('Style'), null),
  itemContainerStyleSelector: property(StyleSelector, null),
};
const ITEM_LOOK: readonly DependencyProperty[] = Object.values(itemLook);

/** Shows a collection: each item in a container, and the containers in a panel. It makes all of them. */
export class ItemsControl extends define('ItemsControl', Control, {
  ...itemLook,
  /** Any iterable. One that reports its changes, as ObservableCollection does, is followed. */
  itemsSource: property(Items, null),
  itemsPanel: property(ItemsPanelTemplate, null),
}) {
  static readonly contentPropertyName = 'Items';

  readonly #items = new ItemCollection();
  #panel: Panel | undefined;
  #memberTemplate: DataTemplate | undefined;

  constructor() {
    super();
    this.#items.collectionChanged.add((_, change) => this.#itemsChanged(change));
  }

  get items(): ItemCollection {
    return this.#items;
  }

  /** The panel that holds the containers, or null before the first layout. */
  get itemsPanelRoot(): Panel | null {
    return this.#panel ?? null;
  }

  containerFromIndex(index: number): UIElement | null {
    return this.#panel?.$children[index] ?? null;
  }

  containerFromItem(item: unknown): UIElement | null {
    return this.containerFromIndex(this.#items.indexOf(item));
  }

  /** -1 if it is not one of this control's. */
  indexFromContainer(container: DependencyObject): number {
    return this.#panel?.$children.indexOf(container as UIElement) ?? -1;
  }

  itemFromContainer(container: DependencyObject): unknown {
    return this.#items.$items[this.indexFromContainer(container)] ?? null;
  }

  protected isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof UIElement;
  }

  protected getContainerForItemOverride(): UIElement {
    return new ContentPresenter();
  }

  protected prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    const style = this.itemContainerStyle ?? this.itemContainerStyleSelector?.selectStyle(item, container);
    const keepsStyle = container === item && container.$store.has(FrameworkElement.styleProperty);
    if (style && !keepsStyle) container.setValue(FrameworkElement.styleProperty, style);
    if (container === item) return;
    const template =
      this.itemTemplate ?? this.itemTemplateSelector?.selectTemplate(item, container) ?? this.#forMember();
    if (template) container.setValue(presenting.contentTemplate, template);
    if (!(item instanceof UIElement)) container.setValue(FrameworkElement.dataContextProperty, item);
    container.setValue(presenting.content, item);
  }

  protected clearContainerForItemOverride(container: UIElement, item: unknown): void {
    if (container !== item && item instanceof UIElement) container.clearValue(presenting.content);
  }

  /** Called after each change to the items. */
  protected onItemsChanged(_change: NotifyCollectionChangedEventArgs): void {}

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  $showItemsIn(panel: Panel): void {
    this.#removeContainers(0, this.#items.$items);
    this.#panel = panel;
    panel.children.clear();
    this.#addContainers(0, this.#items.$items);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === ItemsControl.itemsSourceProperty) {
      this.#items.$follow(this.itemsSource);
    } else if (property === ItemsControl.itemsPanelProperty) {
      this.#panel?.$parent?.invalidateMeasure();
    } else if (ITEM_LOOK.includes(property)) {
      this.#memberTemplate = undefined;
      if (this.#panel) this.$showItemsIn(this.#panel);
    }
  }

  #itemsChanged(change: NotifyCollectionChangedEventArgs): void {
    const { action, oldItems, newItems, oldStartingIndex, newStartingIndex } = change;
    if (action === 'Move') {
      this.#panel?.children.move(oldStartingIndex, newStartingIndex);
    } else {
      this.#removeContainers(Math.max(0, oldStartingIndex), oldItems);
      this.#addContainers(Math.max(0, newStartingIndex), newItems);
    }
    guard(() => this.onItemsChanged(change));
  }

  #addContainers(index: number, items: readonly unknown[]): void {
    const children = this.#panel?.children;
    items.forEach((item, offset) => children?.insert(index + offset, this.#containerFor(item)));
  }

  #removeContainers(index: number, items: readonly unknown[]): void {
    const panel = this.#panel;
    if (!panel || !items.length) return;
    const removed = panel.$children.slice(index, index + items.length);
    if (removed.length === panel.$children.length) panel.children.clear();
    else removed.forEach(() => panel.children.removeAt(index));
    removed.forEach((container, offset) =>
      guard(() => this.clearContainerForItemOverride(container, items[offset])),
    );
  }

  #containerFor(item: unknown): UIElement {
    const container = this.isItemItsOwnContainerOverride(item)
      ? (item as UIElement)
      : this.getContainerForItemOverride();
    guard(() => this.prepareContainerForItemOverride(container, item ?? null));
    return container;
  }

  #forMember(): DataTemplate | undefined {
    if (!this.displayMemberPath || this.#memberTemplate) return this.#memberTemplate;
    const binding = new Binding({ path: new PropertyPath(this.displayMemberPath) });
    return (this.#memberTemplate = new DataTemplate(() => {
      const text = new TextBlock();
      text.setBinding(TextBlock.textProperty, binding);
      return text;
    }));
  }
}
