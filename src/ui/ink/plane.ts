/** The plane geometry that drawing, erasing, selecting and recognising ink share. */
import { Point } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';

export type Segment<P = Point> = readonly [P, P];

export function minus(a: Point, b: Point): Point {
  return new Point(a.x - b.x, a.y - b.y);
}

/** The point that lies `times` the vector `step` on from `start`. */
export function along(start: Point, step: Point, times = 1): Point {
  return new Point(start.x + step.x * times, start.y + step.y * times);
}

export function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y;
}

export function cross(a: Point, b: Point): number {
  return a.x * b.y - a.y * b.x;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** From one direction to another the short way, in radians. Positive is clockwise on screen. */
export function turnBetween(from: Point, to: Point): number {
  return Math.atan2(cross(from, to), dot(from, to));
}

/** The item at an index that may run past either end of a list that is not empty. */
export function around<T>(ring: readonly T[], index: number): T {
  return ring.at(index % ring.length) as T;
}

/** Each point with the next. A lone point makes a segment of no length. */
export function segmentsOf<P>(points: readonly P[]): Segment<P>[] {
  const ends = points.length > 1 ? points.slice(1) : points;
  return ends.map((end, index) => [around(points, index), end]);
}

export function sidesOf(polygon: readonly Point[]): Segment[] {
  return polygon.map((corner, index) => [corner, around(polygon, index + 1)]);
}

export function distanceToSegment(point: Point, [start, end]: Segment): number {
  const step = minus(end, start);
  const part = dot(minus(point, start), step) / dot(step, step) || 0;
  return distance(point, along(start, step, clamp(part, 0, 1)));
}

function straddles([a, b]: Segment, [start, end]: Segment): boolean {
  const step = minus(end, start);
  return cross(step, minus(a, start)) * cross(step, minus(b, start)) < 0;
}

/** The least distance between two segments. */
export function gapBetween(one: Segment, other: Segment): number {
  if (straddles(one, other) && straddles(other, one)) return 0;
  return Math.min(
    ...one.map((end) => distanceToSegment(end, other)),
    ...other.map((end) => distanceToSegment(end, one)),
  );
}

/** Whether the sides go round the point. A lasso that laps itself still holds what is in the lap. */
export function encloses(sides: readonly Segment[], point: Point): boolean {
  const turn = sides.reduce((sum, [a, b]) => sum + turnBetween(minus(a, point), minus(b, point)), 0);
  return Math.abs(turn) > Math.PI;
}
