import type { Attributes } from '../rendering/visual.js';
import type { UIElement } from '../tree/ui-element.js';

let lastId = 0;

export function writeAttributes(element: UIElement, attributes: Attributes): void {
  Object.assign((element.$attributes ??= {}), attributes);
  element.$invalidatePaint();
}

/** An id for one DOM node to refer to an element's by. */
export function idOf(element: UIElement): string {
  if (!element.$attributes?.id) writeAttributes(element, { id: `x${++lastId}` });
  return String(element.$attributes?.id);
}
