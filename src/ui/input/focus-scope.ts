import { theming } from '../resources/theme.js';
import type { UIElement } from '../tree/ui-element.js';
import type { XamlRoot } from '../tree/xaml-root.js';
import { bringIntoViewOnFocusChange, focusing, type FocusState } from './focus-properties.js';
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
  #stopFollowingTheme: (() => void) | undefined;

  constructor(root: XamlRoot) {
    this.#root = root;
  }

  request(element: UIElement, state: FocusState): boolean {
    if (state === 'Unfocused' || !isFocusable(element)) return false;
    this.record(element, state === 'Programmatic' && this.isKeyboardInUse ? 'Keyboard' : state);
    const follow = () => this.focused === element && element.$visual?.control.focus({ preventScroll: true });
    // At once, since a phone shows its keyboard only during a gesture; and again, for a node not yet shown.
    follow();
    this.#root.$afterPaint(follow);
    const mayScroll = routeOf(element).every(({ $store }) => $store.get(bringIntoViewOnFocusChange));
    if (state !== 'Pointer' && mayScroll) element.startBringIntoView();
    return true;
  }

  /** Notes where the focus is, and raises the events. */
  record(element: UIElement | undefined, state: FocusState): void {
    const previous = this.focused;
    this.focused = element;
    if (element) latest = new WeakRef(this);
    this.#ring(state === 'Keyboard' && element?.useSystemFocusVisuals ? element.$focusTarget : undefined);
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
    // What is drawn still has the order that the tree had.
    const drawn = subtree.$visual?.box;
    const siblings = drawn?.parent?.children;
    const sibling = drawn && siblings?.[siblings.indexOf(drawn) + 1]?.element;
    const landmarks = [focused, sibling, ...routeOf(subtree.$parent)];
    this.record(undefined, 'Unfocused');
    this.#root.$afterPaint(() => {
      const top = this.#root.$top.$visual?.node;
      if (this.focused || (top && isFocusElsewhere(top))) return;
      const from = landmarks.find((element) => element?.$root === this.#root);
      const hasMoved =
        this.isKeyboardInUse &&
        ((from && from === sibling && this.request(from, 'Keyboard')) ||
          this.move(false, from) ||
          this.move(true, from));
      if (!hasMoved) top?.focus({ preventScroll: true });
    });
  }

  #ring(element: UIElement | undefined): void {
    const repaint = () => this.ringed?.$invalidatePaint();
    repaint();
    this.#stopFollowingTheme?.();
    this.ringed = element;
    this.#stopFollowingTheme = element?.$event(theming.actualTheme).add(repaint);
    repaint();
  }
}

/** Whether something in the page, outside the window, has taken the focus. */
function isFocusElsewhere(top: HTMLElement): boolean {
  return document.activeElement !== document.body && !(top.getRootNode() as ShadowRoot).activeElement;
}
