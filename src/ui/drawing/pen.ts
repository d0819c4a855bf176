import { unsupported } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { enumeration } from '../../foundation/enumeration.js';
import { Point } from '../../foundation/geometry.js';
import { Matrix } from '../../foundation/matrix.js';
import { type Contour, KAPPA, type Outline, type Piece, transformOutline } from './outline.js';
import type { SvgNode } from './svg.js';

export const PenLineCap = enumeration('PenLineCap', 'Flat', 'Square', 'Round', 'Triangle');
export type PenLineCap = keyof typeof PenLineCap;

export const PenLineJoin = enumeration('PenLineJoin', 'Miter', 'Bevel', 'Round');
export type PenLineJoin = keyof typeof PenLineJoin;

/** How an outline is stroked. Dashes and their offset count in thicknesses. */
export interface Pen {
  readonly thickness: number;
  readonly dashes: readonly number[];
  readonly dashOffset: number;
  readonly dashCap: PenLineCap;
  readonly startCap: PenLineCap;
  readonly endCap: PenLineCap;
  readonly join: PenLineJoin;
  readonly miterLimit: number;
}

const SVG_CAPS = { Flat: undefined, Square: 'square', Round: 'round', Triangle: 'round' };

/** SVG has one cap for both ends and all dashes. This is the one that it is given. */
function commonCap({ dashes, dashCap, startCap, endCap }: Pen): PenLineCap {
  if (dashes.length) return dashCap;
  return startCap === endCap && startCap !== 'Triangle' ? startCap : 'Flat';
}

export function strokeAttributes(pen: Pen): SvgNode['attributes'] {
  const { thickness, dashes } = pen;
  const cap = commonCap(pen);
  if (cap === 'Triangle') report(unsupported({ feature: 'StrokeDashCap="Triangle"' }));
  return {
    'stroke-width': thickness,
    'stroke-linecap': SVG_CAPS[cap],
    'stroke-linejoin': pen.join.toLowerCase(),
    'stroke-miterlimit': Math.max(1, pen.miterLimit),
    'stroke-dasharray': dashes.map((length) => Math.abs(length) * thickness).join() || undefined,
    'stroke-dashoffset': pen.dashOffset * thickness || undefined,
  };
}

/** A cap on a line that is two units thick and ends at the origin, heading along x. It starts at 0,-1. */
function capPieces(cap: PenLineCap): Piece[] {
  const at = (x: number, y: number) => new Point(x, y);
  if (cap === 'Square') return [[at(1, -1)], [at(1, 1)], [at(0, 1)]];
  if (cap === 'Triangle') return [[at(1, 0)], [at(0, 1)]];
  return [
    [at(KAPPA, -1), at(1, -KAPPA), at(1, 0)],
    [at(1, KAPPA), at(KAPPA, 1), at(0, 1)],
  ];
}

/** The caps that `strokeAttributes` cannot give, as areas to fill with the stroke's brush. */
export function extraCaps(outline: Outline, pen: Pen): Outline {
  const capAt = (cap: PenLineCap, [tip, ...behind]: Point[]): Outline => {
    const from = behind.find(({ x, y }) => x !== tip?.x || y !== tip.y);
    if (cap === 'Flat' || cap === commonCap(pen) || !tip || !from) return [];
    const scale = pen.thickness / 2 / Math.hypot(tip.x - from.x, tip.y - from.y);
    const [x, y] = [(tip.x - from.x) * scale, (tip.y - from.y) * scale];
    // It reaches half a pixel back over the line, or a seam would show between the two.
    const back = -1 / pen.thickness;
    const pieces: Piece[] = [[new Point(0, -1)], ...capPieces(cap), [new Point(back, 1)]];
    const shape: Contour = { start: new Point(back, -1), pieces, isClosed: true, isFilled: true };
    return transformOutline([shape], new Matrix(x, y, -y, x, tip.x, tip.y));
  };
  return outline.flatMap(({ start, pieces, isClosed }) => {
    const points = isClosed ? [] : [start, ...pieces.flat()];
    return [...capAt(pen.startCap, points), ...capAt(pen.endCap, points.reverse())];
  });
}
