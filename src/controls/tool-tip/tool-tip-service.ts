import { attached, define } from '../../properties/define.js';
import { writeAttributes } from '../../ui/automation/dom-id.js';
import type { PointerRoutedEventArgs } from '../../ui/input/input-events.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { PlacementMode, type TipSite, ToolTip } from './tool-tip.js';

const SHOW_DELAY = 800;
/** From one tip to the next, there is hardly a wait. */
const RESHOW_DELAY = 100;
/** Long enough for the pointer to cross from the element to its tip, which then stays. */
const HIDE_DELAY = 200;

const triggers = new WeakMap<UIElement, Trigger>();
/** One tip shows at a time. */
let shown: ToolTip | undefined;
let showTimer: ReturnType<typeof setTimeout> | undefined;
/** The element that `showTimer` runs for. */
let waiting: UIElement | undefined;
let hideTimer: ReturnType<typeof setTimeout> | undefined;
/** An event that reaches several elements with tips belongs to the innermost, which hears it first. */
let claimed: WeakRef<object> | undefined;

function hide(): void {
  clearTimeout(hideTimer);
  shown?.$setCurrent(ToolTip.isOpenProperty, false);
  shown = undefined;
}

function hideSoon(): void {
  clearTimeout(hideTimer);
  if (shown) hideTimer = setTimeout(hide, HIDE_DELAY);
}

function stay(): void {
  clearTimeout(hideTimer);
}

/** Opens one element's tip when the pointer rests on it, the keyboard reaches it, or a finger holds it. */
class Trigger {
  readonly #element: FrameworkElement;
  #tip: ToolTip | undefined;
  /** The tip that is made for content that is not one. */
  #wrapper: ToolTip | undefined;
  #lastMove: PointerRoutedEventArgs | undefined;
  #description: string | undefined;
  /** Added only under a mouse or pen: a finger does not scroll by an element that follows it. */
  readonly #follow = (_: unknown, args: PointerRoutedEventArgs) => (this.#lastMove = args);

  constructor(element: FrameworkElement) {
    this.#element = element;
    element.addHandler(UIElement.pointerEnteredEvent, (_, args) => this.#entered(args), true);
    element.addHandler(UIElement.pointerExitedEvent, () => this.#cancel(hideSoon), true);
    element.addHandler(UIElement.pointerPressedEvent, () => this.#cancel(hide), true);
    element.lostFocus.add(() => this.#cancel(hide));
    element.gotFocus.add(() => element.focusState === 'Keyboard' && this.#showAfter(SHOW_DELAY));
    element.holding.add((_, args) => {
      if (args.holdingState !== 'Started') this.#cancel(hideSoon);
      else if (isFirstToHear(args)) this.#show();
    });
  }

  changed(content: unknown): void {
    const element = this.#element;
    if (content instanceof ToolTip) this.#adopt(content);
    else if (this.#wrapper) this.#wrapper.content = content;
    if (shown && shown === this.#tip && (content === null || content === '')) hide();
    const text = content instanceof ToolTip ? content.content : content;
    // AutomationProperties.HelpText comes first.
    if (element.$attributes?.['aria-description'] !== this.#description) return;
    this.#description = (typeof text === 'string' && text) || undefined;
    writeAttributes(element, { 'aria-description': this.#description });
  }

  #entered(args: PointerRoutedEventArgs): void {
    if (args.pointer.pointerDeviceType === 'Touch' || !isFirstToHear(args)) return;
    this.#lastMove = args;
    this.#element.addHandler(UIElement.pointerMovedEvent, this.#follow, true);
    if (shown?.isOpen && shown === this.#tip) stay();
    else this.#showAfter(shown?.isOpen ? RESHOW_DELAY : SHOW_DELAY);
  }

  #showAfter(delay: number): void {
    clearTimeout(showTimer);
    showTimer = setTimeout(() => this.#show(), delay);
    waiting = this.#element;
  }

  #cancel(close: () => void): void {
    this.#lastMove = undefined;
    this.#element.removeHandler(UIElement.pointerMovedEvent, this.#follow);
    if (waiting === this.#element) {
      clearTimeout(showTimer);
      waiting = undefined;
    }
    if (shown === this.#tip) close();
  }

  #show(): void {
    const content = this.#element.getValue(members.toolTip);
    hide();
    waiting = undefined;
    if (content === null || content === '' || !this.#element.$root) return;
    const tip = content instanceof ToolTip ? content : (this.#wrapper ??= new ToolTip());
    if (tip !== content) tip.content = content;
    if (!tip.isEnabled) return;
    shown = this.#adopt(tip);
    tip.$setCurrent(ToolTip.isOpenProperty, true);
  }

  #adopt(tip: ToolTip): ToolTip {
    if (!tip.$site) {
      tip.pointerEntered.add(stay);
      tip.pointerExited.add(hideSoon);
    }
    tip.$site = () => this.#site();
    return (this.#tip = tip);
  }

  #site(): TipSite {
    const element = this.#element;
    const target = element.getValue(members.placementTarget) ?? element;
    const pointer = target === element ? this.#lastMove?.getCurrentPoint(element).position : undefined;
    const placement = element.$store.has(members.placement) ? element.getValue(members.placement) : undefined;
    return { target, placement, pointer };
  }
}

function isFirstToHear(args: object): boolean {
  if (claimed?.deref() === args) return false;
  claimed = new WeakRef(args);
  return true;
}

function toolTipProperty() {
  const toolTip = attached(Object, null);
  toolTip.$changed = (element, { newValue }) => {
    if (!(element instanceof FrameworkElement)) return;
    if (!triggers.has(element)) triggers.set(element, new Trigger(element));
    triggers.get(element)?.changed(newValue);
  };
  return toolTip;
}

const members = {
  /** Text, an element, or a ToolTip. */
  toolTip: /* @__PURE__ */ toolTipProperty(),
  placement: attached(PlacementMode, 'Top'),
  placementTarget: attached(FrameworkElement, null),
};

/** Gives any element a tip. */
export class ToolTipService extends define('ToolTipService', Object, members) {}
