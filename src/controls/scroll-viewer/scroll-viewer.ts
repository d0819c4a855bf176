import { enumeration } from '../../foundation/enumeration.js';
import { Point, type Size } from '../../foundation/geometry.js';
import { define, event, property, readOnly } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { PointerRoutedEventArgs } from '../../ui/input/input-events.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { ContentControl } from '../content-control/content-control.js';
import { ScrollContentPresenter, type ScrollOwner } from './scroll-content-presenter.js';
import { scrolling } from './scroll-properties.js';
import defaultStyle from './scroll-viewer.xaml.js';

/** Windows also has Enabled, which is reported as unsupported. */
export const ZoomMode = enumeration('ZoomMode', 'Disabled');
export type ZoomMode = keyof typeof ZoomMode;

export interface ScrollViewerViewChangedEventArgs {
  /** True while the scrolling goes on. */
  readonly isIntermediate: boolean;
}

const members = {
  ...scrolling,
  zoomMode: property(ZoomMode, 'Disabled'),
  horizontalOffset: readOnly(Number, 0),
  verticalOffset: readOnly(Number, 0),
  extentWidth: readOnly(Number, 0),
  extentHeight: readOnly(Number, 0),
  viewportWidth: readOnly(Number, 0),
  viewportHeight: readOnly(Number, 0),
  scrollableWidth: readOnly(Number, 0),
  scrollableHeight: readOnly(Number, 0),
  viewChanged: event<ScrollViewerViewChangedEventArgs>(),
};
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

  /** Scrolls to the offsets; null leaves one as it is. False if the viewer has no viewport yet. */
  changeView(
    horizontalOffset: number | null,
    verticalOffset: number | null,
    zoomFactor: 1 | null = null,
    disableAnimation = false,
  ): boolean {
    if ((zoomFactor ?? 1) !== 1)
      throw new RangeError('A ScrollViewer cannot zoom. Pass null as the zoom factor.');
    if (Number.isNaN(horizontalOffset) || Number.isNaN(verticalOffset))
      throw new RangeError('An offset cannot be NaN. Pass null to leave it as it is.');
    this.updateLayout();
    const to = new Point(horizontalOffset ?? this.horizontalOffset, verticalOffset ?? this.verticalOffset);
    this.#presenter?.$scrollTo(to, !disableAnimation);
    return this.#presenter !== undefined;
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
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  $sized(extent: Size, viewport: Size): void {
    this.$setCurrent(members.extentWidth, extent.width);
    this.$setCurrent(members.extentHeight, extent.height);
    this.$setCurrent(members.viewportWidth, viewport.width);
    this.$setCurrent(members.viewportHeight, viewport.height);
    this.$setCurrent(members.scrollableWidth, extent.width - viewport.width);
    this.$setCurrent(members.scrollableHeight, extent.height - viewport.height);
  }

  $scrolled({ x, y }: Point, isIntermediate: boolean): void {
    this.$setCurrent(members.horizontalOffset, x);
    this.$setCurrent(members.verticalOffset, y);
    this.$raise(members.viewChanged, { isIntermediate });
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (SCROLLING.includes(property)) this.#presenter?.invalidateMeasure();
  }
}
