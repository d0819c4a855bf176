import { Rect } from '../../foundation/geometry.js';
import type { Brush } from './brush.js';
import type { FillRule } from './geometry.js';
import { type Outline, outlineBounds, svgPath } from './outline.js';
import { extraCaps, type Pen, strokeAttributes } from './pen.js';
import { svg, type SvgNode } from './svg.js';

export interface ShapeDrawing {
  readonly outline: Outline;
  readonly fillRule: FillRule;
  readonly fill: Brush | null;
  readonly stroke: Brush | null;
  readonly pen: Pen;
}

/** The content of a shape's `<svg>`. `id` must be unique in the document: paint servers are named after it. */
export function drawShape({ outline, fillRule, fill, stroke, pen }: ShapeDrawing, id: string): SvgNode[] {
  const nodes: SvgNode[] = [];
  const paintOf = (brush: Brush, grow: number) => {
    const paint = brush.$color() ?? brush.$paint(inflate(outlineBounds(outline), grow));
    if (typeof paint === 'string') return paint;
    const name = `${id}-${nodes.length}`;
    nodes.push({ ...paint, attributes: { ...paint.attributes, id: name } });
    return `url(#${name})`;
  };
  const addPath = (drawn: Outline, attributes: SvgNode['attributes']) => {
    if (drawn.length) nodes.push(svg('path', { d: svgPath(drawn), fill: 'none', ...attributes }));
  };

  const filled = outline.filter(({ isFilled }) => isFilled);
  const filling = fill && { fill: paintOf(fill, 0), 'fill-rule': fillRule.toLowerCase() };
  const strokePaint = stroke && pen.thickness ? paintOf(stroke, pen.thickness / 2) : undefined;
  const stroking = strokePaint ? { stroke: strokePaint, ...strokeAttributes(pen) } : null;
  if (filled.length === outline.length) {
    addPath(outline, { ...filling, ...stroking });
  } else {
    addPath(filled, { ...filling });
    addPath(outline, { ...stroking });
  }
  if (strokePaint) addPath(extraCaps(outline, pen), { fill: strokePaint });
  return nodes;
}

function inflate({ x, y, width, height }: Rect, by: number): Rect {
  return new Rect(x - by, y - by, Math.max(0, width + 2 * by), Math.max(0, height + 2 * by));
}
