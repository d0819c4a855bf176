import { badTarget } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { messageOf } from '../../foundation/guard.js';
import { DynamicValue, fill } from '../../properties/dynamic-value.js';
import { Layer, type Slot } from '../../properties/value-store.js';
import { findNamed, findTarget } from '../animation/target-path.js';
import { Setter } from '../styles/setter.js';
import type { NameScope } from '../tree/name-scope.js';

/**
 * Gives a setter's target its value, until the slot that this adds to `slots` is removed.
 * `scope` has the names for a setter that was made in code.
 */
export function applySetter(setter: Setter, scope: NameScope | undefined, slots: Slot[]): void {
  const { target: path, value } = setter;
  // A setter has no value at all when its value was left out as unsupported.
  if (!setter.$store.has(Setter.valueProperty)) return;
  try {
    const [first, ...steps] = path?.$steps ?? [];
    if (!first || 'key' in first) throw new Error('In a VisualState, write Target="Name.Property".');
    const target = findTarget(findNamed(setter.$scope ?? scope, first.name), steps, path?.$owners);
    if (!target) return;
    const { object, property } = target;
    const accepted = value instanceof DynamicValue ? value : property.$accept(value);
    const slot = object.$store.add(property, Layer.VisualState);
    slots.push(slot);
    fill(slot, accepted);
  } catch (error) {
    report(badTarget({ target: path?.path ?? '', cause: messageOf(error) }), setter.$at);
  }
}
