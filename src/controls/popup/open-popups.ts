/** The popups that are open on the page, which share its Escape key. */
import type { Popup } from './popup.js';

const stack: Popup[] = [];

/** Topmost first. */
export function openPopups(): Popup[] {
  return stack.toReversed();
}

export function notePopupOpened(popup: Popup): void {
  stack.push(popup);
  globalThis.document?.addEventListener('keydown', onKeyDown);
}

export function notePopupClosed(popup: Popup): void {
  stack.splice(stack.indexOf(popup), 1);
  if (!stack.length) globalThis.document?.removeEventListener('keydown', onKeyDown);
}

/** Hears the key last, so whatever has the focus may keep it. */
function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
  const popup = openPopups().find((open) => open.$blocksInput || open.$closesOnEscape);
  if (!popup) return;
  event.preventDefault();
  popup.$dismiss();
}
