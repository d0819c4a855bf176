import type { Point, Size } from '../../foundation/geometry.js';
import { invert, multiply, rotation, scaling } from '../../foundation/matrix.js';
import type { Piece } from './outline.js';

export interface Arc {
  readonly point: Point;
  /** The radii. They grow in proportion if they cannot span the two ends. */
  readonly size: Size;
  readonly rotationAngle: number;
  readonly isLargeArc: boolean;
  readonly isClockwise: boolean;
}

/** An elliptical arc as cubic curves of at most a quarter turn. It is solved where the ellipse is a circle. */
export function arcPieces(
  from: Point,
  { point, size, rotationAngle, isLargeArc, isClockwise }: Arc,
): Piece[] {
  const toEllipse = multiply(scaling(Math.abs(size.width), Math.abs(size.height)), rotation(rotationAngle));
  const toCircle = invert(toEllipse);
  if (!toCircle) return [[point]];
  const [start, end] = [toCircle.transform(from), toCircle.transform(point)];
  const [halfX, halfY] = [(end.x - start.x) / 2, (end.y - start.y) / 2];
  const halfChord = Math.hypot(halfX, halfY);
  if (!halfChord) return [];

  const radius = Math.max(1, halfChord);
  const side = isLargeArc === isClockwise ? -1 : 1;
  const lean = (side * Math.sqrt(radius ** 2 - halfChord ** 2)) / halfChord;
  const centre = { x: start.x + halfX - halfY * lean, y: start.y + halfY + halfX * lean };
  const smallSweep = 2 * Math.asin(halfChord / radius);
  const sweep = (isLargeArc ? 2 * Math.PI - smallSweep : smallSweep) * (isClockwise ? 1 : -1);

  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const first = Math.atan2(start.y - centre.y, start.x - centre.x);
  const at = (step: number, along: number) => {
    const angle = first + (sweep * step) / count;
    const [cos, sin] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    return toEllipse.transform({ x: centre.x + cos - sin * along, y: centre.y + sin + cos * along });
  };
  return Array.from({ length: count }, (_, step) => [
    at(step, handle),
    at(step + 1, -handle),
    step === count - 1 ? point : at(step + 1, 0),
  ]);
}
