import { inputEvents, VirtualKeyModifiers } from '../input/input-events.js';
import { raiseAlong, routeOf } from '../input/routing.js';
import { nextStop } from '../input/tab-order.js';
import { modifiersOf, virtualKeyOf } from '../input/virtual-key.js';
import { elementAt } from '../rendering/dom-box.js';
import type { XamlRoot } from '../tree/xaml-root.js';
import { requestContext } from './context-request.js';
import { isWithin } from './listeners.js';

/** The keys that a text field uses up, as selectors for the fields that do. */
const EDITING_KEYS: readonly (readonly [RegExp, string])[] = [
  [/^(Left|Right|Home|End|Back|Delete)$/, '.editor'],
  [/^(Up|Down|Enter)$/, 'textarea,[aria-multiline=true]'],
];

/** Turns the DOM's key and focus events in `top` into a window's, until `signal` aborts. */
export function listenToKeyboard(root: XamlRoot, top: HTMLElement, signal: AbortSignal): void {
  const focus = root.$focus;
  let isLeaving = false;
  /** Tab comes in by an edge, so that TabIndex decides where it lands, and goes on from one to the page. */
  const edge = (isLast: boolean) => {
    const node = document.createElement('div');
    node.tabIndex = 0;
    node.onfocus = () => void (isLeaving || focus.move(isLast));
    return node;
  };
  const [entrance, exit] = [edge(false), edge(true)];
  top.before(entrance);
  top.after(exit);

  const onKey = (event: KeyboardEvent) => {
    // These keys belong to the input method. Safari sends the last of them after the composition has ended.
    if (event.isComposing || event.keyCode === 229) return;
    const isDown = event.type === 'keydown';
    const holder = elementAt(event.target);
    const source = holder === root.$top ? (root.content ?? holder) : holder;
    const route = routeOf(source);
    const key = virtualKeyOf(event);
    const keyStatus = { wasKeyDown: event.repeat || !isDown, isMenuKeyDown: event.altKey };
    const args = { key, originalKey: key, $text: event.key, keyModifiers: modifiersOf(event), keyStatus };
    const routed = { ...args, originalSource: source, handled: false };
    raiseAlong(route.toReversed(), isDown ? inputEvents.previewKeyDown : inputEvents.previewKeyUp, routed);
    const bubbling = isDown ? inputEvents.keyDown : inputEvents.keyUp;
    raiseAlong(route.slice(0, 1), bubbling, routed);
    const isEditing =
      isDown &&
      !routed.handled &&
      !event.altKey &&
      EDITING_KEYS.some(([keys, field]) => keys.test(key) && isWithin(event, field));
    routed.handled ||= isEditing;
    raiseAlong(route.slice(1), bubbling, routed);
    const asksForMenu =
      key === 'Application' || (key === 'F10' && args.keyModifiers === VirtualKeyModifiers.Shift);
    if (isDown && asksForMenu) routed.handled ||= requestContext(source);
    if (routed.handled && !isEditing) return event.preventDefault();
    if (!isDown || key !== 'Tab' || event.ctrlKey || event.altKey || event.metaKey) return;

    const from = focus.focused ?? (holder === root.$top ? undefined : holder);
    const link = from?.$innerTabStops().find((stop) => stop === event.target);
    if (focus.move(event.shiftKey, from, link)) return event.preventDefault();
    isLeaving = true;
    (event.shiftKey ? entrance : exit).focus({ preventScroll: true });
    isLeaving = false;
  };
  top.addEventListener('keydown', onKey, { signal });
  top.addEventListener('keyup', onKey, { signal });

  top.addEventListener(
    'focusin',
    ({ target }) => {
      const element = elementAt(target);
      if (element === focus.focused) return;
      focus.record(element?.isTabStop ? element : undefined, focus.isKeyboardInUse ? 'Keyboard' : 'Pointer');
    },
    { signal },
  );
  top.addEventListener(
    'focusout',
    ({ target, relatedTarget }) => {
      const isLost = !top.contains(relatedTarget as Node | null) && elementAt(target) === focus.focused;
      if (isLost) focus.record(undefined, 'Unfocused');
    },
    { signal },
  );

  const early = { signal, capture: true };
  document.addEventListener('pointerdown', () => (focus.isKeyboardInUse = false), early);
  document.addEventListener(
    'keydown',
    (event) => {
      focus.isKeyboardInUse ||= !(event.ctrlKey || event.altKey || event.metaKey);
      // Tab passes over a window with nothing to stop at.
      if (event.key === 'Tab' && !focus.focused)
        entrance.tabIndex = exit.tabIndex = nextStop(root.$top, false) ? 0 : -1;
    },
    early,
  );
}
