import { define } from '../../properties/define.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { ToggleButton } from '../toggle-button/toggle-button.js';
import defaultStyle from './check-box.xaml.js';

export class CheckBox extends define('CheckBox', ToggleButton) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override get $role(): string {
    return 'checkbox';
  }

  /** Enter is left for a form's default action. */
  protected override $isClickKey(key: string): boolean {
    return key === 'Space';
  }

  /** Today's templates have the combined states, and those of Windows 8 the separate ones. */
  protected override get $states(): string[] {
    const interaction = this.$interaction || 'Normal';
    return [this.$checkState + interaction, interaction, this.$checkState];
  }
}
