import { buildFailed } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { messageOf } from '../../foundation/guard.js';
import { localized } from '../../foundation/localized.js';
import { type Class, nameOfType } from '../../foundation/names.js';
import { untracked } from '../../foundation/signal.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { type DynamicValue, fill } from '../../properties/dynamic-value.js';
import { type Constant, Layer, type Slot } from '../../properties/value-store.js';
import { valueTypeOf } from '../../properties/value-type.js';
import type { Bindings } from '../../ui/binding/compiled-binding.js';
import type { Anchor, ResourceScope } from '../../ui/resources/lookup.js';
import { ThemeResource } from '../../ui/resources/theme-resource.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import type { NameScope } from '../../ui/tree/name-scope.js';
import type { ObjectPlan, ValuePlan } from '../plan.js';
import { buildBinding, buildCompiledBinding, buildPath, buildTemplateBinding } from './bindings.js';
import { buildDictionary, findResource } from './dictionaries.js';
import { MarkupExtension } from './markup-extension.js';
import { applyMember } from './members.js';
import { buildSetter, buildTemplate } from './templates.js';

/** What holds for a whole document, or for one stamping of a template. */
export interface Stamp {
  readonly scope: NameScope;
  readonly bindings: Bindings;
  /** The layer that the markup's values go in. */
  readonly layer: Layer;
  /** The object whose methods handle events. */
  readonly code: object | undefined;
}

/** What the builder tells an object that has a field for it. */
interface Placed {
  $scope?: NameScope;
  $at?: ObjectPlan['at'];
  name?: string;
  initializeComponent?(): void;
}

const stampedNames = new WeakMap<object, Constant>();

/**
 * Turns a plan into objects, from the leaves up. Bindings and theme resources start in `complete`, when the tree
 * is whole and every name is known. What cannot be made is reported and comes out as undefined.
 */
export class Builder {
  /** Is shown each object with its plan, for an inspector. */
  static observe: ((target: object, plan: ObjectPlan) => void) | undefined;

  readonly stamp: Stamp;
  /** The dictionaries around the object that is being built. */
  resources: ResourceScope | undefined;
  /** The nearest element around it, or else what decides the theme. */
  anchor: Anchor;
  #waiting: (Slot | DynamicValue)[] | undefined;

  constructor(stamp: Stamp, resources: ResourceScope | undefined, anchor: Anchor) {
    this.stamp = stamp;
    this.resources = resources;
    this.anchor = anchor;
  }

  /** A builder for the same place in the markup, to use later or with other surroundings. */
  fork(stamp = this.stamp, anchor = this.anchor): Builder {
    return new Builder(stamp, this.resources, anchor);
  }

  /** Runs `build`, then starts the bindings and theme resources that it met. */
  complete<T>(build: () => T): T {
    return untracked(() => {
      const result = build();
      const waiting = this.#waiting ?? [];
      this.#waiting = undefined;
      for (let index = 0; index < waiting.length; index += 2)
        fill(waiting[index] as Slot, waiting[index + 1]);
      return result;
    });
  }

  fillLater(slot: Slot, value: DynamicValue): void {
    (this.#waiting ??= []).push(slot, value);
  }

  value(plan: ValuePlan): unknown {
    if (typeof plan !== 'object' || plan === null) return plan;
    switch (plan.kind) {
      case 'object':
        return this.#object(plan);
      case 'parsed':
        return valueTypeOf(plan.type).convert(plan.text);
      case 'linked':
        return plan.value;
      case 'string':
        return (
          localized(plan.name) ?? (plan.otherwise === undefined ? undefined : this.value(plan.otherwise))
        );
      case 'path':
        return buildPath(plan);
      case 'static':
        return findResource(plan, this);
      case 'theme':
        return new ThemeResource(plan, this.resources, this.anchor);
      case 'dictionary':
        return buildDictionary(plan, this);
      case 'template':
        return this.#register(buildTemplate(plan, this), plan);
      case 'setter':
        return buildSetter(plan, this);
      case 'binding':
        return buildBinding(plan, this);
      case 'templateBinding':
        return buildTemplateBinding(plan, this);
      case 'bind':
        return buildCompiledBinding(plan, this);
      case 'handler':
        return plan.name;
    }
  }

  /** A value for a place that cannot follow a theme. */
  fixedValue(plan: ValuePlan): unknown {
    return typeof plan === 'object' && plan?.kind === 'theme' ? findResource(plan, this) : this.value(plan);
  }

  /** Gives an object that exists the plan's name and members. With `yields`, values that it has already stay. */
  populate(target: object, plan: ObjectPlan, yields = false): void {
    const { resources, anchor } = this;
    if (target instanceof FrameworkElement) this.anchor = target;
    this.#register(target, plan, yields);
    Builder.observe?.(target, plan);
    for (const member of plan.members ?? []) applyMember(target, member, this, yields);
    this.resources = resources;
    this.anchor = anchor;
  }

  #object(plan: ObjectPlan): unknown {
    try {
      // An enum of the app's own is written as an element whose content is the value's name.
      if (typeof plan.type === 'object')
        return valueTypeOf(plan.type as Class).convert(plan.members?.[0]?.values[0]);
      const made = new (plan.type as new () => Placed)();
      made.initializeComponent?.();
      this.populate(made, plan);
      return made instanceof MarkupExtension ? (made.provideValue() ?? null) : made;
    } catch (error) {
      const type = typeof plan.type === 'object' ? 'An enum’s value' : nameOfType(plan.type);
      report(buildFailed({ type, cause: messageOf(error) }), plan.at);
      return undefined;
    }
  }

  #register(target: Placed, plan: Pick<ObjectPlan, 'name' | 'at'>, yields = false): object {
    const { name, at } = plan;
    const { scope, layer } = this.stamp;
    if ('$scope' in target && !(yields && target.$scope)) target.$scope = scope;
    if (at && '$at' in target) target.$at = at;
    if (name === undefined) return target;
    scope.register(name, target);
    if (layer === Layer.Template && target instanceof FrameworkElement && !target.name)
      stampedNames.set(
        plan,
        target.$store.addConstant(FrameworkElement.nameProperty, name, stampedNames.get(plan)),
      );
    else if (target instanceof DependencyObject && 'name' in target && !(yields && target.name))
      target.name = name;
    return target;
  }
}
