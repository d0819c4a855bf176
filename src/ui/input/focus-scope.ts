import type { UIElement } from '../tree/ui-element.js';
import type { XamlRoot } from '../tree/xaml-root.js';
import { focusing, type FocusState } from './focus-properties.js';
import { inputEvents } from './input-events.js';
import { raiseAlong, routeOf } from './routing.js';
import { isFocusable, nextStop, type TabStop } from './tab-order.js';

let latest: WeakRef<FocusScope> | undefined;

/** The scope of the window that last had the focus. */
export function latestFocusScope(): FocusScope | undefined {
  return latest?.deref();
}

/** A window's focus. The DOM's own follows it, and tells it when the user or the browser has moved. */
export class FocusScope {
  focused: UIElement | undefined;
  /** Where the focus rectangle is drawn: on the focused element, or on a part of its template. */
  ringed: UIElement | undefined;
  /** Whether the user last used the keyboard, in which case focus that code moves is shown too. */
  isKeyboardInUse = false;
  readonly #root: XamlRoot;

  constructor(root: XamlRoot) {
    this.#root = root;
  }

  request(element: UIElement, state: FocusState): boolean {
    if (state === 'Unfocused' || !isFocusable(element)) return false;
    this.record(element, state === 'Programmatic' && this.isKeyboardInUse ? 'Keyboard' : state);
    const follow = () => {
      if (this.focused === element) element.$visual?.control.focus({ preventScroll: state === 'Pointer' });
    };
    // At once, since a phone shows its keyboard only during a gesture; and again, for a node not yet shown.
    follow();
    this.#root.$afterPaint(follow);
    return true;
  }

  /** Notes where the focus is, and raises the events. */
  record(element: UIElement | undefined, state: FocusState): void {
    const previous = this.focused;
    this.focused = element;
    if (element) latest = new WeakRef(this);
    this.ringed?.$invalidatePaint();
    this.ringed = state === 'Keyboard' && element?.useSystemFocusVisuals ? element.$focusTarget : undefined;
    this.ringed?.$invalidatePaint();
    if (previous !== element) previous?.$setCurrent(focusing.focusState, 'Unfocused');
    element?.$setCurrent(focusing.focusState, state);
    if (previous === element) return;
    raiseAlong(routeOf(previous), inputEvents.lostFocus, { originalSource: previous });
    if (this.focused === element)
      raiseAlong(routeOf(element), inputEvents.gotFocus, { originalSource: element });
  }

  /** Moves to the next or previous tab stop, and tells whether there was one. */
  move(backwards: boolean, holder = this.focused, from: TabStop | undefined = holder): boolean {
    const next = nextStop(this.#root.$top, backwards, holder, from);
    if (next && '$box' in next) return this.request(next, 'Keyboard');
    next?.focus();
    return next !== undefined;
  }

  /** Takes the focus from a subtree that is leaving, hidden or disabled. A keyboard user goes on from there. */
  revokeWithin(subtree: UIElement): void {
    const { focused } = this;
    if (!focused || !subtree.$contains(focused)) return;
    this.record(undefined, 'Unfocused');
    this.#root.$afterPaint(() => {
      if (this.focused) return;
      const hasMoved =
        this.isKeyboardInUse && (this.move(false, focused.$root && focused) || this.move(false));
      if (!hasMoved) this.#root.$top.$visual?.node.focus({ preventScroll: true });
    });
  }
}
