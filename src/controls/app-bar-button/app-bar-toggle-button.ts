import { define } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { showShortcut } from '../keyboard-accelerator/shortcut-text.js';
import { ToggleButton } from '../toggle-button/toggle-button.js';
import defaultStyle from './app-bar-toggle-button.xaml.js';
import {
  affectsView,
  describeLabel,
  labelledCommand,
  noteCommandRan,
  viewStates,
} from './labelled-command.js';

/** An AppBarButton that stays down. In the overflow menu it has a check mark. */
export class AppBarToggleButton extends define('AppBarToggleButton', ToggleButton, labelledCommand) {
  override $partChanged(): void {
    showShortcut(this);
  }

  override $describe(): Attributes {
    return { ...super.$describe(), ...describeLabel(this) };
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override get $role(): string {
    return this.isInOverflow ? 'menuitemcheckbox' : 'button';
  }

  protected override get $states(): string[] {
    const checked = this.isInOverflow ? 'OverflowChecked' : 'Checked';
    return [(this.isChecked ? checked : '') + this.$interaction || 'Normal', ...viewStates(this)];
  }

  protected override $click(): void {
    noteCommandRan(this);
    super.$click();
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (affectsView(this, property)) this.$updateStates();
  }
}
