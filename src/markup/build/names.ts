import type { ValuePlan } from '../plan.js';

const NONE: readonly string[] = [];
const known = new WeakMap<object, readonly string[]>();

/** The names that building `plan` adds to its scope. Those inside a template are the template's own. */
export function namesIn(plan: ValuePlan): readonly string[] {
  if (typeof plan !== 'object' || plan === null) return NONE;
  let names = known.get(plan);
  if (!names) {
    const own = (plan.kind === 'object' || plan.kind === 'template') && plan.name ? [plan.name] : [];
    known.set(plan, (names = [...own, ...partsOf(plan).flatMap(namesIn)]));
  }
  return names;
}

function partsOf(plan: ValuePlan & object): readonly ValuePlan[] {
  if (plan.kind === 'object') return plan.members?.flatMap(({ values }) => values) ?? [];
  if (plan.kind === 'setter') return [plan.value];
  return plan.kind === 'dictionary' ? (plan.entries?.map(({ value }) => value) ?? []) : [];
}
