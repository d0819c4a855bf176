import { ORIGIN, Point, Rect } from '../../foundation/geometry.js';
import { collection, define, property } from '../../properties/define.js';
import { FillRule, Geometry } from './geometry.js';
import { listOf } from './list.js';
import { type Outline, polylineOutline, rectangleOutline } from './outline.js';

export class LineGeometry extends define('LineGeometry', Geometry, {
  startPoint: property(Point, ORIGIN),
  endPoint: property(Point, ORIGIN),
}) {
  protected $untransformed(): Outline {
    return polylineOutline([this.startPoint, this.endPoint], false);
  }
}

export class EllipseGeometry extends define('EllipseGeometry', Geometry, {
  center: property(Point, ORIGIN),
  radiusX: property(Number, 0),
  radiusY: property(Number, 0),
}) {
  protected $untransformed(): Outline {
    const { x, y } = this.center;
    const [across, down] = [Math.abs(this.radiusX), Math.abs(this.radiusY)];
    return rectangleOutline(new Rect(x - across, y - down, 2 * across, 2 * down), across, down);
  }
}

export class GeometryCollection extends listOf('GeometryCollection', Geometry) {}

/** Its children as one geometry, under its own fill rule. */
export class GeometryGroup extends define('GeometryGroup', Geometry, {
  children: collection(GeometryCollection),
  fillRule: property(FillRule, 'EvenOdd'),
}) {
  static contentPropertyName = 'Children';

  override $fillRule(): FillRule {
    return this.fillRule;
  }

  protected $untransformed(): Outline {
    return [...this.children].flatMap((child) => child.$outline());
  }
}
