import { define } from '../../properties/define.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { SelectorItem } from '../selector/selector-item.js';
import defaultStyle from './list-box-item.xaml.js';

export class ListBoxItem extends define('ListBoxItem', SelectorItem) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }
}
