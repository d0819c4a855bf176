import { define } from '../../properties/define.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { ContentControl } from '../content-control/content-control.js';
import defaultStyle from './list-view-header-item.xaml.js';

export class ListViewHeaderItem extends define('ListViewHeaderItem', ContentControl) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }
}
