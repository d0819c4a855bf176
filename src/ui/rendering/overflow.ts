import { Rect } from '../../foundation/geometry.js';
import { transformBounds } from '../../foundation/matrix.js';
import type { UIElement } from '../tree/ui-element.js';
import { drawing } from './drawing-properties.js';

/** Whether all that is inside the element is drawn within its bounds, as things are now. */
export function staysInBounds(element: UIElement): boolean {
  const { width, height } = element.$box.size;
  return staysWithin(element, 0, 0, width, height);
}

/** The limits are in the element's own coordinates. */
function staysWithin(element: UIElement, left: number, top: number, right: number, bottom: number): boolean {
  const overflow = element.$overflow;
  if (overflow) return overflow === 'clips';
  if (element.$adorners) return false;
  return element.$children.every((child) => {
    if (child.$isCollapsed) return true;
    const { $store: store, $box: box } = child;
    if (store.get(drawing.projection) ?? store.get(drawing.transform3D) ?? store.get(drawing.shadow))
      return false;
    const matrix = child.$transform();
    const turned = matrix && transformBounds(matrix, new Rect(0, 0, box.size.width, box.size.height));
    const x = box.x + (turned?.x ?? 0);
    const y = box.y + (turned?.y ?? 0);
    const { width, height } = turned ?? box.size;
    if (x < left || y < top || x + width > right || y + height > bottom) return false;
    return turned ? staysInBounds(child) : staysWithin(child, left - x, top - y, right - x, bottom - y);
  });
}
