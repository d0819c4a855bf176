import { define } from '../../properties/define.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { ListViewBase } from './list-view-base.js';
import { ListViewHeaderItem } from './list-view-header-item.js';
import { ListViewItem } from './list-view-item.js';
import defaultStyle from './list-view.xaml.js';

/** Shows items one below another. */
export class ListView extends define('ListView', ListViewBase) {
  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof ListViewItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new ListViewItem();
  }

  protected $makeGroupHeader(): ListViewHeaderItem {
    return new ListViewHeaderItem();
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }
}
