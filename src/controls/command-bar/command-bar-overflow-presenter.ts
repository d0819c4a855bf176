import type { Size } from '../../foundation/geometry.js';
import { define } from '../../properties/define.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { ItemsControl } from '../items-control/items-control.js';
import { markAsMenu } from '../menu-flyout/menu-navigation.js';
import defaultStyle from './command-bar-overflow-presenter.xaml.js';

/** The menu of a CommandBar's secondary commands. */
export class CommandBarOverflowPresenter extends define('CommandBarOverflowPresenter', ItemsControl) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    markAsMenu(this.itemsPanelRoot);
    return super.arrangeOverride(finalSize);
  }
}
