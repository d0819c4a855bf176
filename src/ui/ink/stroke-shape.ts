/** Where a stroke's ink lies: all that its tip covers on the way along its points. */
import { cssColor } from '../../foundation/color.js';
import { boundsOf, cornersOf, ORIGIN, Point, Rect } from '../../foundation/geometry.js';
import type { Matrix } from '../../foundation/matrix.js';
import type { InkDrawingAttributes } from './ink-drawing-attributes.js';
import type { InkPoint } from './ink-point.js';
import {
  along,
  around,
  cross,
  distance,
  gapBetween,
  minus,
  type Segment,
  segmentsOf,
  sidesOf,
  turnBetween,
} from './plane.js';

/** A place of the tip, and how large pressure makes it there. */
interface Dab extends Point {
  readonly scale: number;
}

const FULL_TURN = 2 * Math.PI;
/** A curve is drawn as lines of about this length, and no more than so many between two points. */
const CURVE_STEP = 3;
const MOST_CURVE_STEPS = 16;
/** Points closer than this give no direction. */
const LEAST_MOVE = 0.01;

export class StrokeShape {
  /** The middle of the ink, in order. */
  readonly spine: readonly Dab[];
  readonly bounds: Rect;
  /** SVG path data, to fill by the nonzero rule. */
  readonly outline: string;
  /** A CSS colour. */
  readonly fill: string;
  readonly isHighlight: boolean;
  /** From the middle of the tip to its edge, on average. */
  readonly #radius: number;

  constructor(points: readonly InkPoint[], attributes: InkDrawingAttributes, transform: Matrix) {
    const isEven = attributes.ignorePressure || attributes.kind === 'Pencil';
    const dabs = withoutRepeats(
      points.map(({ position, pressure }) => ({
        ...transform.transform(position),
        scale: isEven ? 1 : 0.25 + 1.5 * pressure,
      })),
    );
    this.spine = attributes.fitToCurve ? withoutRepeats(curved(dabs)) : dabs;
    const edge = swept(tipOf(attributes), this.spine);
    this.bounds = boundsOf(edge);
    this.outline = `M${edge.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}Z`;
    this.fill = cssColor(attributes.color, opacityOf(points, attributes));
    this.isHighlight = attributes.drawAsHighlighter;
    this.#radius = (attributes.size.width + attributes.size.height) / 4;
  }

  /** Whether the segment comes within `reach` of the ink. */
  meets(segment: Segment, reach = 0): boolean {
    const { x, y, width, height } = boundsOf(segment);
    const { bounds } = this;
    const isApart =
      Math.max(x - bounds.x - bounds.width, bounds.x - x - width) > reach ||
      Math.max(y - bounds.y - bounds.height, bounds.y - y - height) > reach;
    const isNear = (part: Segment<Dab>) => gapBetween(part, segment) <= reach + this.#radius * part[0].scale;
    return !isApart && segmentsOf(this.spine).some(isNear);
  }
}

function opacityOf(points: readonly InkPoint[], attributes: InkDrawingAttributes): number {
  const { pencilProperties: pencil, ignorePressure, drawAsHighlighter } = attributes;
  if (!pencil) return drawAsHighlighter ? 0.5 : 1;
  const pressure = points.reduce((sum, point) => sum + point.pressure, 0) / points.length;
  return Math.min(1, pencil.opacity * (0.2 + 0.8 * (ignorePressure ? 0.5 : pressure)));
}

function withoutRepeats(dabs: readonly Dab[]): Dab[] {
  const kept: Dab[] = [];
  for (const dab of dabs) {
    const last = kept.at(-1);
    if (!last || distance(last, dab) >= LEAST_MOVE) kept.push(dab);
    else if (dab.scale > last.scale) kept[kept.length - 1] = { ...last, scale: dab.scale };
  }
  return kept;
}

/** A smooth curve through the dabs. Its handles are as long as their own segment, so uneven speed makes no loops. */
function curved(dabs: readonly Dab[]): Dab[] {
  const directionAt = (index: number, dab: Dab) => {
    const [before, after] = [dabs[index - 1] ?? dab, dabs[index + 1] ?? dab];
    return along(ORIGIN, minus(after, before), 1 / (distance(before, dab) + distance(dab, after) || 1));
  };
  const rest = segmentsOf(dabs).flatMap(([from, to], index) => {
    const length = distance(from, to);
    const [leaving, arriving] = [directionAt(index, from), directionAt(index + 1, to)];
    const steps = Math.min(Math.ceil(length / CURVE_STEP), MOST_CURVE_STEPS);
    return Array.from({ length: steps }, (_, step) => {
      const t = (step + 1) / steps;
      const eased = along(from, minus(to, from), t * t * (3 - 2 * t));
      const bent = along(
        along(eased, leaving, length * t * (1 - t) ** 2),
        arriving,
        length * t * t * (t - 1),
      );
      return { ...bent, scale: from.scale + (to.scale - from.scale) * t };
    });
  });
  return [...dabs.slice(0, 1), ...rest];
}

/** A convex polygon about the origin, clockwise. */
function tipOf({ penTip, size: { width, height }, penTipTransform }: InkDrawingAttributes): Point[] {
  const count = Math.min(12 + 4 * Math.ceil(Math.max(width, height) / 4), 64);
  const onEllipse = (angle: number) =>
    new Point((Math.cos(angle) * width) / 2, (Math.sin(angle) * height) / 2);
  const plain =
    penTip === 'Rectangle'
      ? cornersOf(new Rect(-width / 2, -height / 2, width, height))
      : Array.from({ length: count }, (_, index) => onEllipse((FULL_TURN * index) / count));
  const shift = penTipTransform.transform(ORIGIN);
  const tip = plain.map((corner) => minus(penTipTransform.transform(corner), shift));
  return cross(around(tip, 0), around(tip, 1)) < 0 ? tip.reverse() : tip;
}

/**
 * The outline of a tip that is dragged along a spine, as the convolution of the two:
 * 1. Go down the spine and back up it, adding up the turns into a heading.
 * 2. For each heading, one corner of the tip is outermost: the one between the sides that it lies between.
 * 3. Where the spine turns, step round the tip from the old corner to the new, whichever way the turn went.
 * Inside a turn the outline crosses itself, and the nonzero rule fills the loop.
 */
function swept(tip: readonly Point[], spine: readonly Dab[]): Point[] {
  const put = (dab: Dab, corner: number) => along(dab, around(tip, corner), dab.scale);
  if (spine.length < 2) return spine.flatMap((dab) => tip.map((_, corner) => put(dab, corner)));

  const sides = sidesOf(tip).map(([from, to]) => minus(to, from));
  const angleOf = (direction: Point) => (turnBetween(around(sides, 0), direction) + FULL_TURN) % FULL_TURN;
  const angles = sides.map(angleOf);
  const cornerFor = (heading: number) => {
    const laps = Math.floor(heading / FULL_TURN);
    return laps * tip.length + angles.filter((angle) => angle <= heading - laps * FULL_TURN).length;
  };

  const ring = [...spine, ...spine.slice(1, -1).reverse()];
  const edge: Point[] = [];
  let direction = minus(around(ring, 0), around(ring, -1));
  let heading = angleOf(direction);
  let corner = cornerFor(heading);
  ring.forEach((dab, index) => {
    const next = minus(around(ring, index + 1), dab);
    const isEnd = index === 0 || index === spine.length - 1;
    const turn = turnBetween(direction, next);
    // An about-turn goes round the outside of the tip.
    heading += isEnd || Math.abs(turn) === Math.PI ? Math.PI : turn;
    direction = next;
    const goal = cornerFor(heading);
    edge.push(put(dab, corner));
    while (corner !== goal) edge.push(put(dab, (corner += Math.sign(goal - corner))));
  });
  return edge;
}
