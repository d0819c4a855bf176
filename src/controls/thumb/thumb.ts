import type { Point } from '../../foundation/geometry.js';
import { define, event, readOnly } from '../../properties/define.js';
import type { PointerRoutedEventArgs, RoutedEventArgs } from '../../ui/input/input-events.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { Control } from '../../ui/templates/control.js';
import defaultStyle from './thumb.xaml.js';

export interface DragStartedEventArgs extends RoutedEventArgs {
  readonly horizontalOffset: number;
  readonly verticalOffset: number;
}

/** The changes are since the last DragDelta. */
export interface DragDeltaEventArgs extends RoutedEventArgs {
  readonly horizontalChange: number;
  readonly verticalChange: number;
}

/** The changes are since the start. */
export interface DragCompletedEventArgs extends DragDeltaEventArgs {
  readonly canceled: boolean;
}

const members = {
  isDragging: readOnly(Boolean, false),
  dragStarted: event<DragStartedEventArgs>(),
  dragDelta: event<DragDeltaEventArgs>(),
  dragCompleted: event<DragCompletedEventArgs>(),
};

/** Something to drag. It reports the movement in its parent's coordinates, and leaves moving to its owner. */
export class Thumb extends define('Thumb', Control, members) {
  #drag: { readonly pointerId: number; readonly start: Point; last: Point } | undefined;

  cancelDrag(): void {
    this.#finish(true);
    this.releasePointerCaptures();
  }

  protected override onPointerPressed(args: PointerRoutedEventArgs): void {
    const { position: start, properties, pointerId } = args.getCurrentPoint(this.$parent ?? null);
    if (this.#drag || !properties.isLeftButtonPressed) return;
    args.handled = this.capturePointer(args.pointer);
    this.#drag = { pointerId, start, last: start };
    this.$setCurrent(members.isDragging, true);
    this.$updateStates();
    this.$raise(members.dragStarted, {
      originalSource: this,
      horizontalOffset: start.x,
      verticalOffset: start.y,
    });
  }

  protected override onPointerMoved(args: PointerRoutedEventArgs): void {
    const drag = this.#drag;
    if (drag?.pointerId !== args.pointer.pointerId) return;
    const from = drag.last;
    drag.last = args.getCurrentPoint(this.$parent ?? null).position;
    this.$raise(members.dragDelta, this.#change(from, drag.last));
  }

  protected override onPointerReleased(args: PointerRoutedEventArgs): void {
    if (this.#drag?.pointerId !== args.pointer.pointerId) return;
    args.handled = true;
    this.#finish(false);
  }

  protected override onPointerCaptureLost(): void {
    this.#finish(true);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  override $paint(): string {
    return 'touch-action:none;';
  }

  protected override $updateStates(useTransitions = true): void {
    VisualStateManager.goToState(
      this,
      this.$stateFor(this.isDragging ? 'Pressed' : undefined),
      useTransitions,
    );
  }

  #finish(canceled: boolean): void {
    const drag = this.#drag;
    if (!drag) return;
    this.#drag = undefined;
    this.$setCurrent(members.isDragging, false);
    this.$updateStates();
    this.$raise(members.dragCompleted, { ...this.#change(drag.start, drag.last), canceled });
  }

  #change(from: Point, to: Point): DragDeltaEventArgs {
    return { originalSource: this, horizontalChange: to.x - from.x, verticalChange: to.y - from.y };
  }
}
