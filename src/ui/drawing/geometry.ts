import { enumeration } from '../../foundation/enumeration.js';
import { EMPTY_RECT, Rect } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { type Outline, outlineBounds, rectangleOutline, transformOutline } from './outline.js';
import { Transform } from './transform.js';

export const FillRule = enumeration('FillRule', 'EvenOdd', 'Nonzero');
export type FillRule = keyof typeof FillRule;

export abstract class Geometry extends define('Geometry', DependencyObject, {
  transform: property(Transform, null),
}) {
  /** The smallest upright rectangle that holds the geometry, after its transform. */
  get bounds(): Rect {
    return outlineBounds(this.$outline());
  }

  $outline(): Outline {
    const outline = this.$untransformed();
    return this.transform ? transformOutline(outline, this.transform.$matrix()) : outline;
  }

  $fillRule(): FillRule {
    return 'EvenOdd';
  }

  protected abstract $untransformed(): Outline;
}

export class RectangleGeometry extends define('RectangleGeometry', Geometry, {
  rect: property(Rect, EMPTY_RECT),
}) {
  protected $untransformed(): Outline {
    return rectangleOutline(this.rect);
  }
}
