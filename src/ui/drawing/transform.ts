import type { Point, Rect } from '../../foundation/geometry.js';
import { invert, Matrix, transformBounds } from '../../foundation/matrix.js';
import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';

export abstract class GeneralTransform extends define('GeneralTransform', DependencyObject) {
  abstract $matrix(): Matrix;

  /** Null for a transform that flattens the plane. */
  get inverse(): GeneralTransform | null {
    const inverse = invert(this.$matrix());
    return inverse ? new MatrixTransform(inverse) : null;
  }

  transformPoint(point: Point): Point {
    return this.$matrix().transform(point);
  }

  /** The smallest upright rectangle that holds the transformed one. */
  transformBounds(rect: Rect): Rect {
    return transformBounds(this.$matrix(), rect);
  }
}

export abstract class Transform extends define('Transform', GeneralTransform) {
  static parse(text: string): Transform {
    return new MatrixTransform(Matrix.parse(text));
  }
}

export class MatrixTransform extends define('MatrixTransform', Transform, {
  matrix: property(Matrix, Matrix.identity),
}) {
  constructor(matrix?: Matrix) {
    super();
    if (matrix) this.matrix = matrix;
  }

  $matrix(): Matrix {
    return this.matrix;
  }
}
