import { enumeration } from '../../foundation/enumeration.js';
import type { Size } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import { define, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { atLeast } from '../../properties/value-type.js';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../ui/input/input-events.js';
import { Orientation } from '../../ui/layout/alignment.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { isRightToLeft } from '../../ui/tree/coordinates.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { headered, isHeaderProperty, showHeader } from '../header/header.js';
import { RangeBase } from '../range-base/range-base.js';
import defaultStyle from './slider.xaml.js';
import { TickBar } from './tick-bar.js';

export const SliderSnapsTo = enumeration('SliderSnapsTo', 'StepValues', 'Ticks');
export type SliderSnapsTo = keyof typeof SliderSnapsTo;

export const TickPlacement = enumeration(
  'TickPlacement',
  'None',
  'TopLeft',
  'BottomRight',
  'Outside',
  'Inline',
);
export type TickPlacement = keyof typeof TickPlacement;

const REDRAWS = Flags.Measure | Flags.Paint;

/** Picks a number by moving a thumb along a track. A vertical one has its minimum at the bottom. */
export class Slider extends define('Slider', RangeBase, {
  ...headered,
  orientation: property(Orientation, 'Horizontal', REDRAWS),
  isDirectionReversed: property(Boolean, false, REDRAWS),
  /** The user's values are multiples of this above the minimum. */
  stepFrequency: property(atLeast(0), 1),
  tickFrequency: property(atLeast(0), 0, REDRAWS),
  tickPlacement: property(TickPlacement, 'Inline', REDRAWS),
  snapsTo: property(SliderSnapsTo, 'StepValues'),
}) {
  /** The pointer that is moving the thumb, and how far from the thumb's middle it took hold. */
  #grip: { readonly pointerId: number; readonly offset: number } | undefined;
  #label: Attributes = {};

  constructor() {
    super();
    // The thumb handles its own events, and the slider follows them all the same.
    this.addHandler(Slider.pointerPressedEvent, (_, args) => this.#press(args), true);
    this.addHandler(Slider.pointerMovedEvent, (_, args) => this.#follow(args), true);
    this.addHandler(Slider.pointerCaptureLostEvent, () => this.#hold(undefined), true);
  }

  protected override onApplyTemplate(): void {
    this.#label = showHeader(this);
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    const sign = this.isDirectionReversed ? -1 : 1;
    const small = Math.max(this.smallChange, this.#step) * sign;
    const across = isRightToLeft(this) ? -small : small;
    const changes: Record<string, number> = {
      Right: across,
      Left: -across,
      Up: small,
      Down: -small,
      PageUp: this.largeChange,
      PageDown: -this.largeChange,
      Home: -Infinity,
      End: Infinity,
    };
    const change = changes[args.key];
    if (change === undefined || args.keyModifiers || args.originalSource !== this) return;
    args.handled = true;
    this.#choose(this.value + change);
  }

  protected override measureOverride(availableSize: Size): Size {
    for (const side of ['Horizontal', 'Vertical'])
      this.$showPart(`${side}Template`, side === this.orientation);
    this.#showTickBars();
    return super.measureOverride(availableSize);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    super.arrangeOverride(finalSize);
    const { travel, thumbLength } = this.#track;
    const filled = this.$part(`${this.orientation}DecreaseRect`, FrameworkElement);
    if (filled) filled[this.#length] = travel * (this.isDirectionReversed ? 1 - this.$share : this.$share);

    const isHorizontal = this.orientation === 'Horizontal';
    const [ahead, back] = isHorizontal ? (['right', 'left'] as const) : (['top', 'bottom'] as const);
    const gap = (travel * this.tickFrequency) / (this.maximum - this.minimum || Infinity);
    const first = thumbLength / 2 - 0.5;
    const ticks = { first, gap, last: first + travel, direction: this.isDirectionReversed ? back : ahead };
    for (const bar of this.#showTickBars()) if (bar instanceof TickBar) bar.$show(ticks);
    return finalSize;
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  /** A finger that moves across the track still scrolls the page. */
  override $paint(): string {
    return this.orientation === 'Horizontal' ? 'touch-action:pan-y;' : 'touch-action:pan-x;';
  }

  override $describe(): Attributes {
    const state = {
      'aria-orientation': this.orientation.toLowerCase(),
      'aria-disabled': !this.isEnabled || undefined,
    };
    return { ...super.$describe(), ...this.#label, ...state, role: 'slider' };
  }

  protected override $updateStates(useTransitions = true): void {
    VisualStateManager.goToState(this, this.$stateFor(this.#grip ? 'Pressed' : undefined), useTransitions);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (isHeaderProperty(property)) this.#label = showHeader(this);
  }

  get #length(): 'width' | 'height' {
    return this.orientation === 'Horizontal' ? 'width' : 'height';
  }

  get #step(): number {
    return this.snapsTo === 'Ticks' ? this.tickFrequency : this.stepFrequency;
  }

  get #track() {
    const panel = this.$part(`${this.orientation}Template`, FrameworkElement);
    const thumb = this.$part(`${this.orientation}Thumb`, FrameworkElement);
    const thumbLength = thumb?.renderSize[this.#length] ?? 0;
    return {
      panel,
      thumb,
      thumbLength,
      travel: Math.max(0, (panel?.renderSize[this.#length] ?? 0) - thumbLength),
    };
  }

  #showTickBars(): (UIElement | undefined)[] {
    const placement = this.tickFrequency ? this.tickPlacement : 'None';
    const [near, far] = this.orientation === 'Horizontal' ? ['Top', 'Bottom'] : ['Left', 'Right'];
    return [
      this.$showPart(`${near}TickBar`, placement === 'TopLeft' || placement === 'Outside'),
      this.$showPart(`${far}TickBar`, placement === 'BottomRight' || placement === 'Outside'),
      this.$showPart(`${this.orientation}InlineTickBar`, placement === 'Inline'),
    ];
  }

  /** The pointer's place along the thumb's travel, in pixels from the minimum. */
  #along(args: PointerRoutedEventArgs): number {
    const { panel, thumbLength, travel } = this.#track;
    const { x, y } = args.getCurrentPoint(panel ?? this).position;
    const place = this.orientation === 'Horizontal' ? x - thumbLength / 2 : travel + thumbLength / 2 - y;
    return this.isDirectionReversed ? travel - place : place;
  }

  #press(args: PointerRoutedEventArgs): void {
    const source = args.originalSource as UIElement;
    const { thumb, travel } = this.#track;
    const isOnTrack = (this.$part('SliderContainer', FrameworkElement) ?? this).$contains(source);
    if (this.#grip || !isOnTrack || !args.getCurrentPoint(null).properties.isLeftButtonPressed) return;
    const isOnThumb = thumb?.$contains(source);
    if (!isOnThumb) this.capturePointer(args.pointer);
    args.handled = true;
    this.#hold({
      pointerId: args.pointer.pointerId,
      offset: isOnThumb ? this.#along(args) - travel * this.$share : 0,
    });
    if (!isOnThumb) this.#follow(args);
  }

  #hold(grip: { pointerId: number; offset: number } | undefined): void {
    this.#grip = grip;
    this.$updateStates();
  }

  #follow(args: PointerRoutedEventArgs): void {
    const { travel } = this.#track;
    if (this.#grip?.pointerId !== args.pointer.pointerId || !travel) return;
    this.#choose(
      this.minimum + ((this.#along(args) - this.#grip.offset) / travel) * (this.maximum - this.minimum),
    );
  }

  /** Takes the nearest step. The maximum counts as one, even if the range is no whole number of them. */
  #choose(wanted: number): void {
    const { minimum, maximum } = this;
    const value = clamp(wanted, minimum, maximum);
    const step = this.#step;
    const below = step ? minimum + Math.floor((value - minimum) / step) * step : value;
    const above = Math.min(below + step, maximum);
    // Fifteen digits shed what binary fractions add, so that three steps of 0.1 are 0.3.
    this.$setCurrent(
      Slider.valueProperty,
      Number((value - below < above - value ? below : above).toPrecision(15)),
    );
  }
}
