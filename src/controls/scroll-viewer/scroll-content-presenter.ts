import { NO_SIZE, ORIGIN, Point, Rect, Size } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import { define } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { ValueStore } from '../../properties/value-store.js';
import { nextStop } from '../../ui/input/tab-order.js';
import type { Visual } from '../../ui/rendering/visual.js';
import { isRightToLeft } from '../../ui/tree/coordinates.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { ContentPresenter } from '../content-presenter/content-presenter.js';
import { ScrollIndicator } from './scroll-indicator.js';
import { scrolling } from './scroll-properties.js';

/** What the presenter needs of its ScrollViewer. */
export interface ScrollOwner {
  readonly $store: ValueStore;
  $sized(extent: Size, viewport: Size): void;
  $scrolled(offset: Point, isIntermediate: boolean): void;
}

interface Nodes {
  readonly scroller: HTMLElement;
  readonly horizontal: ScrollIndicator;
  readonly vertical: ScrollIndicator;
}

/** The viewport of a ScrollViewer. The browser does the scrolling, and this keeps track of it. */
export class ScrollContentPresenter extends define('ScrollContentPresenter', ContentPresenter) {
  $viewer: ScrollOwner | undefined;
  #extent = NO_SIZE;
  #viewport = NO_SIZE;
  #offset = ORIGIN;
  /** Whether the browser has yet to be told the offset. */
  #isAhead = false;
  #nodes: Nodes | undefined;

  /** Scrolls as near to `to` as there is content. */
  $scrollTo(to: Point, isAnimated: boolean): void {
    const offset = this.#within(to);
    const isSmooth =
      isAnimated && this.#nodes?.scroller.clientHeight && !matchMedia('(prefers-reduced-motion)').matches;
    if (isSmooth) return this.$root?.$afterPaint(() => this.#scrollNode(offset, 'smooth'));
    this.#restore();
    this.#moveTo(offset, false);
  }

  protected override measureOverride({ width, height }: Size): Size {
    const box = this.$children[0]?.$box;
    const { horizontal, vertical } = this.#bars;
    box?.measure(
      new Size(horizontal === 'Disabled' ? width : Infinity, vertical === 'Disabled' ? height : Infinity),
    );
    return new Size(Math.min(box?.desired.width ?? 0, width), Math.min(box?.desired.height ?? 0, height));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const box = this.$children[0]?.$box;
    const { width, height } = box?.desired ?? NO_SIZE;
    this.#viewport = finalSize;
    this.#extent = new Size(Math.max(width, finalSize.width), Math.max(height, finalSize.height));
    box?.arrange(new Rect(0, 0, this.#extent.width, this.#extent.height));
    this.$viewer?.$sized(this.#extent, finalSize);
    this.#moveTo(this.#within(this.#offset), false);
    this.$invalidatePaint();
    return finalSize;
  }

  override get $scrollOffset(): Point {
    return this.#offset;
  }

  override get $staysInBounds(): boolean {
    return true;
  }

  /** The browser forgets how far a node was scrolled when it leaves the document. */
  override $enter(root: XamlRoot): void {
    super.$enter(root);
    if (this.#offset !== ORIGIN) this.#restore();
  }

  /** With nothing inside to take the focus, a keyboard could not scroll it. */
  override $innerTabStops(): HTMLElement[] {
    const [content] = this.$children;
    return this.#nodes && this.#overflows && content && !nextStop(content, false)
      ? [this.#nodes.scroller]
      : [];
  }

  override $paint(visual: Visual): string {
    const { scroller } = (this.#nodes ??= this.#makeNodes(visual));
    const store = this.$viewer?.$store ?? this.$store;
    const { horizontal, vertical } = this.#bars;
    const overflow = (bar: string, mode: string) =>
      bar === 'Disabled' || mode === 'Disabled' ? 'hidden' : 'auto';
    const chaining = (isEnabled: boolean) => (isEnabled ? 'auto' : 'contain');
    Object.assign(scroller.style, {
      overflowX: overflow(horizontal, store.get(scrolling.horizontalScrollMode)),
      overflowY: overflow(vertical, store.get(scrolling.verticalScrollMode)),
      overscrollBehaviorX: chaining(store.get(scrolling.isHorizontalScrollChainingEnabled)),
      overscrollBehaviorY: chaining(store.get(scrolling.isVerticalScrollChainingEnabled)),
    });
    scroller.tabIndex = this.#overflows ? 0 : -1;
    scroller.classList.toggle('overflows', this.#overflows);
    // The mirror is undone for the scroller alone, or keys and the wheel would move it the wrong way.
    scroller.classList.toggle('mirrored', isRightToLeft(this));
    visual.childHost.style.cssText = `width:${this.#extent.width}px;height:${this.#extent.height}px;overflow:clip`;
    this.#updateIndicators();
    return `${super.$paint(visual)}color:${this.$theme === 'Dark' ? '#ffffff8b' : '#00000072'};`;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === ContentPresenter.actualThemeProperty) this.$invalidatePaint();
    if (property === ContentPresenter.flowDirectionProperty) this.#restore();
  }

  /** Has the browser's offset follow this one, once the content is in the DOM. */
  #restore(): void {
    this.#isAhead = this.$root !== undefined;
    this.$root?.$afterPaint(() => {
      this.#scrollNode(this.#offset, 'instant');
      this.#isAhead = false;
    });
  }

  #scrollNode({ x, y }: Point, behavior: ScrollBehavior): void {
    this.#nodes?.scroller.scrollTo({ left: isRightToLeft(this) ? -x : x, top: y, behavior });
  }

  get #bars() {
    const store = this.$viewer?.$store ?? this.$store;
    return {
      horizontal: store.get(scrolling.horizontalScrollBarVisibility),
      vertical: store.get(scrolling.verticalScrollBarVisibility),
    };
  }

  get #overflows(): boolean {
    return this.#extent.width > this.#viewport.width || this.#extent.height > this.#viewport.height;
  }

  #within({ x, y }: Point): Point {
    return new Point(
      clamp(x, 0, this.#extent.width - this.#viewport.width),
      clamp(y, 0, this.#extent.height - this.#viewport.height),
    );
  }

  #makeNodes(visual: Visual): Nodes {
    const scroller = document.createElement('div');
    scroller.className = 'scroller';
    visual.childHost = scroller.appendChild(document.createElement('div'));
    // The bars are for a mouse or a pen. A finger that lands on one means to drag the content.
    scroller.onpointerover = ({ pointerType }) =>
      scroller.classList.toggle('pointed', pointerType !== 'touch');
    let isMoving = false;
    // The browser stops at whole pixels, which can be just short of where it was sent, or of the end.
    const snap = (actual: number, ...meant: number[]) =>
      meant.find((offset) => Math.abs(offset - actual) <= 0.5) ?? actual;
    scroller.onscroll = () => {
      if (this.#isAhead || !scroller.clientHeight) return;
      const end = this.#within(new Point(Infinity, Infinity));
      const x = snap(Math.abs(scroller.scrollLeft), 0, end.x, this.#offset.x);
      const y = snap(scroller.scrollTop, 0, end.y, this.#offset.y);
      isMoving = this.#moveTo(this.#within(new Point(x, y)), 'onscrollend' in scroller) || isMoving;
    };
    // A node that is not displayed cannot be scrolled, so it catches up when it shows.
    let wasHidden = true;
    new ResizeObserver(() => {
      if (wasHidden && this.#offset !== ORIGIN) this.#scrollNode(this.#offset, 'instant');
      wasHidden = !scroller.clientHeight;
    }).observe(scroller);
    scroller.onscrollend = () => {
      if (isMoving) this.$viewer?.$scrolled(this.#offset, false);
      isMoving = false;
    };
    const nodes = {
      scroller,
      horizontal: new ScrollIndicator(false, (x) => this.$scrollTo(new Point(x, this.#offset.y), false)),
      vertical: new ScrollIndicator(true, (y) => this.$scrollTo(new Point(this.#offset.x, y), false)),
    };
    visual.node.append(scroller, nodes.horizontal.track, nodes.vertical.track);
    return nodes;
  }

  /** Tells whether that is a change. */
  #moveTo(offset: Point, isIntermediate: boolean): boolean {
    if (offset.x === this.#offset.x && offset.y === this.#offset.y) return false;
    this.#offset = offset;
    this.#updateIndicators();
    this.$viewer?.$scrolled(offset, isIntermediate);
    return true;
  }

  #updateIndicators(): void {
    const { horizontal, vertical } = this.#bars;
    const [viewport, extent, { x, y }] = [this.#viewport, this.#extent, this.#offset];
    this.#nodes?.horizontal.update(horizontal !== 'Hidden', viewport.width, extent.width, x);
    this.#nodes?.vertical.update(vertical !== 'Hidden', viewport.height, extent.height, y);
  }
}
