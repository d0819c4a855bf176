import type { Size } from '../../foundation/geometry.js';
import { define } from '../../properties/define.js';
import { innerRect } from '../../ui/layout/insets.js';
import { insetsOf, measureInside, padding } from '../../ui/panels/chrome.js';
import { Panel } from '../../ui/panels/panel.js';
import { StackPanel } from '../../ui/panels/stack-panel.js';
import type { ItemsPanelTemplate } from '../../ui/templates/templates.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';

/** What an ItemsPresenter needs of the control whose template it is in. */
interface ItemsOwner {
  readonly itemsPanel: ItemsPanelTemplate | null;
  $showItemsIn(panel: Panel): void;
}

/** Marks the place of the items' panel in an ItemsControl's template. */
export class ItemsPresenter extends define('ItemsPresenter', FrameworkElement, { padding }) {
  #applied: ItemsPanelTemplate | null | undefined;

  override $applyTemplate(): void {
    const owner = this.$scope?.templatedParent as Partial<ItemsOwner> | undefined;
    if (!owner?.$showItemsIn || owner.itemsPanel === this.#applied) return;
    this.#applied = owner.itemsPanel;
    this.$setChild(null);
    owner.itemsPanel?.$stampInto(this);
    const [root] = this.$children;
    const panel = root instanceof Panel ? root : new StackPanel();
    this.$setChild(panel);
    owner.$showItemsIn(panel);
  }

  protected override measureOverride(availableSize: Size): Size {
    return measureInside(this, availableSize);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.$children[0]?.$box.arrange(innerRect(finalSize, insetsOf(this)));
    return finalSize;
  }
}
