import { enumeration } from '../../foundation/enumeration.js';
import { Point } from '../../foundation/geometry.js';
import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { atLeast } from '../../properties/value-type.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { Control } from '../../ui/templates/control.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { ScrollMode, viewFigures, ZoomMode } from '../scroll-viewer/scroll-properties.js';
import { ScrollViewer } from '../scroll-viewer/scroll-viewer.js';
import defaultStyle from './scroll-view.xaml.js';

export const ScrollingContentOrientation = enumeration(
  'ScrollingContentOrientation',
  ...(['Vertical', 'Horizontal', 'None', 'Both'] as const),
);
export type ScrollingContentOrientation = keyof typeof ScrollingContentOrientation;

export const ScrollingScrollBarVisibility = enumeration(
  'ScrollingScrollBarVisibility',
  'Auto',
  'Visible',
  'Hidden',
);
export type ScrollingScrollBarVisibility = keyof typeof ScrollingScrollBarVisibility;

export interface ScrollingScrollOptions {
  readonly animationMode?: 'Auto' | 'Enabled' | 'Disabled';
}

const directions = {
  /** The ways in which the content may be larger than the viewport. */
  contentOrientation: property(ScrollingContentOrientation, 'Vertical'),
  horizontalScrollBarVisibility: property(ScrollingScrollBarVisibility, 'Auto'),
  verticalScrollBarVisibility: property(ScrollingScrollBarVisibility, 'Auto'),
};
const DIRECTIONS: readonly unknown[] = Object.values(directions);

const members = {
  ...viewFigures,
  ...directions,
  content: property(UIElement, null),
  horizontalScrollMode: property(ScrollMode, 'Auto'),
  verticalScrollMode: property(ScrollMode, 'Auto'),
  zoomMode: property(ZoomMode, 'Disabled'),
  minZoomFactor: property(atLeast(0.1), 0.1),
  maxZoomFactor: property(atLeast(0.1), 10),
  viewChanged: event<null>(),
  extentChanged: event<null>(),
};

/** WinUI 3's newer face for scrolling and zooming. */
export class ScrollView extends define('ScrollView', Control, members) {
  static readonly contentPropertyName: string = 'Content';

  #viewer: ScrollViewer | undefined;

  scrollTo(horizontalOffset: number, verticalOffset: number, options?: ScrollingScrollOptions): void {
    this.updateLayout();
    this.#viewer?.changeView(horizontalOffset, verticalOffset, null, options?.animationMode === 'Disabled');
  }

  scrollBy(horizontalDelta: number, verticalDelta: number, options?: ScrollingScrollOptions): void {
    this.scrollTo(this.horizontalOffset + horizontalDelta, this.verticalOffset + verticalDelta, options);
  }

  /** What is at `centerPoint` stays there. Null is the middle of the viewport. */
  zoomTo(zoomFactor: number, centerPoint: Point | null = null): void {
    if (!Number.isFinite(zoomFactor))
      throw new RangeError(`A zoom factor must be finite, not ${zoomFactor}.`);
    this.updateLayout();
    const center = centerPoint ?? new Point(this.actualWidth / 2, this.actualHeight / 2);
    this.#viewer?.$zoomBy(zoomFactor / this.zoomFactor, center, center, false);
  }

  zoomBy(zoomFactorDelta: number, centerPoint: Point | null = null): void {
    this.zoomTo(this.zoomFactor + zoomFactorDelta, centerPoint);
  }

  protected override onApplyTemplate(): void {
    const viewer = (this.#viewer = this.$part('ScrollViewer', ScrollViewer));
    if (!viewer) return;
    for (const figure of Object.values(viewFigures))
      viewer.$event(figure).add(() => this.$setCurrent(figure, viewer.getValue(figure)));
    viewer.viewChanged.add(() => this.$raise(members.viewChanged, null));
    this.#direct();
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (DIRECTIONS.includes(property)) this.#direct();
    if (property === viewFigures.extentWidth || property === viewFigures.extentHeight)
      this.$raise(members.extentChanged, null);
  }

  #direct(): void {
    const { contentOrientation: ways } = this;
    const barFor = (way: ScrollingContentOrientation, bar: ScrollingScrollBarVisibility) =>
      ways === way || ways === 'Both' ? bar : 'Disabled';
    if (!this.#viewer) return;
    this.#viewer.horizontalScrollBarVisibility = barFor('Horizontal', this.horizontalScrollBarVisibility);
    this.#viewer.verticalScrollBarVisibility = barFor('Vertical', this.verticalScrollBarVisibility);
  }
}
