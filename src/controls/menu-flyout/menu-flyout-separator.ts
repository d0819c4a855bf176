import { define } from '../../properties/define.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { MenuFlyoutItemBase } from './menu-flyout-item-base.js';
import defaultStyle from './menu-flyout-separator.xaml.js';

export class MenuFlyoutSeparator extends define('MenuFlyoutSeparator', MenuFlyoutItemBase) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  override $describe(): Attributes {
    return { role: 'separator' };
  }
}
