import { boundsOf, cornersOf, type Point, type Rect } from '../../foundation/geometry.js';
import { Matrix } from '../../foundation/matrix.js';
import { observable } from '../../foundation/observable.js';
import { finiteMatrix, InkDrawingAttributes } from './ink-drawing-attributes.js';
import { InkPoint } from './ink-point.js';
import { StrokeShape } from './stroke-shape.js';

let lastId = 0;

/** What a pen drew between touching and lifting. */
export class InkStroke {
  readonly id = ++lastId;
  strokeStartedTime: Date | null = null;
  /** In milliseconds. */
  strokeDuration: number | null = null;
  /** The container that it is in. */
  $container: object | undefined;
  readonly #points: readonly InkPoint[];
  readonly #look: { attributes: InkDrawingAttributes; transform: Matrix; isSelected: boolean };
  #shape: StrokeShape | undefined;

  /** Strokes come from an InkPresenter, an InkStrokeBuilder or a file. */
  constructor(points: Iterable<InkPoint>, attributes: InkDrawingAttributes, transform = Matrix.identity) {
    this.#points = [...points];
    if (!this.#points.length) throw new RangeError('A stroke needs at least one point.');
    if (!this.#points.every((point) => point instanceof InkPoint))
      throw new TypeError('The points of a stroke must be InkPoints.');
    const look = { attributes: attributes.$copy(), transform: finiteMatrix(transform), isSelected: false };
    this.#look = observable(look);
  }

  /** A copy. To change the stroke, change the copy and set it here. */
  get drawingAttributes(): InkDrawingAttributes {
    return this.#look.attributes.$copy();
  }

  set drawingAttributes(attributes: InkDrawingAttributes) {
    this.#shape = undefined;
    this.#look.attributes = attributes.$copy();
  }

  /** Moves the points as they are drawn. It leaves the tip's size alone. */
  get pointTransform(): Matrix {
    return this.#look.transform;
  }

  set pointTransform(transform: Matrix) {
    this.#shape = undefined;
    this.#look.transform = finiteMatrix(transform);
  }

  get selected(): boolean {
    return this.#look.isSelected;
  }

  set selected(isSelected: boolean) {
    this.#look.isSelected = isSelected;
  }

  /** Around the ink as it is drawn. */
  get boundingRect(): Rect {
    return this.$shape.bounds;
  }

  /** As they were read, before `pointTransform`. */
  getInkPoints(): readonly InkPoint[] {
    return [...this.#points];
  }

  clone(): InkStroke {
    const { strokeStartedTime, strokeDuration } = this;
    const copy = new InkStroke(this.#points, this.#look.attributes, this.pointTransform);
    return Object.assign(copy, { strokeStartedTime, strokeDuration });
  }

  get $shape(): StrokeShape {
    const { attributes, transform } = this.#look;
    return (this.#shape ??= new StrokeShape(this.#points, attributes, transform));
  }
}

export function boundsOfStrokes(strokes: readonly InkStroke[]): Rect {
  return boundsOf(strokes.flatMap((stroke) => cornersOf(stroke.boundingRect)));
}

/** From the bottom up. */
export function inDrawingOrder(strokes: readonly InkStroke[]): InkStroke[] {
  return strokes.toSorted((a, b) => Number(b.$shape.isHighlight) - Number(a.$shape.isHighlight));
}

/** Makes strokes from points that code has. */
export class InkStrokeBuilder {
  #attributes = new InkDrawingAttributes();

  setDefaultDrawingAttributes(attributes: InkDrawingAttributes): void {
    this.#attributes = attributes.$copy();
  }

  createStroke(points: Iterable<Point>): InkStroke {
    return this.createStrokeFromInkPoints(Array.from(points, (point) => new InkPoint(point)));
  }

  createStrokeFromInkPoints(
    inkPoints: Iterable<InkPoint>,
    transform = Matrix.identity,
    strokeStartedTime: Date | null = null,
    strokeDuration: number | null = null,
  ): InkStroke {
    const stroke = new InkStroke(inkPoints, this.#attributes, transform);
    return Object.assign(stroke, { strokeStartedTime, strokeDuration });
  }
}
