import type { EventKey } from '../../properties/define.js';
import { inputEvents, type PointerRoutedEventArgs } from '../input/input-events.js';
import { raiseAlong, routeOf } from '../input/routing.js';
import { elementAt } from '../rendering/dom-box.js';
import type { UIElement } from '../tree/ui-element.js';
import type { XamlRoot } from '../tree/xaml-root.js';
import { isHeard, isWithin } from './listeners.js';
import { type AnyPointerEvent, pointerArgs } from './pointer-args.js';
import { TapRecognizer } from './tap-recognizer.js';

interface Contact {
  readonly event: PointerEvent;
  /** The elements that the pointer is over, innermost first. */
  readonly over: readonly UIElement[];
}

/** The latest press. */
interface Press {
  readonly source: UIElement;
  /** What had the focus before it. */
  readonly focused: UIElement | undefined;
  /** Whether the app follows the finger, so that the browser must not scroll the page by it. */
  readonly isDrag: boolean;
}

/** Turns the DOM's pointer events in one window into routed events, with one listener of each kind. */
export class PointerInput {
  readonly #root: XamlRoot;
  readonly #top: HTMLElement;
  readonly #taps: TapRecognizer;
  readonly #contacts = new Map<number, Contact>();
  #lastPress: Press | undefined;
  #lastRelease = -Infinity;

  constructor(root: XamlRoot, top: HTMLElement, signal: AbortSignal) {
    this.#root = root;
    this.#top = top;
    this.#taps = new TapRecognizer(top);
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ) => top.addEventListener(type, listener, { signal, passive: false });
    on('pointerdown', (event) => this.#press(event));
    on('pointerover', (event) => this.#hover(event));
    on('pointermove', (event) => this.#move(event));
    on('pointerup', (event) => this.#release(event));
    on('pointercancel', (event) => this.#cancel(event));
    on('pointerleave', (event) => this.#leave(event));
    on('touchmove', (event) => this.#lastPress?.isDrag && event.cancelable && event.preventDefault());
    on('wheel', (event) => this.#wheel(event));
    on('click', (event) => this.#click(event));
    on('contextmenu', (event) => this.#taps.contextMenu(event, this.#hit(event)));
    on('mousedown', (event) => this.#aimFocus(event));
    root.$captures.onChange = (pointerId, loser) => this.#captureChanged(pointerId, loser);
    signal.addEventListener('abort', () => this.#taps.cancel());
  }

  #press(event: PointerEvent): void {
    const source = this.#hover(event);
    const { focused } = this.#root.$focus;
    this.#taps.pressed(event, source);
    // A link keeps its press from any button around it.
    this.#raise(routeOf(source), inputEvents.pointerPressed, event, isWithin(event, 'a'));
    const isDrag = isHeard(source, inputEvents.pointerMoved) && !isWithin(event, '.overflows,.editor');
    this.#lastPress = { source, focused, isDrag };
  }

  #move(event: PointerEvent): void {
    this.#taps.moved(event);
    this.#raise(routeOf(this.#hover(event)), inputEvents.pointerMoved, event);
  }

  #release(event: PointerEvent): void {
    this.#lastRelease = event.timeStamp;
    this.#raise(routeOf(this.#hover(event)), inputEvents.pointerReleased, event);
    this.#taps.released(event);
    this.#dropCapture(event);
  }

  #cancel(event: PointerEvent): void {
    const { pointerId } = event;
    const source = this.#root.$captures.ownerOf(pointerId) ?? this.#contacts.get(pointerId)?.over[0];
    this.#taps.cancel();
    this.#raise(routeOf(source), inputEvents.pointerCanceled, event);
    this.#dropCapture(event);
  }

  #leave(event: PointerEvent): void {
    this.#moveOver([], event);
    if (!this.#root.$captures.ownerOf(event.pointerId)) this.#contacts.delete(event.pointerId);
  }

  #wheel(event: WheelEvent): void {
    if (this.#raise(routeOf(this.#hit(event)), inputEvents.pointerWheelChanged, event))
      event.preventDefault();
  }

  /** A click that no pointer made comes from a screen reader, voice control or a script. */
  #click(event: MouseEvent): void {
    // A phone may wait for a second tap before it sends the click.
    const isFromPointer = event.timeStamp - this.#lastRelease < (event.detail ? 1000 : 50);
    this.#lastRelease = -Infinity;
    if (isFromPointer || isWithin(event, 'a,.editor,.bar')) return;
    const route = routeOf(this.#hit(event));
    if (route.every((element) => element.$isEnabled)) route.some((step) => step.$invoke());
  }

  /** The browser is about to focus the nearest node that can have it, which is not always what XAML would. */
  #aimFocus(event: MouseEvent): void {
    const hit = this.#hit(event);
    const press = this.#lastPress;
    this.#lastPress = undefined;
    // To refuse the press would be to refuse the drag.
    if (isWithin(event, '[draggable=true]')) return;
    // The app has answered the press already. After a finger, even a Click has come first.
    const isSettled = press && (press.focused !== this.#root.$focus.focused || press.source !== hit);
    if (isSettled || !hit.allowFocusOnInteraction) return event.preventDefault();
    // A press on the frame around a field is meant for the field.
    const stop = routeOf(hit).find((element) => element.isTabStop);
    const visual = stop?.$visual;
    if (!visual || visual.control === visual.node || visual.control.contains(event.target as Node)) return;
    event.preventDefault();
    stop.focus('Pointer');
  }

  #hit({ target }: Event): UIElement {
    return elementAt(target) ?? this.#root.$top;
  }

  /** Raises PointerEntered and PointerExited, and returns the element that the pointer's events go to. */
  #hover(event: PointerEvent): UIElement {
    const owner = this.#root.$captures.ownerOf(event.pointerId);
    // The browser gives a captured pointer or a finger the same target wherever it is.
    const isRetargeted =
      (owner && event.target === this.#top) ||
      (event.pointerType === 'touch' && event.type !== 'pointerdown');
    const shadow = this.#top.getRootNode() as ShadowRoot;
    const hit = isRetargeted
      ? elementAt(shadow.elementFromPoint(event.clientX, event.clientY))
      : this.#hit(event);
    const route = routeOf(hit);
    this.#moveOver(
      owner ? route.filter((element) => element.$contains(owner) || owner.$contains(element)) : route,
      event,
    );
    return owner ?? hit ?? this.#root.$top;
  }

  #moveOver(over: readonly UIElement[], event: PointerEvent): void {
    const before = this.#contacts.get(event.pointerId)?.over ?? [];
    this.#contacts.set(event.pointerId, { event, over });
    const left = before.filter((element) => !over.includes(element));
    const entered = over.filter((element) => !before.includes(element));
    this.#raise(left, inputEvents.pointerExited, event);
    this.#raise(entered, inputEvents.pointerEntered, event);
  }

  #dropCapture(event: PointerEvent): void {
    const owner = this.#root.$captures.ownerOf(event.pointerId);
    if (owner) this.#root.$captures.release(owner, event);
  }

  #captureChanged(pointerId: number, loser: UIElement | undefined): void {
    try {
      // So that the pointer is still heard outside the window.
      if (this.#root.$captures.ownerOf(pointerId)) this.#top.setPointerCapture(pointerId);
      else this.#top.releasePointerCapture(pointerId);
    } catch {
      // The browser knows no such pointer: it has gone, or assistive technology made it up.
    }
    const event = this.#contacts.get(pointerId)?.event;
    if (event) this.#raise(routeOf(loser), inputEvents.pointerCaptureLost, event);
  }

  /** Tells whether the event was handled. */
  #raise(
    route: readonly UIElement[],
    key: EventKey<PointerRoutedEventArgs>,
    event: AnyPointerEvent,
    isHandled = false,
  ): boolean {
    if (!route.length) return false;
    const args = pointerArgs(event, this.#top, route[0]);
    args.handled = isHandled;
    raiseAlong(route, key, args);
    return args.handled;
  }
}
