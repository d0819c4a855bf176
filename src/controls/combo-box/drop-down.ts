import { Size } from '../../foundation/geometry.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { keptOn } from '../popup/placement.js';
import type { Popup } from '../popup/popup.js';

const GAP = 4;

/** The popup of a ComboBox: at least as wide as the box, and below it unless there is more room above. */
export class DropDown {
  readonly #popup: Popup;
  #most = Infinity;

  constructor(popup: Popup, box: UIElement, on: { opened(): void; closed(): void }) {
    this.#popup = popup;
    popup.isLightDismissEnabled = true;
    if (box instanceof FrameworkElement) popup.placementTarget = box;
    popup.opened.add(() => on.opened());
    popup.closed.add(() => on.closed());
    Object.assign(popup.$behavior, { takesFocus: false, hasShadow: true });
    popup.$behavior.place = (target, desired, screen) => {
      const above = target.y - GAP;
      const below = screen.height - target.y - target.height - GAP;
      const isBelow = desired.height <= below || below >= above;
      const size = new Size(
        Math.max(desired.width, target.width),
        Math.min(desired.height, isBelow ? below : above),
      );
      this.#limit(Math.max(above, below));
      const y = isBelow ? screen.height - below : above - size.height;
      return keptOn(screen, { x: target.x, y, ...size });
    };
  }

  show(isOpen: boolean, maxHeight: number): void {
    this.#most = maxHeight;
    this.#limit(maxHeight);
    this.#popup.isOpen = isOpen;
  }

  #limit(room: number): void {
    const { child } = this.#popup;
    if (child instanceof FrameworkElement) child.maxHeight = Math.max(0, Math.min(room, this.#most));
  }
}
