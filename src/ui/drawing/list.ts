import { ObservableCollection } from '../../foundation/observable-collection.js';
import { define } from '../../properties/define.js';
import { type TypeSpec, type ValueOf, valueTypeOf } from '../../properties/value-type.js';

type List<T> = new (items?: Iterable<T>) => ObservableCollection<T>;

/**
 * The base for a collection that refuses items of any other type. Its items may be shared, so it owns none.
 * @__NO_SIDE_EFFECTS__
 */
export function listOf<Spec extends TypeSpec>(name: string, type: Spec): List<ValueOf<Spec>> {
  class Checked extends ObservableCollection<ValueOf<Spec>> {
    protected override $admit(added: ValueOf<Spec>[]): void {
      // In place, since the collection goes on to store these very items.
      added.forEach((item, index) => (added[index] = valueTypeOf(type).convert(item)));
    }
  }
  return define(name, Checked);
}
