import { badValue, missingHandler, unknownMember } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { TypedEvent } from '../../foundation/event.js';
import { messageOf } from '../../foundation/guard.js';
import { type Class, classOf, memberKey, nameOfType, typeNameOf } from '../../foundation/names.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import {
  type DependencyProperty,
  findOwnProperty,
  findProperty,
  Flags,
} from '../../properties/dependency-property.js';
import { DynamicValue } from '../../properties/dynamic-value.js';
import { type Constant, Layer } from '../../properties/value-store.js';
import { describeValue, likeCurrent } from '../../properties/value-type.js';
import { ResourceDictionary } from '../../ui/resources/resource-dictionary.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import type { MemberPlan, ValuePlan } from '../plan.js';
import type { Builder } from './builder.js';
import { defer, isDeferred } from './deferral.js';
import { follow } from './follow.js';
import { addItem, addItems, isList } from './lists.js';
import { postponeStateGroups } from './state-groups.js';

type Bag = Record<string, unknown>;

/** What a member's name means for one class. It is worked out once, however often its template is stamped. */
interface Meaning {
  readonly type: Class;
  readonly name: string;
  readonly property: DependencyProperty | undefined;
  readonly key: string | undefined;
  /** The member's text as a value of the property's type, if all objects can share that. */
  constant: unknown;
  /** How the last stamping holds that. */
  stamped: Constant | undefined;
}

const meanings = new WeakMap<MemberPlan, Meaning>();

function meaningOf(target: object, plan: MemberPlan): Meaning {
  const type = classOf(target);
  const known = meanings.get(plan);
  if (known?.type === type) return known;
  const name = plan.name || ((type as { contentPropertyName?: string }).contentPropertyName ?? '');
  const meaning = {
    type,
    name,
    property: plan.owner ? findProperty(plan.owner, name) : findOwnProperty(type, name),
    key: plan.owner ? memberKey(plan.owner, `Set${name}`) : memberKey(target, name),
    constant: undefined,
    stamped: undefined,
  };
  meanings.set(plan, meaning);
  return meaning;
}

/** Sets one member of `target`. If that fails it is reported, and the rest of the markup is still built. */
export function applyMember(target: object, plan: MemberPlan, builder: Builder, yields = false): void {
  const meaning = meaningOf(target, plan);
  const { property } = meaning;
  try {
    if (plan.lazy && !yields) return postpone(target, plan, builder);
    if (!property) return setPlain(target, meaning, plan, builder);
    if (!(target instanceof DependencyObject))
      throw new TypeError(`${typeNameOf(target)} is no DependencyObject.`);
    if (
      property === VisualStateManager.visualStateGroupsProperty &&
      postponeStateGroups(target, plan, builder)
    )
      return;
    if (!yields || !target.$store.at(property, Layer.Local))
      setProperty(target, property, meaning, plan, builder);
  } catch (error) {
    const [first] = plan.values;
    const value = typeof first === 'object' ? 'This' : describeValue(first);
    const label = `${nameOfType(plan.owner ?? meaning.type)}.${meaning.name}`;
    report(badValue({ value, target: label, fix: messageOf(error) }), plan.at);
  }
}

function postpone(state: { $pending?: (() => void)[] }, plan: MemberPlan, site: Builder): void {
  const builder = site.fork();
  (state.$pending ??= []).push(() => builder.complete(() => applyMember(state, plan, builder, true)));
}

function setProperty(
  target: DependencyObject,
  property: DependencyProperty,
  meaning: Meaning,
  { values }: MemberPlan,
  builder: Builder,
): void {
  const store = target.$store;
  const { layer } = builder.stamp;
  const [plan] = values;
  if (meaning.constant !== undefined) {
    if (layer === Layer.Template)
      meaning.stamped = store.addConstant(property, meaning.constant, meaning.stamped);
    else store.claim(property, layer).set(meaning.constant);
    return;
  }
  if (plan === undefined) return;
  if (values.length > 1 || (isDeferred(plan) && isList(store.get(property)))) {
    return addItems(listIn(store.get(property)), values, target, builder);
  }
  if (isDeferred(plan)) {
    const put = (value: unknown) => store.claim(property, layer).set(property.$convert(value));
    return defer(plan, target, { put, take: () => store.at(property, layer)?.remove() }, builder);
  }

  const value = builder.value(plan);
  // Null from a resource is one that could not be made, which was reported.
  if (value === undefined || (value === null && plan !== null && property.$default !== null)) return;
  if (value instanceof DynamicValue && !(property.$flags & Flags.HoldsDynamicValue)) {
    return builder.fillLater(store.claim(property, layer), value);
  }
  const isItem = typeof value === 'object' && value !== null && !property.$type.rules.is(value);
  const held = isItem ? store.get(property) : undefined;
  if (isList(held)) return addItem(held, value);
  const converted = property.$convert(value);
  if (typeof plan !== 'object' && !(converted instanceof DependencyObject) && !isList(converted))
    meaning.constant = converted;
  store.claim(property, layer).set(converted);
}

function listIn(value: unknown) {
  if (!isList(value)) throw new TypeError('It takes one value, and has several.');
  return value;
}

/** An event, a collection, an accessor or a field; or an attached member that has only its setter. */
function setPlain(target: object, { key, name, type }: Meaning, plan: MemberPlan, builder: Builder): void {
  const { values, owner } = plan;
  if (!name && isList(target)) return addItems(target, values, target, builder);
  if (key === undefined) {
    const suggestion = 'Declare it as a field with a value, an accessor or a dependency property.';
    return report(
      unknownMember({ type: nameOfType(owner ?? type), member: name || 'Content', suggestion }),
      plan.at,
    );
  }
  const current = owner ? undefined : (target as Bag)[key];
  const [first] = values;
  if (first === undefined) return;
  if (current instanceof TypedEvent) return addHandler(current, first, plan, builder);
  const isWritten = typeof first !== 'object' || first?.kind === 'object' || first?.kind === 'setter';
  if (values.length > 1 || (isList(current) && isWritten))
    return addItems(listIn(current), values, target, builder);

  const assign = (value: unknown) => {
    if (owner) Reflect.apply((owner as unknown as Bag)[key] as () => void, owner, [target, value]);
    else if (!Reflect.set(target, key, likeCurrent(value, current))) addItem(listIn(current), value);
  };
  const value = builder.fixedValue(first);
  if (value instanceof DynamicValue) follow(value, target, builder, assign);
  else if (value !== undefined) assign(value);
  if (value instanceof ResourceDictionary && name === 'Resources')
    builder.resources = { dictionary: value, outer: builder.resources };
}

function addHandler(event: TypedEvent, handler: ValuePlan, { at }: MemberPlan, { stamp }: Builder): void {
  const { bindings, code } = stamp;
  if (typeof handler === 'object' && handler?.kind === 'bind') {
    if (!bindings.$isQuiet) event.add((sender, args) => bindings.$call(handler.expression, [sender, args]));
    return;
  }
  const name = typeof handler === 'object' && handler?.kind === 'handler' ? handler.name : handler;
  if (typeof name !== 'string') throw new TypeError('An event takes the name of a method.');
  if (bindings.$isQuiet) return;
  const key = code && memberKey(code, name);
  const method = key && (code as Bag)[key];
  if (typeof method === 'function')
    event.add((sender, args) => void Reflect.apply(method, code, [sender, args]));
  else
    report(
      missingHandler({ handler: name, type: code ? typeNameOf(code) : 'Markup with no code-behind' }),
      at,
    );
}
