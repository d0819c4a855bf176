const camelCases = new Map<string, string>();

/** A Windows member's name in JavaScript: `Text` is `text`, `XYFocusUp` is `xyFocusUp`, `ID` is `id`. */
export function camelCase(name: string): string {
  let result = camelCases.get(name);
  if (result === undefined) {
    result = name.replace(/^\p{Lu}(?:\p{Lu}(?!\p{Ll}))*/u, (capitals) => capitals.toLowerCase());
    camelCases.set(name, result);
  }
  return result;
}

export function pascalCase(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The key under which `object` has a member named in XAML: as written, then in camelCase. */
export function memberKey(object: object, name: string): string | undefined {
  if (name in object) return name;
  const camel = camelCase(name);
  if (camel in object) return camel;
  const simple = name.charAt(0).toLowerCase() + name.slice(1);
  return simple in object ? simple : undefined;
}

/** Any class, abstract or not. */
export type Class<T = object> = abstract new (...args: never[]) => T;

/** Xamlet's own classes extend a generated base that carries their name, so it survives minification. */
export const TYPE_NAME = Symbol('typeName');

export function nameOfType(type: Class<unknown>): string {
  const base = Object.getPrototypeOf(type) as { [TYPE_NAME]: string };
  return Object.hasOwn(base, TYPE_NAME) ? base[TYPE_NAME] : type.name;
}

export function classOf(value: object): Class {
  return (value.constructor ?? Object) as Class;
}

export function typeNameOf(value: unknown): string {
  return value === null || value === undefined ? 'null' : nameOfType(classOf(Object(value) as object));
}

/** A value as a user should see it: its own `toString` if it has one, else its type's name. */
export function displayText(value: unknown): string {
  if (value === null || value === undefined) return '';
  const { toString } = value as { toString?: (this: unknown) => string };
  return toString && toString !== Object.prototype.toString ? toString.call(value) : typeNameOf(value);
}
