import { define } from '../../properties/define.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { ButtonBase } from './button-base.js';
import defaultStyle from './button.xaml.js';

export class Button extends define('Button', ButtonBase) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }
}
