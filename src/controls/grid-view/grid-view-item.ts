import { define } from '../../properties/define.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { SelectorItem } from '../selector/selector-item.js';
import defaultStyle from './grid-view-item.xaml.js';

export class GridViewItem extends define('GridViewItem', SelectorItem) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }
}
