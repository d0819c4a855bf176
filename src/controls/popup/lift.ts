import { Border } from '../../ui/panels/border.js';
import type { Popup } from './popup.js';

/** Puts a popup between a template's `Container` and what that holds. */
export function liftIntoPopup(container: unknown, popup: Popup): void {
  if (!(container instanceof Border)) return;
  const { child } = container;
  if (popup.$parent instanceof Border) popup.$parent.child = null;
  container.child = popup;
  popup.child = child;
}
