import { cached } from '../../foundation/cache.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import { Layer } from '../../properties/value-store.js';
import { DormantStates, type StateOutline } from '../../ui/states/dormant-states.js';
import { dormantStates, VisualStateManager } from '../../ui/states/visual-state-manager.js';
import type { Setter } from '../../ui/styles/setter.js';
import type { Deferred } from '../../ui/tree/name-scope.js';
import type { MemberPlan, ObjectPlan, ValuePlan } from '../plan.js';
import type { Builder } from './builder.js';
import { addItems, type List } from './lists.js';
import { namesIn } from './names.js';

interface PlannedState extends StateOutline {
  readonly setters: readonly ValuePlan[];
}

interface Outline {
  readonly groups: readonly ValuePlan[];
  readonly states: ReadonlyMap<string, PlannedState>;
  /** All that building the groups adds to the scope. */
  readonly names: readonly string[];
}

const outlines = new WeakMap<MemberPlan, Outline | null>();

class PlannedStates extends DormantStates<PlannedState> implements Deferred {
  readonly names: readonly string[];
  readonly #groups: readonly ValuePlan[];
  readonly #target: DependencyObject;
  readonly #builder: Builder;

  constructor({ groups, states, names }: Outline, target: DependencyObject, builder: Builder) {
    super(states);
    this.names = names;
    this.#groups = groups;
    this.#target = target;
    this.#builder = builder;
  }

  realize(): unknown {
    return VisualStateManager.getVisualStateGroups(this.#target);
  }

  build(groups: List): void {
    this.#builder.complete(() => addItems(groups, this.#groups, this.#target, this.#builder));
  }

  protected settersOf({ setters }: PlannedState): readonly Setter[] {
    return setters.flatMap((plan) => (this.#builder.value(plan) as Setter | undefined) ?? []);
  }
}

/** Leaves the state groups of a template to be made at first need, and tells whether it could. */
export function postponeStateGroups(target: DependencyObject, plan: MemberPlan, site: Builder): boolean {
  const { scope, layer } = site.stamp;
  const outline = layer === Layer.Template && !scope.dormant && cached(outlines, plan, () => outlineOf(plan));
  if (!outline) return false;
  scope.dormant = target.$store.add(dormantStates, Layer.Default).value = new PlannedStates(
    outline,
    target,
    site.fork(),
  );
  return true;
}

/** Whether it is a setter whose value is text or a resource, and so the same however often it is made. */
function isPlainSetter(plan: ValuePlan): boolean {
  if (typeof plan !== 'object' || plan?.kind !== 'setter') return false;
  const { value } = plan;
  return typeof value !== 'object' || value?.kind === 'theme' || value?.kind === 'static';
}

/** Null if a group acts by itself, through a trigger, or has anything else that could tell the difference. */
function outlineOf({ values }: MemberPlan): Outline | null {
  const outline = new Map<string, PlannedState>();
  const hasOnly = (plan: ObjectPlan, pattern: RegExp) =>
    plan.kind === 'object' && (plan.members ?? []).every(({ name }) => pattern.test(name));
  for (const [group, plan] of (values as ObjectPlan[]).entries()) {
    if (!hasOnly(plan, /^(States|Transitions)$/)) return null;
    const members = plan.members ?? [];
    const hasTransitions = members.some(({ name }) => name === 'Transitions');
    const states = members.flatMap((member) => (member.name === 'States' ? member.values : []));
    for (const state of states as ObjectPlan[]) {
      if (!state.name || outline.has(state.name) || !hasOnly(state, /^(Setters|Storyboard)$/)) return null;
      const setters = state.members?.flatMap((member) => member.values) ?? [];
      const isPlain = setters.every(isPlainSetter);
      outline.set(state.name, { name: state.name, group, setters, isPlain, hasTransitions });
    }
  }
  return { groups: values, states: outline, names: values.flatMap(namesIn) };
}
