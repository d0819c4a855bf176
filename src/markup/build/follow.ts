import { DependencyObject } from '../../properties/dependency-object.js';
import { DependencyProperty } from '../../properties/dependency-property.js';
import type { DynamicValue } from '../../properties/dynamic-value.js';
import { Layer } from '../../properties/value-store.js';
import type { Builder } from './builder.js';

/** Its default is a value that no binding gives, so that the first one counts as a change. */
const relayed = /* @__PURE__ */ new DependencyProperty<unknown>(Object, DependencyProperty.unsetValue, 0);
const relays = new WeakMap<object, Relay[]>();

class Relay extends DependencyObject {
  readonly #apply: (value: unknown) => void;

  constructor(apply: (value: unknown) => void) {
    super();
    this.#apply = apply;
  }

  protected override $onChanged(_property: DependencyProperty, _oldValue: unknown, newValue: unknown): void {
    this.#apply(newValue === DependencyProperty.unsetValue ? null : newValue);
  }
}

/** Gives a binding's values to something that is not a dependency property, for as long as `keeper` lives. */
export function follow(
  source: DynamicValue,
  keeper: object,
  builder: Builder,
  apply: (value: unknown) => void,
) {
  const relay = new Relay(apply);
  relays.set(keeper, [...(relays.get(keeper) ?? []), relay]);
  builder.fillLater(relay.$store.add(relayed, Layer.Local), source);
}
