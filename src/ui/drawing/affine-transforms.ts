import {
  about,
  Matrix,
  multiply,
  RADIANS_PER_DEGREE,
  rotation,
  scaling,
  translation,
} from '../../foundation/matrix.js';
import { collection, define, property } from '../../properties/define.js';
import { listOf } from './list.js';
import { Transform } from './transform.js';

function skewing(degreesX: number, degreesY: number): Matrix {
  return new Matrix(1, Math.tan(degreesY * RADIANS_PER_DEGREE), Math.tan(degreesX * RADIANS_PER_DEGREE), 1);
}

export class TranslateTransform extends define('TranslateTransform', Transform, {
  x: property(Number, 0),
  y: property(Number, 0),
}) {
  $matrix(): Matrix {
    return translation(this.x, this.y);
  }
}

export class ScaleTransform extends define('ScaleTransform', Transform, {
  scaleX: property(Number, 1),
  scaleY: property(Number, 1),
  centerX: property(Number, 0),
  centerY: property(Number, 0),
}) {
  $matrix(): Matrix {
    return about(scaling(this.scaleX, this.scaleY), this.centerX, this.centerY);
  }
}

export class RotateTransform extends define('RotateTransform', Transform, {
  angle: property(Number, 0),
  centerX: property(Number, 0),
  centerY: property(Number, 0),
}) {
  $matrix(): Matrix {
    return about(rotation(this.angle), this.centerX, this.centerY);
  }
}

export class SkewTransform extends define('SkewTransform', Transform, {
  angleX: property(Number, 0),
  angleY: property(Number, 0),
  centerX: property(Number, 0),
  centerY: property(Number, 0),
}) {
  $matrix(): Matrix {
    return about(skewing(this.angleX, this.angleY), this.centerX, this.centerY);
  }
}

/** Scales, skews and rotates about one centre, in that order, then translates. */
export class CompositeTransform extends define('CompositeTransform', Transform, {
  scaleX: property(Number, 1),
  scaleY: property(Number, 1),
  skewX: property(Number, 0),
  skewY: property(Number, 0),
  rotation: property(Number, 0),
  translateX: property(Number, 0),
  translateY: property(Number, 0),
  centerX: property(Number, 0),
  centerY: property(Number, 0),
}) {
  $matrix(): Matrix {
    const steps = [
      scaling(this.scaleX, this.scaleY),
      skewing(this.skewX, this.skewY),
      rotation(this.rotation),
    ];
    const centred = about(steps.reduce(multiply), this.centerX, this.centerY);
    return multiply(centred, translation(this.translateX, this.translateY));
  }
}

export class TransformCollection extends listOf('TransformCollection', Transform) {}

/** Applies its children from first to last. */
export class TransformGroup extends define('TransformGroup', Transform, {
  children: collection(TransformCollection),
}) {
  static contentPropertyName = 'Children';

  get value(): Matrix {
    return this.$matrix();
  }

  $matrix(): Matrix {
    return [...this.children].reduce((sum, child) => multiply(sum, child.$matrix()), Matrix.identity);
  }
}
