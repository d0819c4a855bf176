import type { Deferred } from '../../ui/tree/name-scope.js';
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

class Deferral implements Deferred {
  readonly #plan: ObjectPlan;
  readonly #place: Place;
  readonly #builder: Builder;
  #isLoaded = false;
  #made: unknown;

  constructor(plan: ObjectPlan, place: Place, builder: Builder) {
    this.#plan = plan;
    this.#place = place;
    this.#builder = builder;
  }

  realize(): void {
    if (this.#isLoaded) return;
    this.#isLoaded = true;
    this.#builder.complete(() => {
      this.#made = this.#builder.value(this.#plan);
      if (this.#made !== undefined) this.#place.put(this.#made);
    });
  }

  unload(): void {
    if (this.#made !== undefined) this.#place.take(this.#made);
    this.#isLoaded = false;
    this.#made = undefined;
    for (const name of namesIn(this.#plan)) this.#builder.stamp.scope.unregister(name);
  }
}

/** `x:Load`: the object is made when something finds it by name, or while its binding is true. */
export function defer(plan: ObjectPlan, parent: object, place: Place, site: Builder): void {
  const deferral = new Deferral(plan, place, site.fork());
  for (const name of namesIn(plan)) site.stamp.scope.defer(name, deferral);
  if (plan.load)
    follow(buildCompiledBinding(plan.load, site), parent, site, (isWanted) =>
      isWanted ? deferral.realize() : deferral.unload(),
    );
}
