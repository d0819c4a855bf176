/** Recognises closed shapes, drawn in one stroke or in several that join. */
import { enumeration } from '../../foundation/enumeration.js';
import { boundsOf, type Point } from '../../foundation/geometry.js';
import { around, distance, dot, minus, sidesOf, turnBetween } from '../../ui/ink/plane.js';
import { type Fit, fitShape } from './shape-fitting.js';

export const InkAnalysisDrawingKind = enumeration(
  'InkAnalysisDrawingKind',
  ...(['Drawing', 'Circle', 'Ellipse'] as const),
  ...(['Triangle', 'IsoscelesTriangle', 'EquilateralTriangle', 'RightTriangle'] as const),
  ...(['Quadrilateral', 'Rectangle', 'Square', 'Diamond', 'Trapezoid', 'Parallelogram'] as const),
  ...(['Pentagon', 'Hexagon'] as const),
);
export type InkAnalysisDrawingKind = keyof typeof InkAnalysisDrawingKind;

export interface Shape {
  readonly kind: InkAnalysisDrawingKind;
  readonly points: readonly Point[];
}

type Path = readonly Point[];

/** Ends meet if they are within this part of the drawing's size. */
const MEETING = 0.2;
/** What a hand can be expected to keep to: degrees of an angle, and the ratio of lengths that are meant to match. */
const SLACK = 10;
const ALIKE = 0.86;

/** The shape that all the paths make together, if they make one. */
export function recognizeShape(paths: readonly Path[]): Shape | undefined {
  const { width, height } = boundsOf(paths.flat());
  const loop = closed(paths, MEETING * Math.hypot(width, height));
  const fit = loop && fitShape(loop);
  return fit && { kind: kindOf(fit), points: fit.points };
}

/** The paths end to end, in whichever order and direction they join, less any overrun of the start. */
function closed([first = [], ...others]: readonly Path[], reach: number): Path | undefined {
  let loop = first;
  const gapTo = (path: Path) => distance(around(loop, -1), around(path, 0));
  for (let left = others; left.length;) {
    const ways = left.flatMap((path) => [path, path.toReversed()].map((way) => ({ path, way })));
    const { path, way } = ways.reduce((a, b) => (gapTo(b.way) < gapTo(a.way) ? b : a));
    if (gapTo(way) > reach) return undefined;
    loop = [...loop, ...way];
    left = left.filter((other) => other !== path);
  }
  const start = around(loop, 0);
  const lastQuarter = loop.slice(Math.floor(loop.length * 0.75));
  const end = lastQuarter.reduce((a, b) => (distance(b, start) < distance(a, start) ? b : a));
  if (distance(end, start) >= reach) return undefined;
  // Beside a sharp corner the pen passes near its start too, but going the other way.
  const length = loop.lastIndexOf(end) + 1;
  const isOverrun = dot(minus(around(loop, -1), end), minus(around(loop, loop.length - length), start)) > 0;
  return isOverrun || gapTo(loop) >= reach ? loop.slice(0, length) : loop;
}

function areAlike(...lengths: number[]): boolean {
  return Math.min(...lengths) / Math.max(...lengths) > ALIKE;
}

function kindOf({ isRound, points }: Fit): InkAnalysisDrawingKind {
  const across = (index: number) => distance(around(points, index), around(points, index + 2));
  if (isRound) return areAlike(across(0), across(1)) ? 'Circle' : 'Ellipse';
  if (points.length > 4) return points.length === 5 ? 'Pentagon' : 'Hexagon';

  const sides = sidesOf(points).map(([from, to]) => minus(to, from));
  const lengths = sidesOf(points).map((side) => distance(...side));
  const degrees = (from: number, to: number) =>
    (Math.abs(turnBetween(around(sides, from), around(sides, to))) * 180) / Math.PI;
  const isSquare = (_: unknown, corner: number) => Math.abs(degrees(corner, corner + 1) - 90) < SLACK;
  if (points.length === 3) {
    if (areAlike(...lengths)) return 'EquilateralTriangle';
    if (sides.some(isSquare)) return 'RightTriangle';
    const hasTwins = sides.some((_, at) => Math.abs(degrees(at, at + 1) - degrees(at + 1, at + 2)) < SLACK);
    return hasTwins ? 'IsoscelesTriangle' : 'Triangle';
  }
  if (sides.every(isSquare)) return areAlike(...lengths) ? 'Square' : 'Rectangle';
  const parallels = [0, 1].filter((side) => degrees(side, side + 2) > 180 - SLACK).length;
  if (parallels === 2) return areAlike(...lengths) ? 'Diamond' : 'Parallelogram';
  return parallels ? 'Trapezoid' : 'Quadrilateral';
}
