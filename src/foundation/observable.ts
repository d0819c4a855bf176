import { Signal } from './signal.js';

class Cell extends Signal {
  value: unknown;
}

const CELLS = Symbol('cells');
type Observed = { [CELLS]: Record<string, Cell> };

// Objects of one class share their accessors.
const accessors = new Map<string, PropertyDescriptor>();

function accessorFor(name: string): PropertyDescriptor {
  let accessor = accessors.get(name);
  if (!accessor) {
    accessor = {
      enumerable: true,
      configurable: true,
      get(this: Observed) {
        const cell = this[CELLS][name];
        cell?.track();
        return cell?.value;
      },
      set(this: Observed, value: unknown) {
        const cell = this[CELLS][name];
        if (!cell || Object.is(cell.value, value)) return;
        cell.value = value;
        cell.notify();
      },
    };
    accessors.set(name, accessor);
  }
  return accessor;
}

/**
 * Makes the fields that `object` has now notify their bindings; getters then follow the fields they read.
 * A subclass with more fields calls it again. It is shallow: use `ObservableCollection` for lists.
 * Fields whose names start with `$` are left alone.
 */
export function observable<T extends object>(object: T): T {
  if (!Object.hasOwn(object, CELLS)) Object.defineProperty(object, CELLS, { value: Object.create(null) });
  const cells = (object as Observed)[CELLS];
  for (const name of Object.keys(object)) {
    const field = Object.getOwnPropertyDescriptor(object, name);
    if (!field?.writable || !field.configurable || name.startsWith('$')) continue;
    (cells[name] ??= new Cell()).value = field.value;
    Object.defineProperty(object, name, accessorFor(name));
  }
  return object;
}
