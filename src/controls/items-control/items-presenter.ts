import { Rect, Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { deflate, inflate, innerRect } from '../../ui/layout/insets.js';
import { insetsOf, padding } from '../../ui/panels/chrome.js';
import { Panel } from '../../ui/panels/panel.js';
import { StackPanel } from '../../ui/panels/stack-panel.js';
import { DataTemplate, type ItemsPanelTemplate } from '../../ui/templates/templates.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { ContentPresenter } from '../content-presenter/content-presenter.js';

/** What an ItemsPresenter needs of the control whose template it is in. */
interface TemplatedParent {
  readonly itemsPanel: ItemsPanelTemplate | null;
  $showItemsIn(panel: Panel): void;
}

/** What goes before and after the items, and scrolls with them. */
export const headerAndFooter = {
  header: property(Object, null, Flags.Measure),
  headerTemplate: property(DataTemplate, null, Flags.Measure),
  footer: property(Object, null, Flags.Measure),
  footerTemplate: property(DataTemplate, null, Flags.Measure),
};

/** Whether a panel of items grows downwards, as any but a horizontal stack or a sideways grid does. */
export function growsDown(panel: (Panel & { readonly $isVertical?: boolean }) | undefined): boolean {
  return panel?.$isVertical ?? !(panel instanceof StackPanel && panel.orientation === 'Horizontal');
}

/** Marks the place of the items' panel in an ItemsControl's template. */
export class ItemsPresenter extends define('ItemsPresenter', FrameworkElement, {
  padding,
  ...headerAndFooter,
}) {
  #applied: ItemsPanelTemplate | null | undefined;
  #panel: Panel | undefined;
  #header: ContentPresenter | undefined;
  #footer: ContentPresenter | undefined;

  override $applyTemplate(): void {
    this.#applyPanel();
    this.#header = present(this.#header, this.header, this.headerTemplate);
    this.#footer = present(this.#footer, this.footer, this.footerTemplate);
    const parts = [this.#header, this.#panel, this.#footer].filter((part) => part !== undefined);
    this.$children = parts;
    for (const part of parts) if (!part.$parent) this.$adoptChild(part);
  }

  protected override measureOverride(availableSize: Size): Size {
    const room = deflate(availableSize, insetsOf(this));
    const isVertical = growsDown(this.#panel);
    let [width, height] = [0, 0];
    for (const { $box: box } of this.$children) {
      box.measure(room);
      width = isVertical ? Math.max(width, box.desired.width) : width + box.desired.width;
      height = isVertical ? height + box.desired.height : Math.max(height, box.desired.height);
    }
    return inflate(new Size(width, height), insetsOf(this));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const { x, y, width, height } = innerRect(finalSize, insetsOf(this));
    const isVertical = growsDown(this.#panel);
    let used = 0;
    for (const child of this.$children) {
      const wanted = isVertical ? child.desiredSize.height : child.desiredSize.width;
      const isLast = child === this.$children.at(-1);
      const length = isLast ? Math.max(0, (isVertical ? height : width) - used) : wanted;
      child.arrange(
        isVertical ? new Rect(x, y + used, width, length) : new Rect(x + used, y, length, height),
      );
      used += length;
    }
    return finalSize;
  }

  #applyPanel(): void {
    const owner = this.$scope?.templatedParent as Partial<TemplatedParent> | undefined;
    if (!owner?.$showItemsIn || owner.itemsPanel === this.#applied) return;
    this.#applied = owner.itemsPanel;
    const parts = this.$children;
    this.$children = [];
    for (const part of parts) this.$releaseChild(part);
    owner.itemsPanel?.$stampInto(this);
    const [root] = this.$children;
    this.#panel = root instanceof Panel ? root : new StackPanel();
    this.$setChild(this.#panel);
    owner.$showItemsIn(this.#panel);
  }
}

/** A presenter is made only once there is something to show. */
function present(existing: ContentPresenter | undefined, content: unknown, template: DataTemplate | null) {
  const presenter = existing ?? (content === null && !template ? undefined : new ContentPresenter());
  return presenter && Object.assign(presenter, { content, contentTemplate: template });
}
