import { TYPE_NAME } from './names.js';

export type Enumeration<Value extends string> = { readonly [Name in Value]: Name };

/**
 * An enum whose values are their own names.
 * @__NO_SIDE_EFFECTS__
 */
export function enumeration<const Value extends string>(
  name: string,
  ...values: Value[]
): Enumeration<Value> {
  const members = Object.fromEntries(values.map((value) => [value, value]));
  return Object.freeze(Object.defineProperty(members, TYPE_NAME, { value: name })) as Enumeration<Value>;
}
