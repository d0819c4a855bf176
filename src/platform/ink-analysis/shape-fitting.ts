/** Finds the ellipse or the convex polygon that a closed path is nearest to. */
import { ORIGIN, Point } from '../../foundation/geometry.js';
import { invert, Matrix } from '../../foundation/matrix.js';
import {
  along,
  around,
  cross,
  distance,
  dot,
  minus,
  type Segment,
  segmentsOf,
  sidesOf,
  turnBetween,
} from '../../ui/ink/plane.js';

export interface Fit {
  readonly isRound: boolean;
  /** A polygon's corners, or the ends of an ellipse's two axes in order around it. */
  readonly points: readonly Point[];
}

interface Line {
  readonly point: Point;
  readonly direction: Point;
  /** The sum of the squared distances of the points that it was fitted to. */
  readonly misfit: number;
}

const SAMPLES = 72;
/** A path that strays further than this from a shape, as a part of its radius, is not that shape. */
const TOLERANCE = 0.09;
/** More sides always fit better, so each must earn its place by this much. An ellipse counts as three. */
const COST_OF_SIDE = 0.006;
/** Less than this, in radians, is a wobble and no corner. */
const LEAST_TURN = 0.45;
/** A side that is shorter than this part of the radius is a blunt corner. */
const LEAST_SIDE = 0.5;

/**
 * 1. Take evenly spaced points, and find the ellipse that has the same area and spread.
 * 2. Stretch the plane so that this is the unit circle, which makes errors alike for thin shapes and fat.
 * 3. Measure how far the points lie from that circle, and from the best polygons of three to six sides.
 */
export function fitShape(path: readonly Point[]): Fit | undefined {
  const fromUnit = equalEllipse(evenlySpaced(path));
  const toUnit = fromUnit && invert(fromUnit);
  if (!toUnit) return undefined;
  const ring = evenlySpaced(path.map((point) => toUnit.transform(point)));
  const roundMisfit = ring.reduce((sum, point) => sum + (distance(point, ORIGIN) - 1) ** 2, 0);
  const axes = [new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1)];
  const [best] = [{ isRound: true, points: axes, misfit: roundMisfit }, ...polygonsOf(ring)]
    .map((fit) => ({ ...fit, error: Math.sqrt(fit.misfit / SAMPLES) }))
    .filter(({ error }) => error < TOLERANCE)
    .map((fit) => ({ ...fit, cost: fit.error + COST_OF_SIDE * (fit.isRound ? 3 : fit.points.length) }))
    .sort((a, b) => a.cost - b.cost);
  return best && { isRound: best.isRound, points: best.points.map((point) => fromUnit.transform(point)) };
}

function evenlySpaced(path: readonly Point[]): Point[] {
  const sides = sidesOf(path);
  const spacing = sides.reduce((sum, side) => sum + distance(...side), 0) / SAMPLES;
  const points: Point[] = [];
  let travelled = 0;
  for (const [from, to] of sides) {
    const length = distance(from, to);
    while (points.length < SAMPLES && points.length * spacing < travelled + length)
      points.push(along(from, minus(to, from), (points.length * spacing - travelled) / length));
    travelled += length;
  }
  return points;
}

/** The direction of greatest spread, the variance along it and that across it, from a covariance. */
function principalAxes(xx: number, xy: number, yy: number): [Point, number, number] {
  const angle = Math.atan2(2 * xy, xx - yy) / 2;
  const spread = Math.hypot((xx - yy) / 2, xy);
  return [new Point(Math.cos(angle), Math.sin(angle)), (xx + yy) / 2 + spread, (xx + yy) / 2 - spread];
}

/** From the unit circle to the ellipse with the polygon's centroid and second moments. */
function equalEllipse(polygon: readonly Point[]): Matrix | undefined {
  const mean = (sides: Segment[], term: (a: Point, b: Point) => number) =>
    sides.reduce((sum, [a, b]) => sum + cross(a, b) * term(a, b), 0) /
    sides.reduce((sum, [a, b]) => sum + cross(a, b), 0);
  const placed = sidesOf(polygon);
  const center = new Point(
    mean(placed, (a, b) => (a.x + b.x) / 3),
    mean(placed, (a, b) => (a.y + b.y) / 3),
  );
  const sides = sidesOf(polygon.map((point) => minus(point, center)));
  const [{ x, y }, major, minor] = principalAxes(
    mean(sides, (a, b) => (a.x * a.x + a.x * b.x + b.x * b.x) / 6),
    mean(sides, (a, b) => (2 * a.x * a.y + a.x * b.y + b.x * a.y + 2 * b.x * b.y) / 12),
    mean(sides, (a, b) => (a.y * a.y + a.y * b.y + b.y * b.y) / 6),
  );
  // A line drawn there and back encloses next to nothing.
  if (!(minor > major / 400)) return undefined;
  const [long, short] = [2 * Math.sqrt(major), 2 * Math.sqrt(minor)];
  return new Matrix(x * long, y * long, -y * short, x * short, center.x, center.y);
}

/** The straight line nearest to each run of points that starts at `start`, by its end. */
function linesFrom(points: readonly Point[], start: number): Line[] {
  let [sx, sy, sxx, sxy, syy] = [0, 0, 0, 0, 0];
  return points.slice(start).map(({ x, y }, index) => {
    const count = index + 1;
    [sx, sy, sxx, sxy, syy] = [sx + x, sy + y, sxx + x * x, sxy + x * y, syy + y * y];
    const [direction, , misfit] = principalAxes(
      sxx - (sx * sx) / count,
      sxy - (sx * sy) / count,
      syy - (sy * sy) / count,
    );
    return { point: new Point(sx / count, sy / count), direction, misfit: Math.max(misfit, 0) };
  });
}

/** The best way to cut the ring into three, four, five and six straight runs, by dynamic programming. */
function polygonsOf(ring: readonly Point[]): (Fit & { misfit: number })[] {
  // The point furthest from the middle is a corner, if there is any.
  const radii = ring.map((point) => dot(point, point));
  const first = radii.indexOf(Math.max(...radii));
  const points = ring.map((_, index) => around(ring, first + index));
  const runs = points.map((_, start) => linesFrom(points, start));
  const polygons = [];
  /** By the last point that they cover. */
  let best = around(runs, 0).map((line) => ({ lines: [line], misfit: line.misfit }));
  for (let count = 2; count <= 6; count++) {
    const fewer = best;
    best = points.map((_, end) => {
      let found = { lines: [] as Line[], misfit: Infinity };
      for (let start = 2; start < end; start++) {
        const [before, line] = [around(fewer, start - 1), around(around(runs, start), end - start)];
        const misfit = before.misfit + line.misfit;
        if (misfit < found.misfit) found = { lines: [...before.lines, line], misfit };
      }
      return found;
    });
    const { lines, misfit } = around(best, -1);
    const corners = lines.map((line, index) => meetingOf(around(lines, index - 1), line));
    const hasStub = sidesOf(corners).some((side) => distance(...side) < LEAST_SIDE);
    if (count > 2 && !hasStub && isConvex(corners))
      polygons.push({ isRound: false, points: corners, misfit });
  }
  return polygons;
}

function meetingOf(one: Line, other: Line): Point {
  const reach = cross(minus(other.point, one.point), other.direction) / cross(one.direction, other.direction);
  return along(one.point, one.direction, reach);
}

/** Whether it turns clearly at each corner, always the same way, and once round in all. */
function isConvex(corners: readonly Point[]): boolean {
  const sides = sidesOf(corners).map(([from, to]) => minus(to, from));
  const turns = segmentsOf([around(sides, -1), ...sides]).map((pair) => turnBetween(...pair));
  const total = turns.reduce((sum, turn) => sum + turn, 0);
  return Math.abs(total) < 3 * Math.PI && turns.every((turn) => turn * Math.sign(total) > LEAST_TURN);
}
