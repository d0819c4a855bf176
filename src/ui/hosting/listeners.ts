import { pascalCase } from '../../foundation/names.js';
import type { EventKey } from '../../properties/define.js';
import { handledToo, routeOf } from '../input/routing.js';
import { Control } from '../templates/control.js';
import type { UIElement } from '../tree/ui-element.js';

/** Whether a handler or an override would hear the event from `source`. If not, the browser keeps the gesture. */
export function isHeard(source: UIElement, event: EventKey): boolean {
  const method = `on${pascalCase(event.name)}`;
  return routeOf(source).some(
    (element) =>
      [event, handledToo(event)].some((key) => element.$events?.get(key)?.$handlers.length) ||
      (element instanceof Control && Reflect.get(element, method) !== Reflect.get(Control.prototype, method)),
  );
}

/** Whether the event happened in a node that matches the selector. */
export function isWithin({ target }: Event, selector: string): boolean {
  return (target as Element).closest(selector) !== null;
}
