import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { Control } from '../../ui/templates/control.js';
import { IconSource } from '../icons/icon-sources.js';
import defaultStyle from './info-badge.xaml.js';

const members = {
  /** -1 for none. */
  value: property(atLeast(-1, Int32), -1),
  iconSource: property(IconSource, null),
};

/** A small mark that draws the eye: its value if it has one, or else its icon, or else a dot. */
export class InfoBadge extends define('InfoBadge', Control, members) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  override $describe(): Attributes {
    return { ...super.$describe(), role: 'status' };
  }

  protected override $updateStates(useTransitions = true): void {
    VisualStateManager.goToState(
      this,
      this.value >= 0 ? 'Value' : this.iconSource ? 'Icon' : 'Dot',
      useTransitions,
    );
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.value || property === members.iconSource) this.$updateStates();
  }
}
