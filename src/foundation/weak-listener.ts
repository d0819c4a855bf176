import type { EventHandler } from './event.js';

/** The part of an event that a listener needs, so that users' own event classes serve too. */
export interface Listenable<Args> {
  add(handler: EventHandler<unknown, Args>): unknown;
  remove(handler: EventHandler<unknown, Args>): void;
}

let departures: FinalizationRegistry<() => void> | undefined;

/**
 * Listens to an event of something that may outlive `listener`, without keeping it alive.
 * `react` must not capture the listener: pass a module-level or static function. Returns a function that stops.
 */
export function listenWeakly<Listener extends object, Args>(
  event: Listenable<Args>,
  listener: Listener,
  react: (listener: Listener, args: Args) => void,
): () => void {
  const reference = new WeakRef(listener);
  const handler = (_: unknown, args: Args) => {
    const living = reference.deref();
    if (living) react(living, args);
  };
  const stop = () => {
    event.remove(handler);
    departures?.unregister(reference);
  };
  event.add(handler);
  (departures ??= new FinalizationRegistry((cleanUp) => cleanUp())).register(listener, stop, reference);
  return stop;
}
