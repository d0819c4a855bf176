import { enumeration } from '../../foundation/enumeration.js';
import { NO_SIZE, ORIGIN, Point, Size } from '../../foundation/geometry.js';
import { collection, define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { arcPieces } from './arc.js';
import { listOf } from './list.js';
import { PointCollection } from './number-lists.js';
import { between, type Piece } from './outline.js';

export const SweepDirection = enumeration('SweepDirection', 'Counterclockwise', 'Clockwise');
export type SweepDirection = keyof typeof SweepDirection;

export abstract class PathSegment extends define('PathSegment', DependencyObject) {
  abstract $pieces(from: Point): Piece[];
}

export class PathSegmentCollection extends listOf('PathSegmentCollection', PathSegment) {}

export class LineSegment extends define('LineSegment', PathSegment, { point: property(Point, ORIGIN) }) {
  $pieces(): Piece[] {
    return [[this.point]];
  }
}

export class BezierSegment extends define('BezierSegment', PathSegment, {
  point1: property(Point, ORIGIN),
  point2: property(Point, ORIGIN),
  point3: property(Point, ORIGIN),
}) {
  $pieces(): Piece[] {
    return [[this.point1, this.point2, this.point3]];
  }
}

function quadratic(from: Point, control: Point, end: Point): Piece {
  return [between(from, control, 2 / 3), between(end, control, 2 / 3), end];
}

export class QuadraticBezierSegment extends define('QuadraticBezierSegment', PathSegment, {
  point1: property(Point, ORIGIN),
  point2: property(Point, ORIGIN),
}) {
  $pieces(from: Point): Piece[] {
    return [quadratic(from, this.point1, this.point2)];
  }
}

export class ArcSegment extends define('ArcSegment', PathSegment, {
  point: property(Point, ORIGIN),
  size: property(Size, NO_SIZE),
  rotationAngle: property(Number, 0),
  isLargeArc: property(Boolean, false),
  sweepDirection: property(SweepDirection, 'Counterclockwise'),
}) {
  $pieces(from: Point): Piece[] {
    const { point, size, rotationAngle, isLargeArc, sweepDirection } = this;
    return arcPieces(from, {
      point,
      size,
      rotationAngle,
      isLargeArc,
      isClockwise: sweepDirection === 'Clockwise',
    });
  }
}

export class PolyLineSegment extends define('PolyLineSegment', PathSegment, {
  points: collection(PointCollection),
}) {
  static contentPropertyName = 'Points';

  $pieces(): Piece[] {
    return [...this.points].map((point) => [point]);
  }
}

export class PolyBezierSegment extends define('PolyBezierSegment', PathSegment, {
  points: collection(PointCollection),
}) {
  static contentPropertyName = 'Points';

  $pieces(): Piece[] {
    const { points } = this;
    const pieces: Piece[] = [];
    for (let end = 2; end < points.count; end += 3) {
      pieces.push([points.getAt(end - 2), points.getAt(end - 1), points.getAt(end)]);
    }
    return pieces;
  }
}

export class PolyQuadraticBezierSegment extends define('PolyQuadraticBezierSegment', PathSegment, {
  points: collection(PointCollection),
}) {
  static contentPropertyName = 'Points';

  $pieces(from: Point): Piece[] {
    const { points } = this;
    const pieces: Piece[] = [];
    for (let end = 1; end < points.count; end += 2) {
      pieces.push(
        quadratic(end > 1 ? points.getAt(end - 2) : from, points.getAt(end - 1), points.getAt(end)),
      );
    }
    return pieces;
  }
}
