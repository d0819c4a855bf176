import type { Point } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import { type AnyPointerEvent, pointerArgs } from '../hosting/pointer-args.js';
import type { PointerDeviceType, PointerRoutedEventArgs } from '../input/input-events.js';
import type { UIElement } from '../tree/ui-element.js';
import { draw, erase, type Gesture, leaveToApp, moveRuler, type Reading } from './ink-gestures.js';
import { InkPoint } from './ink-point.js';
import { CoreInputDeviceTypes, type InkPresenter } from './ink-presenter.js';
import type { InkStroke } from './ink-stroke.js';

/** Bits of a pointer event's `buttons`. A pen's barrel button counts as the right one. */
const Buttons = { Right: 2, Middle: 4, Eraser: 32 } as const;
const WHEEL_NOTCH = 120;

/** Decides what each pointer on a canvas is doing, and passes its events to that gesture. */
export class InkInput {
  readonly #canvas: UIElement;
  readonly #presenter: InkPresenter;
  readonly #showWet: (stroke?: InkStroke) => void;
  readonly #gestures = new Map<number, Gesture>();
  readonly #rulerHolds = new Map<number, Point>();
  /** The press of the one pointer that draws or erases. */
  #inker: Reading | undefined;

  constructor(canvas: UIElement, presenter: InkPresenter, showWet: (stroke?: InkStroke) => void) {
    this.#canvas = canvas;
    this.#presenter = presenter;
    this.#showWet = showWet;
  }

  /** Whether a gesture is under way, which the browser must not take for scrolling or a menu. */
  get isBusy(): boolean {
    return this.#gestures.size > 0;
  }

  accepts(device: PointerDeviceType): boolean {
    const { isInputEnabled, inputDeviceTypes } = this.#presenter;
    return isInputEnabled && (inputDeviceTypes & CoreInputDeviceTypes[device]) !== 0;
  }

  /** Takes a routed pointer event, by its name. */
  hear(name: string, args: PointerRoutedEventArgs): void {
    const { pointerId, pointerDeviceType, isInContact } = args.pointer;
    const gesture = this.#gestures.get(pointerId);
    const { unprocessedInput: input, inputProcessingConfiguration } = this.#presenter;
    if (name === 'pointerPressed') {
      this.#press(args);
    } else if (name === 'pointerWheelChanged') {
      this.#turnRuler(args);
    } else if (gesture) {
      if (name === 'pointerMoved') gesture.move(this.#read(args));
      else if (name === 'pointerReleased') this.#end(this.#read(args), true);
      else if (name === 'pointerCanceled' || name === 'pointerCaptureLost')
        this.#end(this.#read(args), false);
      args.handled ||= name === 'pointerMoved' || name === 'pointerReleased';
    } else if (inputProcessingConfiguration.mode === 'None' && this.accepts(pointerDeviceType)) {
      if (name === 'pointerMoved' && !isInContact) input.pointerHovered.invoke(input, this.#read(args));
      if (name === 'pointerEntered' || name === 'pointerExited') input[name].invoke(input, this.#read(args));
    }
  }

  #press(args: PointerRoutedEventArgs): void {
    const gesture = this.#gestureFor(this.#read(args), args.$event.buttons);
    if (!gesture) return;
    args.handled = true;
    this.#gestures.set(args.pointer.pointerId, gesture);
    this.#canvas.capturePointer(args.pointer);
  }

  #gestureFor(press: Reading, buttons: number): Gesture | undefined {
    const presenter = this.#presenter;
    const { $ruler: ruler, inputConfiguration: allowed } = presenter;
    const { mode, rightDragAction } = presenter.inputProcessingConfiguration;
    const { pointerDeviceType: device, position } = press.currentPoint;
    if (!presenter.isInputEnabled || buttons & Buttons.Middle) return undefined;
    if (device !== 'Pen' && ruler?.$isHeldAt(position)) return moveRuler(ruler, press, this.#rulerHolds);
    if (!this.accepts(device)) return undefined;

    // A hand rests on the screen before its pen arrives, and while it writes.
    if (device === 'Pen' && this.#inker?.currentPoint.pointerDeviceType === 'Touch')
      this.#end(this.#inker, false);
    if (this.#inker) return undefined;
    this.#inker = press;
    const isRight =
      buttons & Buttons.Right && (device !== 'Pen' || allowed.isPrimaryBarrelButtonInputEnabled);
    if (mode === 'None' || (isRight && rightDragAction === 'LeaveUnprocessed'))
      return leaveToApp(presenter, press);
    const isErasing = mode === 'Erasing' || (buttons & Buttons.Eraser && allowed.isEraserInputEnabled);
    return isErasing ? erase(presenter, press) : draw(presenter, press, this.#showWet);
  }

  #end(reading: Reading, isCompleted: boolean): void {
    const { pointerId } = reading.currentPoint;
    const gesture = this.#gestures.get(pointerId);
    this.#gestures.delete(pointerId);
    if (this.#inker?.currentPoint.pointerId === pointerId) this.#inker = undefined;
    gesture?.end(reading, isCompleted);
  }

  /** A degree for each notch. */
  #turnRuler(args: PointerRoutedEventArgs): void {
    const { $ruler: ruler, isInputEnabled } = this.#presenter;
    const { position, properties } = args.getCurrentPoint(this.#canvas);
    if (!isInputEnabled || !ruler?.$isHeldAt(position)) return;
    args.handled = true;
    ruler.$turnAbout(position, -properties.mouseWheelDelta / WHEEL_NOTCH);
  }

  #read(args: PointerRoutedEventArgs): Reading {
    const canvas = this.#canvas;
    const top = canvas.$root?.$top.$visual?.node;
    const pointOf = (event: AnyPointerEvent) => {
      const point = (top ? pointerArgs(event, top, canvas) : args).getCurrentPoint(canvas);
      // A screen that cannot tell how hard a finger presses says 0 or 1.
      const isSensed = point.pointerDeviceType === 'Pen' || point.properties.pressure % 1 > 0;
      const pressure = isSensed ? clamp(point.properties.pressure, 0, 1) : 0.5;
      return new InkPoint(point.position, pressure, event.tiltX, event.tiltY, point.timestamp);
    };
    const between = args.$event.getCoalescedEvents?.() ?? [];
    return {
      currentPoint: args.getCurrentPoint(canvas),
      keyModifiers: args.keyModifiers,
      points: (between.length ? between : [args.$event]).map(pointOf),
    };
  }
}
