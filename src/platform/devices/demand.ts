/** Hardware is on only while the app wants it, and is not suspended. */
import { lifecycle } from '../../app/lifecycle/lifecycle.js';
import { type EventHandler, TypedEvent } from '../../foundation/event.js';

export type Stop = () => void;

export class Demand {
  readonly #start: () => Stop;
  #stop: Stop | undefined;
  #following: Stop[] = [];

  /** `start` must not call back before it has returned. */
  constructor(start: () => Stop) {
    this.#start = start;
  }

  get isWanted(): boolean {
    return this.#following.length > 0;
  }

  set isWanted(isWanted: boolean) {
    if (isWanted === this.isWanted) return;
    for (const stop of this.#following.splice(0)) stop();
    if (isWanted) {
      lifecycle.listen();
      this.#following = [lifecycle.suspended, lifecycle.resuming].map((step) => step.add(() => this.renew()));
    }
    this.renew();
  }

  /** Starts afresh, as after a change of settings. */
  renew(): void {
    this.#stop?.();
    this.#stop = this.isWanted && !lifecycle.isSuspended ? this.#start() : undefined;
  }
}

/** An event that tells its owner when a handler comes or goes. */
export class DemandingEvent<Sender, Args> extends TypedEvent<Sender, Args> {
  readonly #changed: () => void;

  constructor(changed: () => void) {
    super();
    this.#changed = changed;
  }

  override add(handler: EventHandler<Sender, Args>): () => void {
    const remove = super.add(handler);
    this.#changed();
    return remove;
  }

  override remove(handler: EventHandler<Sender, Args>): void {
    super.remove(handler);
    this.#changed();
  }
}

export function hasHandlers(...events: { readonly $handlers: readonly unknown[] }[]): boolean {
  return events.some(({ $handlers }) => $handlers.length > 0);
}
