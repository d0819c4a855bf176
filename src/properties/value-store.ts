import { currentWatcher, Signal } from '../foundation/signal.js';
import type { DependencyObject } from './dependency-object.js';
import { type DependencyProperty, Flags, inheritedProperties } from './dependency-property.js';

/** Where a value comes from. A higher layer wins; below them all come the inherited value and the default. */
export const Layer = {
  /** A default made for one object, such as a collection or the theme's text colour. */
  Default: 0,
  Style: 1,
  Template: 2,
  Local: 3,
  VisualState: 4,
  Animation: 5,
} as const;
export type Layer = (typeof Layer)[keyof typeof Layer];

/** Something that keeps a slot's value up to date, such as a binding. */
export interface Expression {
  start(slot: Slot): void;
  stop(): void;
  /** If true, assigning the property changes the slot's value instead of replacing the expression. */
  readonly survivesAssignment?: boolean;
  /** Told after the property was assigned. */
  assigned?(value: unknown): void;
}

/** One value of one property at one layer. While `value` is undefined, the layers below show through. */
export class Slot {
  readonly store: ValueStore;
  readonly property: DependencyProperty;
  readonly layer: Layer;
  value: unknown;
  expression: Expression | undefined;
  next: Slot | undefined;

  constructor(store: ValueStore, property: DependencyProperty, layer: Layer) {
    this.store = store;
    this.property = property;
    this.layer = layer;
  }

  set(value: unknown): void {
    if (value === this.value) return;
    const before = this.store.get(this.property);
    this.value = value;
    this.store.settle(this.property, before);
  }

  remove(): void {
    this.expression?.stop();
    this.expression = undefined;
    this.store.unlink(this);
  }
}

/** A value that a template gives in words. It heads a list of them, which all stampings of one element share. */
export interface Constant {
  readonly property: DependencyProperty;
  readonly value: unknown;
  readonly next: Constant | undefined;
}

export interface StoreOwner {
  $valueChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void;
  $coerce(property: DependencyProperty, value: unknown): unknown;
  /** The objects whose stores have this one as their parent. */
  $heirs(): readonly { readonly $store: ValueStore }[];
}

let propertiesInUse = 0;

/** Constant values that all objects with one style share. */
export type SharedValues = ReadonlyMap<DependencyProperty, unknown>;

/**
 * An object's property values. Only what is set takes room: slots form one list, highest layer first.
 * Inherited values are not copied down; a read walks up the parents, and a change is announced downwards.
 */
export class ValueStore {
  readonly owner: StoreOwner;
  parent: ValueStore | undefined;
  #slots: Slot | undefined;
  #constants: Constant | undefined;
  #shared: SharedValues | undefined;
  /** The bits of the properties that it has slots for, and that it shares. */
  #slotMask = 0;
  #sharedMask = 0;
  #inheritedMask = 0;
  #signals: Map<DependencyProperty, Signal> | undefined;

  constructor(owner: StoreOwner) {
    this.owner = owner;
  }

  /** The effective value, followed by the current watcher. */
  read<T>(property: DependencyProperty<T>): T {
    if (currentWatcher()?.follows(this.owner)) {
      const signals = (this.#signals ??= new Map<DependencyProperty, Signal>());
      if (!signals.has(property)) signals.set(property, new Signal());
      signals.get(property)?.track();
    }
    return this.get(property);
  }

  /** The effective value. */
  get<T>(property: DependencyProperty<T>): T {
    // Small enough to be inlined wherever it is called, which answers most reads.
    const isPlain =
      !((this.#slotMask | this.#sharedMask) & property.$bit) &&
      !(property.$flags & (Flags.Inherits | Flags.Coerced));
    return isPlain && !property.$createDefault ? property.$default : this.#resolve(property);
  }

  #resolve<T>(property: DependencyProperty<T>): T {
    const own = this.#own(property, Layer.Animation);
    if (property.$inheritedBit) return combine(property, own, this.#inherited(property, own)) as T;
    if (property.$flags & Flags.Coerced) return this.owner.$coerce(property, own ?? property.$default) as T;
    if (own !== undefined) return own as T;
    if (!property.$createDefault) return property.$default;
    return (this.add(property, Layer.Default).value = property.$createDefault(
      this.owner as DependencyObject,
    ));
  }

  /** What the value would be with no layer above `top`. */
  getBelow(property: DependencyProperty, top: Layer): unknown {
    const own = this.#own(property, top);
    return combine(
      property,
      own,
      property.$inheritedBit ? this.#inherited(property, own) : property.$default,
    );
  }

  /** Whether the object has a value of its own, as opposed to an inherited or default one. */
  has(property: DependencyProperty): boolean {
    return this.#own(property, Layer.Animation) !== undefined;
  }

  /** The highest slot of a property that is no higher than `top`. */
  find(property: DependencyProperty, top: Layer): Slot | undefined {
    if (!(this.#slotMask & property.$bit)) return undefined;
    let slot = this.#slots;
    while (slot && (slot.property !== property || slot.layer > top)) slot = slot.next;
    return slot;
  }

  /** The newest slot of a property at exactly this layer. */
  at(property: DependencyProperty, layer: Layer): Slot | undefined {
    const slot = this.find(property, layer);
    return slot?.layer === layer ? slot : undefined;
  }

  /** With a stand-in, which is only for reading, for each of a template's constants. */
  slots(): Slot[] {
    const slots = [];
    for (let slot = this.#slots; slot; slot = slot.next) slots.push(slot);
    for (let it = this.#constants; it; it = it.next)
      slots.push(Object.assign(new Slot(this, it.property, Layer.Template), { value: it.value }));
    return slots;
  }

  /** Adds an empty slot, above any others of its layer. */
  add(property: DependencyProperty, layer: Layer): Slot {
    const slot = new Slot(this, property, layer);
    let above: Slot | undefined;
    let below = this.#slots;
    while (below && below.layer > layer) {
      above = below;
      below = below.next;
    }
    slot.next = below;
    if (above) above.next = slot;
    else this.#slots = slot;
    this.#slotMask |= this.#mark(property);
    return slot;
  }

  /** The layer's one slot for a property, rid of any expression. */
  claim(property: DependencyProperty, layer: Layer): Slot {
    const slot = this.at(property, layer) ?? this.add(property, layer);
    slot.expression?.stop();
    slot.expression = undefined;
    return slot;
  }

  unlink(slot: Slot): void {
    const before = this.get(slot.property);
    if (this.#slots === slot) this.#slots = slot.next;
    for (let above = this.#slots; above; above = above.next) if (above.next === slot) above.next = slot.next;
    this.settle(slot.property, before);
  }

  /** Gives a value at the template's layer. With what this returned for an earlier stamping, it takes no room. */
  addConstant(property: DependencyProperty, value: unknown, earlier: Constant | undefined): Constant {
    const before = this.get(property);
    const next = this.#constants;
    const constant = earlier && earlier.next === next ? earlier : { property, value, next };
    this.#constants = constant;
    this.#sharedMask |= this.#mark(property);
    this.settle(property, before);
    return constant;
  }

  /** Swaps the values that the object shares with others of its style, and announces what changes. */
  share(shared: SharedValues | undefined): void {
    const properties = this.#shared
      ? [...new Set([...this.#shared.keys(), ...(shared?.keys() ?? [])])]
      : [...(shared?.keys() ?? [])];
    const before = properties.map((property) => this.get(property));
    for (const property of properties) this.#sharedMask |= this.#mark(property);
    this.#shared = shared;
    properties.forEach((property, index) => this.settle(property, before[index]));
  }

  /** Moves this store under another, and announces the inherited values that change with that. */
  setParent(parent: ValueStore | undefined): void {
    const previous = this.parent;
    this.parent = parent;
    const mask = ValueStore.#setAtOrAbove(previous) | ValueStore.#setAtOrAbove(parent);
    if (!mask) return;
    for (const property of inheritedProperties) {
      if (mask & property.$inheritedBit)
        this.#inheritedChanged(property, previous ? previous.get(property) : property.$default);
    }
  }

  /** Announces a change, if the effective value is no longer `before`. */
  settle(property: DependencyProperty, before: unknown): void {
    const after = this.get(property);
    if (Object.is(before, after) || (before && after && property.$type.rules.equals?.(before, after))) return;
    this.owner.$valueChanged(property, before, after);
    if (property.$inheritedBit) {
      for (const heir of this.owner.$heirs()) heir.$store.#inheritedChanged(property, before);
    }
    this.#signals?.get(property)?.notify();
  }

  #inheritedChanged(property: DependencyProperty, parentBefore: unknown): void {
    const own =
      this.#inheritedMask & property.$inheritedBit ? this.#own(property, Layer.Animation) : undefined;
    this.settle(property, combine(property, own, parentBefore));
  }

  /** Notes that the object has a value for the property, and returns the property's bit. */
  #mark(property: DependencyProperty): number {
    this.#inheritedMask |= property.$inheritedBit;
    return (property.$bit ||= 1 << (propertiesInUse++ % 30));
  }

  #own(property: DependencyProperty, top: Layer): unknown {
    let slot = this.#slotMask & property.$bit ? this.#slots : undefined;
    while (slot && (slot.property !== property || slot.value === undefined || slot.layer > top))
      slot = slot.next;
    if (!(this.#sharedMask & property.$bit) || (slot && slot.layer >= Layer.Template)) return slot?.value;
    for (let it = this.#constants; it; it = it.next) if (it.property === property) return it.value;
    const shared = slot?.layer === Layer.Style ? undefined : this.#shared?.get(property);
    return shared === undefined ? slot?.value : shared;
  }

  /** The parent's value; skipped when `own` makes it irrelevant. */
  #inherited(property: DependencyProperty, own: unknown): unknown {
    if (own !== undefined && !(property.$flags & Flags.AncestorsVeto)) return undefined;
    let store = property.$bit ? this.parent : undefined;
    while (store && !(store.#inheritedMask & property.$inheritedBit)) store = store.parent;
    return store ? store.get(property) : property.$default;
  }

  static #setAtOrAbove(store: ValueStore | undefined): number {
    let mask = 0;
    for (let ancestor = store; ancestor; ancestor = ancestor.parent) mask |= ancestor.#inheritedMask;
    return mask;
  }
}

function combine(property: DependencyProperty, own: unknown, inherited: unknown): unknown {
  if (own === undefined) return inherited;
  return property.$flags & Flags.AncestorsVeto ? own && inherited : own;
}
