import { ORIGIN, Point } from '../../foundation/geometry.js';
import { collection, define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { type Contour, endOf, type Piece } from './outline.js';
import { PathSegmentCollection } from './path-segments.js';

export class PathFigure extends define('PathFigure', DependencyObject, {
  startPoint: property(Point, ORIGIN),
  segments: collection(PathSegmentCollection),
  isClosed: property(Boolean, false),
  isFilled: property(Boolean, true),
}) {
  static contentPropertyName = 'Segments';

  $contour(): Contour {
    const { startPoint: start, isClosed, isFilled } = this;
    const pieces: Piece[] = [];
    for (const segment of this.segments) {
      const last = pieces.at(-1);
      for (const piece of segment.$pieces(last ? endOf(last) : start)) pieces.push(piece);
    }
    return { start, pieces, isClosed, isFilled };
  }
}
