import { guard } from './guard.js';
import { untracked } from './signal.js';

/** Declared as a method so that a handler may name a narrower sender. */
export type EventHandler<Sender, Args> = { handle(sender: Sender, args: Args): void }['handle'];

/** A list of handlers. One added or removed while the event is raised takes effect from the next time. */
export class TypedEvent<Sender = unknown, Args = unknown> {
  #handlers: readonly EventHandler<Sender, Args>[] = [];

  /** Returns a function that removes the handler. */
  add(handler: EventHandler<Sender, Args>): () => void {
    this.#handlers = this.#handlers.concat(handler);
    let isAdded = true;
    return () => {
      if (isAdded) this.remove(handler);
      isAdded = false;
    };
  }

  remove(handler: EventHandler<Sender, Args>): void {
    const index = this.#handlers.lastIndexOf(handler);
    this.#handlers = this.#handlers.filter((_, position) => position !== index);
  }

  /** Calls every handler. One that throws is reported, and the rest still run. */
  invoke(sender: Sender, args: Args): void {
    for (const handler of this.#handlers) guard(() => untracked(() => handler(sender, args)));
  }

  get $handlers(): readonly EventHandler<Sender, Args>[] {
    return this.#handlers;
  }
}
