import { define } from '../../properties/define.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { SelectorItem } from '../selector/selector-item.js';
import defaultStyle from './combo-box-item.xaml.js';

export class ComboBoxItem extends define('ComboBoxItem', SelectorItem) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }
}
