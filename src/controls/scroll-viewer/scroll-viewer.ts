import { Point } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import { define, event, property, readOnly } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { atLeast } from '../../properties/value-type.js';
import type { PointerRoutedEventArgs } from '../../ui/input/input-events.js';
import { Visibility } from '../../ui/layout/layout-properties.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { matrixBetween } from '../../ui/tree/coordinates.js';
import { onDemand } from '../../ui/tree/on-demand.js';
import { ContentControl } from '../content-control/content-control.js';
import type { ScrollBar } from '../scroll-bar/scroll-bar.js';
import { ScrollContentPresenter, type ScrollOwner } from './scroll-content-presenter.js';
import type { ScrollExtent } from './scroll-extent.js';
import { scrolling, viewFigures } from './scroll-properties.js';
import defaultStyle from './scroll-viewer.xaml.js';
import { snapping } from './snap-points.js';

export interface ScrollViewerViewChangedEventArgs {
  /** True while the scrolling goes on. */
  readonly isIntermediate: boolean;
}

const members = {
  ...scrolling,
  ...snapping,
  ...viewFigures,
  minZoomFactor: property(atLeast(0.1), 0.1),
  maxZoomFactor: property(atLeast(0.1), 10),
  computedHorizontalScrollBarVisibility: readOnly(Visibility, 'Collapsed'),
  computedVerticalScrollBarVisibility: readOnly(Visibility, 'Collapsed'),
  viewChanged: event<ScrollViewerViewChangedEventArgs>(),
};
/** How far an arrow of a scroll bar moves. */
const LINE = 16;
const SNAPPING: readonly DependencyProperty[] = Object.values(snapping);
const SCROLLING: readonly DependencyProperty[] = Object.values(scrolling);

type Scrolling = typeof scrolling;
type ValueOf<Name extends keyof Scrolling> = Scrolling[Name]['$default'];
type Accessors = {
  [Name in keyof Scrolling as `get${Capitalize<Name>}`]: (target: DependencyObject) => ValueOf<Name>;
} & {
  [Name in keyof Scrolling as `set${Capitalize<Name>}`]: (
    target: DependencyObject,
    value: ValueOf<Name>,
  ) => void;
};

/** The scrolling properties are both the viewer's own and attached, so they need static accessors as well. */
function declare() {
  const base = define('ScrollViewer', ContentControl, members);
  for (const member of SCROLLING) {
    Object.assign(base, {
      [`get${member.name}`]: (target: DependencyObject) => target.getValue(member),
      [`set${member.name}`]: (target: DependencyObject, value: unknown) => target.setValue(member, value),
    });
  }
  return base as typeof base & Accessors;
}

/** Shows a part of content that is larger than it is. */
export class ScrollViewer extends /* @__PURE__ */ declare() implements ScrollOwner {
  #presenter: ScrollContentPresenter | undefined;
  #bars: readonly ScrollBar[] = [];

  /**
   * Scrolls and zooms. Null leaves the zoom as it is, and keeps in the middle what is there.
   * False if the viewer has no viewport yet.
   */
  changeView(
    horizontalOffset: number | null,
    verticalOffset: number | null,
    zoomFactor: number | null = null,
    disableAnimation = false,
  ): boolean {
    if ([horizontalOffset, verticalOffset, zoomFactor].includes(NaN))
      throw new RangeError('An offset or a zoom factor cannot be NaN. Pass null to leave it as it is.');
    this.updateLayout();
    const zoom = this.#allowedZoom(zoomFactor ?? this.zoomFactor);
    if (zoom === this.zoomFactor) {
      const to = new Point(horizontalOffset ?? this.horizontalOffset, verticalOffset ?? this.verticalOffset);
      this.#presenter?.$scrollTo(to, !disableAnimation);
    } else {
      const middle = new Point(this.viewportWidth / 2, this.viewportHeight / 2);
      const offset = { x: horizontalOffset ?? undefined, y: verticalOffset ?? undefined };
      this.#presenter?.$zoomTo(zoom, middle, middle, false, offset);
    }
    return this.#presenter !== undefined;
  }

  zoomToFactor(factor: number): void {
    this.changeView(null, null, factor, true);
  }

  scrollToHorizontalOffset(offset: number): void {
    this.changeView(offset, null, null, true);
  }

  scrollToVerticalOffset(offset: number): void {
    this.changeView(null, offset, null, true);
  }

  /** The wheel moves a viewer that scrolls only sideways. All other scrolling is the browser's. */
  protected override onPointerWheelChanged(args: PointerRoutedEventArgs): void {
    const { mouseWheelDelta, isHorizontalMouseWheel } = args.getCurrentPoint(null).properties;
    const isSideways =
      this.verticalScrollMode === 'Disabled' || this.verticalScrollBarVisibility === 'Disabled';
    if (
      !isSideways ||
      this.horizontalScrollMode === 'Disabled' ||
      isHorizontalMouseWheel ||
      args.keyModifiers
    )
      return;
    const before = this.horizontalOffset;
    this.scrollToHorizontalOffset(before - mouseWheelDelta);
    args.handled = this.horizontalOffset !== before;
  }

  protected override onApplyTemplate(): void {
    const part = this.getTemplateChild('ScrollContentPresenter');
    this.#presenter = part instanceof ScrollContentPresenter ? part : undefined;
    if (this.#presenter) this.#presenter.$viewer = this;
    this.#bars = [...this.#connectBar('Horizontal'), ...this.#connectBar('Vertical')];
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  get $hasBars(): boolean {
    return this.#bars.length > 0;
  }

  /** The points are in the viewer's own coordinates. */
  $zoomBy(factor: number, from: Point, to: Point, isIntermediate: boolean): void {
    if (!this.#presenter) return;
    const inward = matrixBetween(this, this.#presenter);
    const zoom = this.#allowedZoom(this.zoomFactor * factor);
    this.#presenter.$zoomTo(zoom, inward.transform(from), inward.transform(to), isIntermediate);
  }

  $sized({ size: extent, viewport, zoom }: ScrollExtent): void {
    const computed = (bar: string, overflow: number) =>
      bar === 'Visible' || (bar === 'Auto' && overflow > 0) ? 'Visible' : 'Collapsed';
    const [width, height] = [extent.width - viewport.width, extent.height - viewport.height];
    this.$setCurrent(members.zoomFactor, zoom);
    this.$setCurrent(members.extentWidth, extent.width);
    this.$setCurrent(members.extentHeight, extent.height);
    this.$setCurrent(members.viewportWidth, viewport.width);
    this.$setCurrent(members.viewportHeight, viewport.height);
    this.$setCurrent(members.scrollableWidth, width);
    this.$setCurrent(members.scrollableHeight, height);
    this.$setCurrent(
      members.computedHorizontalScrollBarVisibility,
      computed(this.horizontalScrollBarVisibility, width),
    );
    this.$setCurrent(
      members.computedVerticalScrollBarVisibility,
      computed(this.verticalScrollBarVisibility, height),
    );
    for (const bar of this.#bars)
      bar.largeChange = bar.orientation === 'Vertical' ? viewport.height : viewport.width;
  }

  $scrolled({ x, y }: Point, isIntermediate: boolean): void {
    this.$setCurrent(members.horizontalOffset, x);
    this.$setCurrent(members.verticalOffset, y);
    this.$raise(members.viewChanged, { isIntermediate });
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (SCROLLING.includes(property) || SNAPPING.includes(property)) this.#presenter?.invalidateMeasure();
    if (property === members.zoomMode) onDemand(import('./zoom-gestures.js'), (it) => it.listenForZoom(this));
    if (property === members.minZoomFactor || property === members.maxZoomFactor)
      this.$root?.$afterPaint(() => this.#keepZoomInRange());
  }

  protected override $onLoading(): void {
    super.$onLoading();
    if (this.#allowedZoom(1) !== 1) this.$root?.$afterPaint(() => this.#keepZoomInRange());
  }

  #allowedZoom(zoom: number): number {
    return clamp(zoom, this.minZoomFactor, this.maxZoomFactor);
  }

  #keepZoomInRange(): void {
    if (this.#allowedZoom(this.zoomFactor) !== this.zoomFactor)
      this.$zoomBy(1, new Point(), new Point(), false);
  }

  /** ScrollBar is not imported, so that only an app with such a template bundles it. */
  #connectBar(side: 'Horizontal' | 'Vertical'): ScrollBar[] {
    const bar = this.getTemplateChild(`${side}ScrollBar`) as ScrollBar | null;
    if (!bar?.scroll) return [];
    Object.assign(bar, { smallChange: LINE, indicatorMode: 'MouseIndicator' });
    bar.scroll.add((_, { newValue }) => this[`scrollTo${side}Offset`](newValue));
    return [bar];
  }
}
