import type { DependencyProperty } from '../../properties/dependency-property.js';
import { DynamicValue } from '../../properties/dynamic-value.js';
import type { Expression, Slot } from '../../properties/value-store.js';
import type { Control } from './control.js';

/** `{TemplateBinding}`: a part of a template takes the value of one of its control's properties. */
export class TemplateBinding extends DynamicValue {
  readonly #control: Control;
  readonly #property: DependencyProperty;

  constructor(control: Control, property: DependencyProperty) {
    super();
    this.#control = control;
    this.#property = property;
  }

  $express(): Expression {
    return new TemplateLink(this.#control, this.#property);
  }
}

/** A part never outlives its control, so the control can simply list its links and tell them of changes. */
export class TemplateLink implements Expression {
  readonly property: DependencyProperty;
  readonly #control: Control;
  #slot: Slot | undefined;

  constructor(control: Control, property: DependencyProperty) {
    this.#control = control;
    this.property = property;
  }

  start(slot: Slot): void {
    this.#slot = slot;
    this.#control.$templateLinks.push(this);
    this.update();
  }

  stop(): void {
    const control = this.#control;
    this.#slot = undefined;
    control.$templateLinks = control.$templateLinks.filter((link) => link !== this);
  }

  update(): void {
    const slot = this.#slot;
    if (!slot) return;
    let value = this.#control.getValue(this.property);
    try {
      if (slot.property !== this.property) value = slot.property.$convert(value);
    } catch {
      // As on Windows, a value of the wrong type leaves the part with the one that it would have had.
      value = undefined;
    }
    slot.set(value);
  }
}
