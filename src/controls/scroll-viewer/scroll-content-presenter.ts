import { ORIGIN, Point, Rect, Size } from '../../foundation/geometry.js';
import { Matrix } from '../../foundation/matrix.js';
import { define } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { ValueStore } from '../../properties/value-store.js';
import { prefersReducedMotion } from '../../ui/animation/reduced-motion.js';
import { nextStop } from '../../ui/input/tab-order.js';
import { addRules } from '../../ui/rendering/style-sheet.js';
import type { Visual } from '../../ui/rendering/visual.js';
import { isRightToLeft } from '../../ui/tree/coordinates.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { ContentPresenter } from '../content-presenter/content-presenter.js';
import { ScrollExtent } from './scroll-extent.js';
import { ScrollIndicator } from './scroll-indicator.js';
import { scrolling } from './scroll-properties.js';
import { SCROLLER_RULES } from './scroller-rules.js';
import { cssSnapping } from './snap-points.js';

/** What the presenter needs of its ScrollViewer. */
export interface ScrollOwner {
  readonly $store: ValueStore;
  /** Whether its template has scroll bars, so that the presenter needs none. */
  readonly $hasBars: boolean;
  $sized(extent: ScrollExtent): void;
  $scrolled(offset: Point, isIntermediate: boolean): void;
}

interface Nodes {
  readonly scroller: HTMLElement;
  readonly extent: HTMLElement;
  readonly horizontal: ScrollIndicator;
  readonly vertical: ScrollIndicator;
}

/** The viewport of a ScrollViewer. The browser does the scrolling, and this keeps track of it. */
export class ScrollContentPresenter extends define('ScrollContentPresenter', ContentPresenter) {
  $viewer: ScrollOwner | undefined;
  #extent = new ScrollExtent();
  #offset = ORIGIN;
  /** Whether the browser has yet to be told the offset. */
  #isAhead = false;
  #nodes: Nodes | undefined;

  /** Scrolls as near to `to` as there is content. */
  $scrollTo(to: Point, isAnimated: boolean): void {
    const offset = this.#extent.within(to);
    const isSmooth = isAnimated && this.#nodes?.scroller.clientHeight && !prefersReducedMotion();
    if (isSmooth) return this.$root?.$afterPaint(() => this.#scrollNode(offset, 'smooth'));
    this.#restore();
    this.#moveTo(offset, false);
  }

  /** Zooms, and moves what was at `from` in the viewport to `to`. An axis that `offset` has goes there instead. */
  $zoomTo(zoom: number, from: Point, to: Point, isIntermediate: boolean, offset: Partial<Point> = {}): void {
    const before = this.#extent;
    const extent = this.#resize(before.viewport, zoom);
    const kept = extent.offsetKeeping(from, before, this.#offset);
    const { x = kept.x + from.x - to.x, y = kept.y + from.y - to.y } = offset;
    this.#restore();
    if (!this.#moveTo(extent.within(new Point(x, y)), isIntermediate))
      this.$viewer?.$scrolled(this.#offset, isIntermediate);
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
    // The content may scroll to something as it is arranged, which needs the new extent.
    const { slot } = (this.#extent = new ScrollExtent(finalSize, this.$children[0], this.#extent.zoom));
    this.$children[0]?.$box.arrange(new Rect(0, 0, slot.width, slot.height));
    this.#moveTo(this.#resize(finalSize, this.#extent.zoom).within(this.#offset), false);
    return finalSize;
  }

  get $scrollOffset(): Point {
    return this.#offset;
  }

  override get $viewMatrix(): Matrix {
    const { zoom, origin } = this.#extent;
    return new Matrix(zoom, 0, 0, zoom, origin.x - this.#offset.x, origin.y - this.#offset.y);
  }

  override $paintChild({ $box: { x, y } }: UIElement): string {
    const { zoom, origin } = this.#extent;
    if (zoom === 1) return '';
    return `scale:${zoom};translate:${origin.x + x * (zoom - 1)}px ${origin.y + y * (zoom - 1)}px;`;
  }

  override get $overflow(): 'clips' {
    return 'clips';
  }

  /** The browser forgets how far a node was scrolled when it leaves the document. */
  override $enter(root: XamlRoot): void {
    super.$enter(root);
    if (this.#offset !== ORIGIN) this.#restore();
  }

  /** With nothing inside to take the focus, a keyboard could not scroll it. */
  override $innerTabStops(): HTMLElement[] {
    const [content] = this.$children;
    return this.#nodes && this.#extent.overflows && content && !nextStop(content, false)
      ? [this.#nodes.scroller]
      : [];
  }

  override $paint(visual: Visual): string {
    const nodes = (this.#nodes ??= this.#makeNodes(visual));
    const { scroller } = nodes;
    const store = this.$viewer?.$store ?? this.$store;
    const { horizontal, vertical } = this.#bars;
    const overflow = (bar: string, mode: string) =>
      bar === 'Disabled' || mode === 'Disabled' ? 'hidden' : 'auto';
    const chaining = (isEnabled: boolean) => (isEnabled ? 'auto' : 'contain');
    scroller.style.cssText =
      `overflow-x:${overflow(horizontal, store.get(scrolling.horizontalScrollMode))};` +
      `overflow-y:${overflow(vertical, store.get(scrolling.verticalScrollMode))};` +
      `overscroll-behavior-x:${chaining(store.get(scrolling.isHorizontalScrollChainingEnabled))};` +
      `overscroll-behavior-y:${chaining(store.get(scrolling.isVerticalScrollChainingEnabled))};` +
      (store.get(scrolling.zoomMode) === 'Enabled' ? 'touch-action:pan-x pan-y;' : '') +
      cssSnapping(store, this.$children[0]);
    nodes.horizontal.isDeferred = nodes.vertical.isDeferred = store.get(scrolling.isDeferredScrollingEnabled);
    scroller.tabIndex = this.#extent.overflows ? 0 : -1;
    scroller.classList.toggle('overflows', this.#extent.overflows);
    // The mirror is undone for the scroller alone, or keys and the wheel would move it the wrong way.
    scroller.classList.toggle('mirrored', isRightToLeft(this));
    nodes.extent.style.cssText = `width:${this.#extent.size.width}px;height:${this.#extent.size.height}px;overflow:clip`;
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

  #resize(viewport: Size, zoom: number): ScrollExtent {
    const [content] = this.$children;
    if (zoom !== 1 || this.#extent.zoom !== 1) content?.$invalidatePaint();
    this.#extent = new ScrollExtent(viewport, content, zoom);
    this.$viewer?.$sized(this.#extent);
    this.$invalidatePaint();
    return this.#extent;
  }

  #makeNodes(visual: Visual): Nodes {
    addRules(SCROLLER_RULES);
    const scroller = document.createElement('div');
    scroller.className = 'scroller';
    const extent = (visual.box.childHost = scroller.appendChild(document.createElement('div')));
    // The bars are for a mouse or a pen. A finger that lands on one means to drag the content.
    scroller.onpointerover = ({ pointerType }) =>
      scroller.classList.toggle('pointed', pointerType !== 'touch');
    let isMoving = false;
    // The browser stops at whole pixels, which can be just short of where it was sent, or of the end.
    const snap = (actual: number, ...meant: number[]) =>
      meant.find((offset) => Math.abs(offset - actual) <= 0.5) ?? actual;
    scroller.onscroll = () => {
      if (this.#isAhead || !scroller.clientHeight) return;
      const end = this.#extent.within(new Point(Infinity, Infinity));
      const x = snap(Math.abs(scroller.scrollLeft), 0, end.x, this.#offset.x);
      const y = snap(scroller.scrollTop, 0, end.y, this.#offset.y);
      isMoving = this.#moveTo(this.#extent.within(new Point(x, y)), 'onscrollend' in scroller) || isMoving;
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
      extent,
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
    const [{ viewport, size }, { x, y }] = [this.#extent, this.#offset];
    const shows = (bar: string) => bar !== 'Hidden' && !this.$viewer?.$hasBars;
    this.#nodes?.horizontal.update(shows(horizontal), viewport.width, size.width, x);
    this.#nodes?.vertical.update(shows(vertical), viewport.height, size.height, y);
  }
}
