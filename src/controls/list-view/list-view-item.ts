import { define } from '../../properties/define.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { SelectorItem } from '../selector/selector-item.js';
import defaultStyle from './list-view-item.xaml.js';

export class ListViewItem extends define('ListViewItem', SelectorItem) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }
}
