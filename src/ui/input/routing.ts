import { guard } from '../../foundation/guard.js';
import { untracked } from '../../foundation/signal.js';
import type { EventKey } from '../../properties/define.js';
import type { UIElement } from '../tree/ui-element.js';

const insistentKeys = new Map<EventKey, object>();

/** The key for an event's handlers that want to hear it even when it is handled. */
export function handledToo(event: EventKey): object {
  if (!insistentKeys.has(event)) insistentKeys.set(event, {});
  return insistentKeys.get(event) as object;
}

/** An element, then its ancestors. */
export function routeOf(source: UIElement | undefined): UIElement[] {
  const route = [];
  for (let element = source; element; element = element.$parent) route.push(element);
  return route;
}

/** Raises an event on each element in turn. Once it is handled, only handlers that insist hear it. */
export function raiseAlong<Args extends object>(
  route: readonly UIElement[],
  event: EventKey<Args>,
  args: NoInfer<Args> & { handled?: boolean },
): void {
  for (const element of route) {
    if (!args.handled) guard(() => untracked(() => element.$onRouted(event, args)));
    if (!element.$events) continue;
    for (const handler of element.$events.get(event)?.$handlers ?? []) {
      if (!args.handled) guard(() => untracked(() => handler(element as never, args as never)));
    }
    element.$raise<Args>(handledToo(event), args);
  }
}
