import type { ObjectPlan, ValuePlan } from '../plan.js';
import { buildCompiledBinding } from './bindings.js';
import type { Builder } from './builder.js';
import { follow } from './follow.js';
import { namesIn } from './names.js';

export function isDeferred(plan: ValuePlan): plan is ObjectPlan {
  return typeof plan === 'object' && plan?.kind === 'object' && plan.load !== undefined;
}

/** Where a deferred object goes when it is loaded. */
export interface Place {
  put(value: unknown): void;
  take(value: unknown): void;
}

/** `x:Load`: the object is made when something finds it by name, or while its binding is true. */
export function defer(plan: ObjectPlan, parent: object, place: Place, site: Builder): void {
  const builder = site.fork();
  const { scope } = builder.stamp;
  const names = namesIn(plan);
  let isLoaded = false;
  let made: unknown;

  const realize = () => {
    if (isLoaded) return;
    isLoaded = true;
    builder.complete(() => {
      made = builder.value(plan);
      if (made !== undefined) place.put(made);
    });
  };
  const unload = () => {
    if (made !== undefined) place.take(made);
    isLoaded = false;
    made = undefined;
    for (const name of names) scope.unregister(name);
  };
  for (const name of names) scope.defer(name, { realize, unload });
  if (plan.load)
    follow(buildCompiledBinding(plan.load, site), parent, site, (isWanted) =>
      isWanted ? realize() : unload(),
    );
}
