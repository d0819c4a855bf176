import { define, event, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { ValueType, valueTypeOf } from '../../properties/value-type.js';
import type { RoutedEventArgs } from '../../ui/input/input-events.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { ButtonBase } from '../button/button-base.js';
import defaultStyle from './toggle-button.xaml.js';

const NullableBoolean = /* @__PURE__ */ new ValueType<boolean | null>('Boolean', {
  is: (value) => value === null || typeof value === 'boolean',
  parse: (text) => (text.trim() ? valueTypeOf(Boolean).convert(text) : null),
});

const members = {
  /** Null is the indeterminate state. */
  isChecked: property(NullableBoolean, false, Flags.Paint),
  /** Whether clicks pass through the indeterminate state. */
  isThreeState: property(Boolean, false),
  checked: event<RoutedEventArgs>(),
  unchecked: event<RoutedEventArgs>(),
  indeterminate: event<RoutedEventArgs>(),
};

/** A button that stays down. */
export class ToggleButton extends define('ToggleButton', ButtonBase, members) {
  /** Moves to the next state, as a click does. */
  protected onToggle(): void {
    const { isChecked, isThreeState } = this;
    this.$setCurrent(members.isChecked, isChecked && isThreeState ? null : isChecked === false);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $click(): void {
    this.onToggle();
    super.$click();
  }

  protected get $checkState(): 'Checked' | 'Unchecked' | 'Indeterminate' {
    if (this.isChecked === null) return 'Indeterminate';
    return this.isChecked ? 'Checked' : 'Unchecked';
  }

  protected override get $states(): string[] {
    return [this.$checkState.replace('Unchecked', '') + this.$interaction || 'Normal'];
  }

  protected get $role(): string {
    return 'button';
  }

  override $describe(): Attributes {
    const role = this.$role;
    return {
      ...super.$describe(),
      role,
      [role === 'button' ? 'aria-pressed' : 'aria-checked']: this.isChecked ?? 'mixed',
    };
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property !== members.isChecked) return;
    this.$updateStates();
    const events = {
      Checked: members.checked,
      Unchecked: members.unchecked,
      Indeterminate: members.indeterminate,
    };
    this.$raise(events[this.$checkState], { originalSource: this });
  }
}
