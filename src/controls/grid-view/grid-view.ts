import { define } from '../../properties/define.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { ListViewBase } from '../list-view/list-view-base.js';
import { GridViewHeaderItem } from './grid-view-header-item.js';
import { GridViewItem } from './grid-view-item.js';
import defaultStyle from './grid-view.xaml.js';

/** Shows items in rows that wrap. */
export class GridView extends define('GridView', ListViewBase) {
  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof GridViewItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new GridViewItem();
  }

  protected $makeGroupHeader(): GridViewHeaderItem {
    return new GridViewHeaderItem();
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }
}
