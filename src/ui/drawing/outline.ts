/** What every geometry comes down to: runs of straight and cubic pieces, as plain data. */
import { boundsOf, cornersOf, Point, type Rect } from '../../foundation/geometry.js';
import type { Matrix } from '../../foundation/matrix.js';
import { clamp } from '../../foundation/numbers.js';

/** A line to a point, or a cubic Bézier curve by two control points and its end. */
export type Piece = readonly [end: Point] | readonly [first: Point, second: Point, end: Point];

export interface Contour {
  readonly start: Point;
  readonly pieces: readonly Piece[];
  readonly isClosed: boolean;
  readonly isFilled: boolean;
}

export type Outline = readonly Contour[];

export function endOf(piece: Piece): Point {
  return piece[2] ?? piece[0];
}

export function between(from: Point, to: Point, fraction: number): Point {
  return new Point(from.x + (to.x - from.x) * fraction, from.y + (to.y - from.y) * fraction);
}

export function polylineOutline([start, ...rest]: Iterable<Point>, isClosed: boolean): Outline {
  return start ? [{ start, pieces: rest.map((point) => [point]), isClosed, isFilled: true }] : [];
}

/** How far towards a corner the control points of a quarter ellipse lie. */
export const KAPPA = 0.5522847498;

/** Runs clockwise from the top left. Radii of half the size or more make an ellipse. */
export function rectangleOutline(rect: Rect, radiusX = 0, radiusY = 0): Outline {
  const corners = cornersOf(rect);
  if (!(radiusX && radiusY && rect.width && rect.height)) return polylineOutline(corners, true);
  const shares = [Math.abs(radiusX) / rect.width, Math.abs(radiusY) / rect.height];
  const share = (side: number) => clamp(shares[side % 2] as number, 0, 0.5);
  const corner = (index: number) => corners[index % 4] as Point;
  const pieces: Piece[] = [];
  for (let side = 0; side < 4; side++) {
    const turn = corner(side + 1);
    const enter = between(turn, corner(side), share(side));
    const leave = between(turn, corner(side + 2), share(side + 1));
    if (share(side) < 0.5) pieces.push([enter]);
    pieces.push([between(enter, turn, KAPPA), between(leave, turn, KAPPA), leave]);
  }
  return [{ start: between(corner(0), corner(1), share(0)), pieces, isClosed: true, isFilled: true }];
}

export function transformOutline(outline: Outline, matrix: Matrix): Outline {
  const move = (point: Point) => matrix.transform(point);
  return outline.map((contour) => ({
    ...contour,
    start: move(contour.start),
    pieces: contour.pieces.map((piece) =>
      piece.length === 1 ? [move(piece[0])] : [move(piece[0]), move(piece[1]), move(piece[2])],
    ),
  }));
}

/** The tight bounds: curves count as far as they reach, and their control points do not count. */
export function outlineBounds(outline: Outline): Rect {
  const points: Point[] = [];
  for (const { start, pieces } of outline) {
    let from = start;
    points.push(start);
    for (const piece of pieces) {
      if (piece.length === 3) points.push(...extremes(from, ...piece));
      from = endOf(piece);
      points.push(from);
    }
  }
  return boundsOf(points);
}

export function pointOnCurve(a: Point, b: Point, c: Point, d: Point, t: number): Point {
  const middle = between(b, c, t);
  return between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t);
}

/** The points at which a cubic curve turns back in x or in y. */
function extremes(a: Point, b: Point, c: Point, d: Point): Point[] {
  return (['x', 'y'] as const)
    .flatMap((axis) =>
      roots(
        d[axis] - a[axis] + 3 * (b[axis] - c[axis]),
        2 * (a[axis] - 2 * b[axis] + c[axis]),
        b[axis] - a[axis],
      ),
    )
    .filter((t) => t > 0 && t < 1)
    .map((t) => pointOnCurve(a, b, c, d, t));
}

/** Solves at² + bt + c = 0 in the form that stays accurate as `a` nears 0. A missing root is not finite. */
function roots(a: number, b: number, c: number): number[] {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q];
}

/** The outline in SVG's path syntax, to a thousandth of a pixel. */
export function svgPath(outline: Outline): string {
  const round = (value: number) => Math.round(value * 1000) / 1000;
  const pair = ({ x, y }: Point) => `${round(x)},${round(y)}`;
  const command = (piece: Piece) => (piece.length === 1 ? 'L' : 'C') + piece.map(pair).join(' ');
  return outline
    .map(
      ({ start, pieces, isClosed }) => `M${pair(start)}${pieces.map(command).join('')}${isClosed ? 'Z' : ''}`,
    )
    .join('');
}
