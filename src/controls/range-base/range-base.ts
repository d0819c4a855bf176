import { guard } from '../../foundation/guard.js';
import { clamp } from '../../foundation/numbers.js';
import { define, event, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import type { RoutedEventArgs } from '../../ui/input/input-events.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import { Control } from '../../ui/templates/control.js';

export interface RangeBaseValueChangedEventArgs extends RoutedEventArgs {
  readonly oldValue: number;
  readonly newValue: number;
}

const MOVES = Flags.Arrange | Flags.Paint;

const members = {
  minimum: property(Number, 0, MOVES),
  /** It counts as the minimum while it is below that. */
  maximum: property(Number, 100, MOVES),
  /** Kept within the range. What was asked for comes back if the range grows, so the order of setting is free. */
  value: property(Number, 0, MOVES | Flags.Coerced),
  smallChange: property(Number, 1),
  largeChange: property(Number, 10),
  valueChanged: event<RangeBaseValueChangedEventArgs>(),
};

/** A control whose value lies between two limits. */
export class RangeBase extends define('RangeBase', Control, members) {
  protected onValueChanged(_oldValue: number, _newValue: number): void {}

  /** How far along the range the value is, from 0 to 1. */
  protected get $share(): number {
    const { minimum, maximum, value } = this;
    return maximum > minimum ? (value - minimum) / (maximum - minimum) : 0;
  }

  override $coerce(_property: DependencyProperty, value: unknown): number {
    return clamp((value as number) || 0, this.$store.get(members.minimum), this.$store.get(members.maximum));
  }

  override $describe(): Attributes {
    const { minimum, maximum, value } = this;
    return {
      ...super.$describe(),
      'aria-valuemin': minimum,
      'aria-valuemax': maximum,
      'aria-valuenow': value,
    };
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.minimum || property === members.maximum) {
      const asked = this.$store.getBelow(members.value, Layer.Animation) as number;
      const [minimum, maximum] =
        property === members.minimum ? [oldValue, this.maximum] : [this.minimum, oldValue];
      this.$store.settle(members.value, clamp(asked || 0, minimum as number, maximum as number));
    } else if (property === members.value) {
      const change = { oldValue: oldValue as number, newValue: newValue as number };
      guard(() => this.onValueChanged(change.oldValue, change.newValue));
      this.$raise(members.valueChanged, { ...change, originalSource: this });
    }
  }
}
