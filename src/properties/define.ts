/**
 * Declares a class's members once. Each declaration yields the accessor and its TypeScript type, the static
 * `nameProperty` or `nameEvent`, the conversion from XAML, what a change invalidates, and the tools' schema.
 *
 *     class StackPanel extends define('StackPanel', Panel, { spacing: property(Number, 0, Flags.Measure) }) {}
 */
import type { TypedEvent } from '../foundation/event.js';
import { type Class, TYPE_NAME } from '../foundation/names.js';
import type { DependencyObject } from './dependency-object.js';
import { DependencyProperty, Flags, install } from './dependency-property.js';
import type { TypeSpec, ValueOf } from './value-type.js';

/** Identifies an event, as `addHandler` needs. */
export class EventKey<Args = unknown> {
  /** Carries the type; never set. */
  declare readonly $args?: Args;
  name = '';
}

type Declared<T, Kind> = DependencyProperty<T> & { readonly kind?: Kind };
type Held<Spec, Default> = ValueOf<Spec> | (null extends Default ? null : never);

/** A property. It can be null only if its default is. */
export function property<Spec extends TypeSpec, Default extends ValueOf<Spec> | null>(
  type: Spec,
  defaultValue: Default,
  flags = 0,
): Declared<Held<Spec, Default>, 'property'> {
  return new DependencyProperty<Held<Spec, Default>>(type, defaultValue as Held<Spec, Default>, flags);
}

/** A property that only its owner sets, with `$setCurrent`. */
export function readOnly<Spec extends TypeSpec, Default extends ValueOf<Spec> | null>(
  type: Spec,
  defaultValue: Default,
  flags = 0,
): Declared<Held<Spec, Default>, 'readOnly'> {
  return property(type, defaultValue, flags | Flags.ReadOnly) as DependencyProperty<Held<Spec, Default>>;
}

export function attached<Spec extends TypeSpec, Default extends ValueOf<Spec> | null>(
  type: Spec,
  defaultValue: Default,
  flags = 0,
): Declared<Held<Spec, Default>, 'attached'> {
  return property(type, defaultValue, flags | Flags.Attached) as DependencyProperty<Held<Spec, Default>>;
}

/** A property that holds a collection, which each object makes on first use. */
export function collection<T extends object>(type: new () => T, flags = 0): Declared<T, 'property'> {
  const declared = new DependencyProperty<T>(type, undefined as never, flags);
  declared.$createDefault = () => new type();
  return declared;
}

export function event<Args>(): EventKey<Args> {
  return new EventKey();
}

type Declarations = Record<string, DependencyProperty | EventKey>;
type ValueIn<Member> = Member extends DependencyProperty<infer T> ? T : never;
type KindOf<Member> = Member extends DependencyProperty & { kind?: infer Kind } ? Kind : 'event';
type NameIf<Member, Kind, Name> = KindOf<Member> extends Kind ? Name : never;

type Members<D, Sender> = {
  -readonly [K in keyof D as NameIf<D[K], 'property', K>]: ValueIn<D[K]>;
} & {
  readonly [K in keyof D as NameIf<D[K], 'readOnly', K>]: ValueIn<D[K]>;
} & {
  readonly [K in keyof D as NameIf<D[K], 'event', K>]: D[K] extends EventKey<infer Args>
    ? TypedEvent<Sender, Args>
    : never;
};

type Statics<D> = {
  readonly [
    K in keyof D & string as D[K] extends DependencyProperty ? `${K}Property` : `${K}Event`
  ]: D[K] extends DependencyProperty<infer T> ? DependencyProperty<T> : D[K];
} & {
  readonly [K in keyof D & string as NameIf<D[K], 'attached', `get${Capitalize<K>}`>]: (
    target: DependencyObject,
  ) => ValueIn<D[K]>;
} & {
  readonly [K in keyof D & string as NameIf<D[K], 'attached', `set${Capitalize<K>}`>]: (
    target: DependencyObject,
    value: ValueIn<D[K]>,
  ) => void;
};

// TypeScript merges a constructor into its base only when it has exactly this signature.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Mixin<T> = new (...args: any[]) => T;

export type Defined<Base extends Class, D> = Base & Statics<D> & Mixin<Members<D, InstanceType<Base>>>;

/**
 * The base for a class named `name` that extends `base` with the declared members.
 * @__NO_SIDE_EFFECTS__
 */
export function define<Base extends Class, D extends Declarations = Record<never, never>>(
  name: string,
  base: Base,
  declarations?: D,
): Defined<Base, D> {
  const defined = class extends (base as Class) {
    static readonly [TYPE_NAME] = name;
  };
  for (const [member, declaration] of Object.entries(declarations ?? {})) {
    if (declaration instanceof DependencyProperty) install(declaration, member, defined, name);
    else installEvent(declaration, member, defined);
  }
  return defined as unknown as Defined<Base, D>;
}

function installEvent(key: EventKey, name: string, owner: Class): void {
  key.name = name;
  Object.defineProperty(owner, `${name}Event`, { value: key });
  Object.defineProperty(owner.prototype, name, {
    configurable: true,
    get(this: DependencyObject) {
      return this.$event(key);
    },
  });
}
