import { define } from '../../properties/define.js';
import type { KeyRoutedEventArgs } from '../../ui/input/input-events.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { Button } from '../button/button.js';
import { dropDown, isDropDownKey } from './drop-down.js';
import defaultStyle from './drop-down-button.xaml.js';

/** A button with a chevron, which says that it opens a flyout. */
export class DropDownButton extends define('DropDownButton', Button) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $showFlyout(): void {
    dropDown(this.flyout, this);
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    if (isDropDownKey(args)) args.handled = this.$invoke();
    else super.onKeyDown(args);
  }
}
