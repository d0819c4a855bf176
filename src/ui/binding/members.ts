/** Reads and writes one step of a path, on any object, in a way that the current watcher follows. */
import { type Class, memberKey, typeNameOf } from '../../foundation/names.js';
import { trackPropertyChanged } from '../../foundation/property-changed.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { type DependencyProperty, findAttached, findProperty } from '../../properties/dependency-property.js';
import type { PathOwners, PathStep } from './path.js';

/** A path does not lead anywhere. The message says where it ends. */
export class PathError extends Error {}

type Bag = Record<string | number, unknown>;

/** Markup must not reach the language's machinery, from which it could make code, nor the engine's. */
function isOutOfBounds(source: object, key: string | number): boolean {
  if (!/^(\$|__|constructor$|prototype$)/.test(String(key))) return false;
  // Parsed JSON may have any key.
  return Object.getPrototypeOf(source) !== Object.prototype || !Object.hasOwn(source, key);
}

/** A member as JavaScript's collections and strings spell .NET's `Count` and `Length`, too. */
export function keyOf(source: object, name: string): string {
  const key =
    memberKey(source, name) ??
    (name === 'Count' ? ['length', 'size'].find((size) => size in source) : undefined);
  if (key !== undefined && !isOutOfBounds(source, key)) return key;
  const owner = typeof source === 'function' ? source.name : typeNameOf(source);
  throw new PathError(`${owner} has no member "${name}".`);
}

export function readMember(source: unknown, name: string): unknown {
  // Markup written for .NET reads a nullable's value as `IsChecked.Value`.
  if (name === 'Value' && source !== Object(source)) return source;
  const object = Object(source) as Bag;
  trackPropertyChanged(object, name);
  return object[keyOf(object, name)];
}

export function writeMember(source: unknown, name: string, value: unknown): void {
  const object = Object(source) as Bag;
  if (!Reflect.set(object, keyOf(object, name), value)) throw new PathError(`"${name}" is read-only.`);
}

interface Indexed {
  get?(key: unknown): unknown;
  has?(key: unknown): boolean;
  set?(key: unknown, value: unknown): unknown;
  at?(index: number): unknown;
  setAt?(index: number, value: unknown): void;
}

/** A key written as digits is a number, unless the map has it as text. */
function typedKey(source: Indexed, key: string | number): string | number {
  if (typeof source.get !== 'function' && isOutOfBounds(source, key))
    throw new PathError(`A path cannot have the key "${key}".`);
  return typeof key === 'string' && /^\d+$/.test(key) && !source.has?.(key) ? Number(key) : key;
}

/** Undefined where a list or map has no such item. */
export function readIndex(source: unknown, written: string | number): unknown {
  const indexed = Object(source) as Indexed;
  const key = typedKey(indexed, written);
  trackPropertyChanged(indexed, 'Item[]');
  if (typeof indexed.get === 'function') return indexed.get(key);
  return typeof key === 'number' && indexed.at ? indexed.at(key) : (indexed as Bag)[key];
}

export function writeIndex(source: unknown, written: string | number, value: unknown): void {
  const indexed = Object(source) as Indexed;
  const key = typedKey(indexed, written);
  if (typeof key === 'number' && indexed.setAt) indexed.setAt(key, value);
  else if (typeof indexed.get === 'function' && indexed.set) indexed.set(key, value);
  else (indexed as Bag)[key] = value;
}

/** One place in an object that holds a value. */
export type Step = PathStep | { readonly property: DependencyProperty };

export function memberStep(name: string, owner: Class | undefined): Step {
  const property = owner && findProperty(owner, name);
  return property ? { property } : { name };
}

/** A path's steps with the attached ones looked up. Any other `(Owner.Name)` is an ordinary member. */
export function resolveSteps(steps: readonly PathStep[], owners: PathOwners | undefined): readonly Step[] {
  return steps.map((step) => {
    if (!('name' in step) || !step.owner) return step;
    const property = findAttached(`${step.owner.replace(/.*:/, '')}.${step.name}`);
    return property && !owners?.[step.owner] ? { property } : memberStep(step.name, owners?.[step.owner]);
  });
}

function holderOf(source: unknown, property: DependencyProperty): DependencyObject {
  if (source instanceof DependencyObject) return source;
  throw new PathError(`${typeNameOf(source)} cannot have ${String(property)}.`);
}

export function readStep(source: unknown, step: Step): unknown {
  if ('name' in step) return readMember(source, step.name);
  return 'key' in step
    ? readIndex(source, step.key)
    : holderOf(source, step.property).getValue(step.property);
}

export function writeStep(source: unknown, step: Step, value: unknown): void {
  if ('name' in step) writeMember(source, step.name, value);
  else if ('key' in step) writeIndex(source, step.key, value);
  else holderOf(source, step.property).setValue(step.property, value);
}
