import { inputEvents } from '../input/input-events.js';
import { raiseAlong, routeOf } from '../input/routing.js';
import { modifiersOf, virtualKeyOf } from '../input/virtual-key.js';
import { elementAt } from '../rendering/visual.js';
import type { XamlRoot } from '../tree/xaml-root.js';

/** Turns the DOM's key and focus events in `top` into a window's, until `signal` aborts. */
export function listenToKeyboard(root: XamlRoot, top: HTMLElement, signal: AbortSignal): void {
  const focus = root.$focus;
  const [entrance, exit] = [edge(), edge()];
  top.before(entrance);
  top.after(exit);
  /** The Tab key that is being pressed somewhere else in the page. */
  let outerTab: KeyboardEvent | undefined;

  const onKey = (event: KeyboardEvent) => {
    // These keys belong to the input method.
    if (event.isComposing) return;
    const isDown = event.type === 'keydown';
    const holder = elementAt(event.target);
    const source = holder === root.$top ? (root.content ?? holder) : holder;
    const route = routeOf(source);
    const key = virtualKeyOf(event);
    const keyStatus = { wasKeyDown: event.repeat || !isDown, isMenuKeyDown: event.altKey };
    const args = { key, originalKey: key, keyModifiers: modifiersOf(event), keyStatus };
    const routed = { ...args, originalSource: source, handled: false };
    raiseAlong(route.toReversed(), isDown ? inputEvents.previewKeyDown : inputEvents.previewKeyUp, routed);
    raiseAlong(route, isDown ? inputEvents.keyDown : inputEvents.keyUp, routed);
    if (routed.handled) return event.preventDefault();
    if (!isDown || key !== 'Tab' || event.ctrlKey || event.altKey || event.metaKey) return;

    const link = focus.focused ? undefined : holder?.$innerTabStops().find((stop) => stop === event.target);
    if (link ? focus.move(event.shiftKey, holder, link) : focus.move(event.shiftKey)) event.preventDefault();
    // The browser goes on from the edge to whatever the page has next.
    else (event.shiftKey ? entrance : exit).focus({ preventScroll: true });
  };
  top.addEventListener('keydown', onKey, { signal });
  top.addEventListener('keyup', onKey, { signal });

  top.addEventListener(
    'focusin',
    ({ target }) => {
      const element = elementAt(target);
      if (element === focus.focused) return;
      // The browser enters at the first node, which TabIndex may not put first.
      const tab = outerTab?.isTrusted && performance.now() - outerTab.timeStamp < 100 ? outerTab : undefined;
      outerTab = undefined;
      if (tab && focus.move(tab.shiftKey)) return;
      focus.record(element?.isTabStop ? element : undefined, focus.isKeyboardInUse ? 'Keyboard' : 'Pointer');
    },
    { signal },
  );
  top.addEventListener(
    'focusout',
    ({ target, relatedTarget }) => {
      const isLeaving = !top.contains(relatedTarget as Node | null) && elementAt(target) === focus.focused;
      if (isLeaving) focus.record(undefined, 'Unfocused');
    },
    { signal },
  );

  const early = { signal, capture: true };
  document.addEventListener('pointerdown', () => (focus.isKeyboardInUse = false), early);
  document.addEventListener(
    'keydown',
    (event) => {
      focus.isKeyboardInUse = true;
      outerTab = event.key === 'Tab' && !event.composedPath().includes(top) ? event : undefined;
    },
    early,
  );
}

function edge(): HTMLElement {
  const node = document.createElement('div');
  node.tabIndex = -1;
  return node;
}
