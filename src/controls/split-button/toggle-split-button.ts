import { define, event, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import { SplitButton } from './split-button.js';

const members = { isChecked: property(Boolean, false, Flags.Paint), isCheckedChanged: event<null>() };

/** A SplitButton whose first half stays down. */
export class ToggleSplitButton extends define('ToggleSplitButton', SplitButton, members) {
  override $invoke(): boolean {
    this.$setCurrent(members.isChecked, !this.isChecked);
    return super.$invoke();
  }

  override $describe(): Attributes {
    return { ...super.$describe(), 'aria-pressed': this.isChecked };
  }

  protected override get $statePrefix(): string {
    return this.isChecked ? 'Checked' : '';
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property !== members.isChecked) return;
    this.$updateStates();
    this.$raise(members.isCheckedChanged, null);
  }
}
