import { enumeration } from '../../foundation/enumeration.js';
import { TypedEvent } from '../../foundation/event.js';
import { observable } from '../../foundation/observable.js';
import type { PointerPoint } from '../input/input-events.js';
import { InkDrawingAttributes } from './ink-drawing-attributes.js';
import type { InkPresenterRuler } from './ink-presenter-ruler.js';
import type { InkStroke } from './ink-stroke.js';
import { InkStrokeContainer } from './ink-stroke-container.js';

export const CoreInputDeviceTypes = { None: 0, Touch: 1, Pen: 2, Mouse: 4 } as const;

export const InkInputProcessingMode = enumeration('InkInputProcessingMode', 'None', 'Inking', 'Erasing');
export type InkInputProcessingMode = keyof typeof InkInputProcessingMode;

export const InkInputRightDragAction = enumeration(
  'InkInputRightDragAction',
  'LeaveUnprocessed',
  'AllowProcessing',
);
export type InkInputRightDragAction = keyof typeof InkInputRightDragAction;

export interface PointerEventArgs {
  /** In the canvas's coordinates. */
  readonly currentPoint: PointerPoint;
  readonly keyModifiers: number;
}

export interface InkStrokesEventArgs {
  readonly strokes: readonly InkStroke[];
}

/** The course of a stroke while it is being drawn. */
export class InkStrokeInput {
  readonly strokeStarted = new TypedEvent<this, PointerEventArgs>();
  readonly strokeContinued = new TypedEvent<this, PointerEventArgs>();
  readonly strokeEnded = new TypedEvent<this, PointerEventArgs>();
  readonly strokeCanceled = new TypedEvent<this, PointerEventArgs>();
}

/** The input that is left to the app, such as for a lasso. */
export class InkUnprocessedInput {
  readonly pointerEntered = new TypedEvent<this, PointerEventArgs>();
  readonly pointerHovered = new TypedEvent<this, PointerEventArgs>();
  readonly pointerExited = new TypedEvent<this, PointerEventArgs>();
  readonly pointerPressed = new TypedEvent<this, PointerEventArgs>();
  readonly pointerMoved = new TypedEvent<this, PointerEventArgs>();
  readonly pointerReleased = new TypedEvent<this, PointerEventArgs>();
  readonly pointerLost = new TypedEvent<this, PointerEventArgs>();
}

/** An InkCanvas's strokes, and what it does with a pen, a finger or a mouse. */
export class InkPresenter {
  /** `CoreInputDeviceTypes`, combined. As on Windows, only a pen draws until this says otherwise. */
  inputDeviceTypes: number = CoreInputDeviceTypes.Pen;
  isInputEnabled = true;
  strokeContainer = new InkStrokeContainer();
  readonly inputProcessingConfiguration: {
    mode: InkInputProcessingMode;
    /** What a drag does with the right mouse button, or a pen's barrel button. */
    rightDragAction: InkInputRightDragAction;
  } = observable({ mode: 'Inking', rightDragAction: 'AllowProcessing' });
  readonly inputConfiguration = { isEraserInputEnabled: true, isPrimaryBarrelButtonInputEnabled: true };
  readonly strokeInput = new InkStrokeInput();
  readonly unprocessedInput = new InkUnprocessedInput();
  /** The user has drawn these, and they are in the container. */
  readonly strokesCollected = new TypedEvent<this, InkStrokesEventArgs>();
  /** The user has erased these. */
  readonly strokesErased = new TypedEvent<this, InkStrokesEventArgs>();
  #attributes = new InkDrawingAttributes();
  readonly #overlay = observable({ ruler: undefined as InkPresenterRuler | undefined });

  /** Presenters come from an InkCanvas. */
  constructor() {
    observable(this);
  }

  copyDefaultDrawingAttributes(): InkDrawingAttributes {
    return this.#attributes.$copy();
  }

  /** For the strokes that start from now on. */
  updateDefaultDrawingAttributes(attributes: InkDrawingAttributes): void {
    this.#attributes = attributes.$copy();
  }

  get $ruler(): InkPresenterRuler | undefined {
    return this.#overlay.ruler;
  }

  set $ruler(ruler: InkPresenterRuler | undefined) {
    this.#overlay.ruler = ruler;
  }

  $erase(strokes: readonly InkStroke[]): void {
    if (!strokes.length) return;
    this.strokeContainer.$remove(strokes);
    this.strokesErased.invoke(this, { strokes });
  }
}
