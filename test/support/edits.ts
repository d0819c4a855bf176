/** Random edits to a collection, for tests that compare a control with a plain model. */
import fc from 'fast-check';

export const edit = fc.tuple(
  fc.constantFrom('insert', 'insert', 'removeAt', 'removeAt', 'setAt', 'move', 'push', 'reverse'),
  fc.nat(),
  fc.nat(),
);

/** `fresh` makes an item that the collection has never had. */
export function applyEdit(collection, [method, a, b], fresh) {
  const { count } = collection;
  if (!count || method === 'push') collection.push(fresh(), fresh());
  else if (method === 'reverse') collection.replaceAll([...collection].reverse().slice(a % 2));
  else collection[method](a % count, method === 'move' ? b % count : fresh());
}

export const numbers = (length) => Array.from({ length }, (_, index) => index);
