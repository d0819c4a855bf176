import { ValueType } from '../../properties/value-type.js';

/** The type of a property that takes any iterable. */
export const Items = /* @__PURE__ */ new ValueType<Iterable<unknown>>('a collection', {
  is: (value) => Symbol.iterator in Object(value),
  // A CollectionViewSource stands for its view.
  adapt: (value) => (value as { $view?: Iterable<unknown> }).$view,
});
