import type { DependencyObject } from './dependency-object.js';
import type { Expression, Slot } from './value-store.js';

/** A recipe for a value that changes, such as a binding. One recipe can serve many targets. */
export abstract class DynamicValue {
  abstract $express(target: DependencyObject): Expression;
}

/** Fills a slot with a value of its property's type, or with whatever a dynamic value yields. */
export function fill(slot: Slot, value: unknown): Slot {
  if (value instanceof DynamicValue) {
    slot.expression = value.$express(slot.store.owner as DependencyObject);
    slot.expression.start(slot);
  } else {
    slot.set(value);
  }
  return slot;
}
