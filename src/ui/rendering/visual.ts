import { reportUncaught } from '../../foundation/guard.js';
import { Watcher, type WatcherReference } from '../../foundation/signal.js';
import { cssTouchAction, manipulating } from '../gestures/manipulation-events.js';
import { focusing } from '../input/focus-properties.js';
import type { UIElement } from '../tree/ui-element.js';
import { DomBox, own } from './dom-box.js';
import { drawing } from './drawing-properties.js';
import { cssOfEffects } from './effects.js';
import { paintFocusRing } from './focus-ring.js';
import { hasRows, isRow, type PaintQueue } from './paint-queue.js';

/** DOM attributes by name. Undefined leaves one out, and null also takes away the element's own. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** Told of each visual that is about to get new CSS, while its node still has the old; and of each that leaves. */
export const paintObservers = new Set<(visual: Visual) => void>();

/** Lets brushes reach a visual while it is in a window, and not keep it alive afterwards. */
class Lease implements WatcherReference {
  visual: Visual | undefined;

  deref(): Visual | undefined {
    return this.visual;
  }
}

/** Draws an element, and remembers what it last wrote to the DOM, so that only changes are written. */
export class Visual extends Watcher {
  readonly element: UIElement;
  readonly box: DomBox;
  /** Classes of the style sheet, each followed by a space. `$paint` adds to them. */
  classes = '';
  #control: HTMLElement | undefined;
  #isQueued = true;
  readonly #lease = new Lease();
  #childrenChanged = true;
  #attributes: Attributes | undefined;

  constructor(element: UIElement) {
    super();
    this.element = element;
    this.box = new DomBox(element);
  }

  /** Asking makes one, which an element that draws nothing would do without. */
  get node(): HTMLElement {
    return this.box.node;
  }

  /** The node that takes the focus and the attributes: a field of the browser's, where one does the job. */
  get control(): HTMLElement {
    return this.#control ?? this.node;
  }

  set control(control: HTMLElement) {
    if (control === this.#control) return;
    this.#control = own(control, this.element);
    this.#attributes = undefined;
  }

  override get reference(): WatcherReference {
    this.#lease.visual = this;
    return this.#lease;
  }

  /** The element has left its window. */
  leave(): void {
    this.#lease.visual = undefined;
    for (const observe of paintObservers) observe(this);
  }

  /** Elements say for themselves when they need painting. */
  override follows(source: object): boolean {
    return source !== this.element && !('$box' in source);
  }

  invalidate(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.element.$root?.$queuePaint(this);
  }

  invalidateChildren(): void {
    this.#childrenChanged = true;
    this.invalidate();
  }

  /** The element is back in a window, which knows nothing of what changed while it was away. */
  reenter(): void {
    this.#isQueued = false;
    this.invalidateChildren();
  }

  /** Brings the DOM up to date. A subtree gets its nodes when it is first visible. */
  flush(): void {
    const { element, box } = this;
    const root = element.$root;
    if (!this.#isQueued || !root) return;
    this.#isQueued = false;
    if (element.$box.slot === undefined || element.$isCollapsed) box.hide();
    else this.#draw(root.$paints);
    box.isBlank = false;
  }

  #draw(queue: PaintQueue): void {
    const { element, box } = this;
    const wasShown = box.size !== undefined;
    let isReshaped = this.#childrenChanged;
    try {
      const look = this.watch(() => cssOfEffects(element) + this.#cssOfLook());
      for (const observe of paintObservers) observe(this);
      const { x, y, size } = element.$box;
      const isRestyled = box.setLook(look, this.classes);
      isReshaped = box.setBounds(x, y, size) || isRestyled || isReshaped;
      this.#describe();
    } catch (error) {
      reportUncaught(error);
    }
    if (this.#childrenChanged) this.#drawChildren(queue);
    if (wasShown && isReshaped) reviewRowsAround(element);
  }

  #cssOfLook(): string {
    const { element } = this;
    const store = element.$store;
    this.classes = store.get(drawing.isHitTestVisible) && element.$isEnabled ? '' : 'no-hit ';
    let css = cssTouchAction(store.get(manipulating.manipulationMode));
    const focus = element.$root?.$focus;
    if (focus?.ringed === element && focus.focused) css += paintFocusRing(this, focus.focused);
    const placement = element.$parent?.$paintChild(element) ?? '';
    // Such as a z-index, which must not reach past the parent.
    if (placement) this.box.parent?.needNode();
    css += placement + element.$paint(this);
    if (element.$adorners) for (const adorner of element.$adorners) css += adorner.$paint(this);
    return css;
  }

  #describe(): void {
    const { element } = this;
    const asked = element.$attributes;
    const isFocusable = element.$store.get(focusing.isTabStop) && element.$isEnabled;
    // What the focus can reach has to say what it is, even if it asks to be left out.
    const described = asked?.['data-raw'] && !isFocusable ? undefined : element.$describe();
    const before = this.#attributes;
    if (!described && !before && !isFocusable && !asked) return;
    const after: Attributes = { tabindex: isFocusable ? 0 : undefined, ...described };
    for (const name in asked) if (asked[name] !== undefined) after[name] = asked[name] ?? undefined;
    // A name is announced only for something that has a role.
    if (after['aria-label'] && this.control.localName === 'div') after.role ??= 'group';
    for (const name in before) if (!(name in after)) this.control.removeAttribute(name);
    for (const name in after) {
      const value = after[name];
      if (value === before?.[name]) continue;
      if (value === undefined) this.control.removeAttribute(name);
      else this.control.setAttribute(name, String(value));
    }
    this.#attributes = after;
  }

  #drawChildren(queue: PaintQueue): void {
    const { element, box } = this;
    this.#childrenChanged = false;
    if (!box.children && !element.$children.length) return;
    const children = element.$children.map((child) => (child.$visual ??= new Visual(child)));
    box.setChildren(children.map((child) => child.box));
    const needNodes = element.$stylesChildNodes ?? hasRows(element);
    for (const child of children) {
      if (needNodes) child.box.needNode();
      if (child.#isQueued) queue.drawChild(this, child);
    }
    box.placeNodes();
  }
}

/** The browser may skip a row only while all of it stays within its bounds, which a change inside it can end. */
function reviewRowsAround({ $parent }: UIElement): void {
  for (let element = $parent; element; element = element.$parent)
    if (isRow(element)) element.$invalidatePaint();
}
