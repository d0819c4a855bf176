import { NO_SIZE, type Rect, type Size } from '../../foundation/geometry.js';
import type { UIElement } from '../tree/ui-element.js';

export class LayoutInformation {
  /** The rectangle that the parent arranged the element in, margin included. */
  static getLayoutSlot(element: UIElement): Rect {
    return element.$box.roundedSlot;
  }

  /** The size that the parent last measured the element with. */
  static getAvailableSize(element: UIElement): Size {
    return element.$box.available ?? NO_SIZE;
  }
}
