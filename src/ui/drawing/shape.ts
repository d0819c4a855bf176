import type { Size } from '../../foundation/geometry.js';
import { collection, define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import type { Visual } from '../rendering/visual.js';
import { FrameworkElement } from '../tree/framework-element.js';
import { Brush } from './brush.js';
import type { FillRule } from './geometry.js';
import { DoubleCollection } from './number-lists.js';
import type { Outline } from './outline.js';
import { type Pen, PenLineCap, PenLineJoin } from './pen.js';
import { drawShape } from './shape-drawing.js';
import { Stretch } from './stretch.js';
import { svg, type SvgNode } from './svg.js';
import { patchSvg } from './svg-patch.js';

/** For a property that changes a shape's size as well as its look. */
export const RESHAPES = Flags.Measure | Flags.Paint;

/** Only what is painted is hit. The frame has a size because a browser draws nothing in an empty one. */
const FRAME = { width: 1, height: 1, overflow: 'visible', display: 'block', 'aria-hidden': 'true' };
const HIT_WHERE_PAINTED = { 'pointer-events': 'visiblePainted' };

let drawings = 0;

export abstract class Shape extends define('Shape', FrameworkElement, {
  fill: property(Brush, null, Flags.Paint),
  stroke: property(Brush, null, RESHAPES),
  strokeThickness: property(Number, 1, RESHAPES),
  /** Lengths of dashes and gaps in turn, as multiples of the thickness. */
  strokeDashArray: collection(DoubleCollection, Flags.Paint),
  strokeDashOffset: property(Number, 0, Flags.Paint),
  strokeDashCap: property(PenLineCap, 'Flat', Flags.Paint),
  strokeStartLineCap: property(PenLineCap, 'Flat', Flags.Paint),
  strokeEndLineCap: property(PenLineCap, 'Flat', Flags.Paint),
  strokeLineJoin: property(PenLineJoin, 'Miter', Flags.Paint),
  strokeMiterLimit: property(Number, 10, Flags.Paint),
  stretch: property(Stretch, 'None', RESHAPES),
}) {
  #drawn: readonly SvgNode[] = [];
  #id = 0;

  override $paint(visual: Visual): string {
    const { size } = this.$box;
    const css = this.$paintPlainly(size);
    const drawn =
      css === undefined ? [svg('svg', FRAME, svg('g', HIT_WHERE_PAINTED, ...this.#draw(size)))] : [];
    patchSvg(visual.node, this.#drawn, drawn);
    this.#drawn = drawn;
    return css ?? '';
  }

  /** What to fill and stroke when the shape is arranged at this size. */
  abstract $outline(size: Size): Outline;

  /** CSS that draws the shape with no SVG, where that is exact. */
  protected $paintPlainly(_size: Size): string | undefined {
    return undefined;
  }

  protected $fillRule(): FillRule {
    return 'EvenOdd';
  }

  /** A stroke with no brush takes no room. */
  protected get $thickness(): number {
    return (this.stroke && Math.abs(this.strokeThickness)) || 0;
  }

  #draw(size: Size): SvgNode[] {
    const { fill, stroke } = this;
    const drawing = {
      outline: this.$outline(size),
      fillRule: this.$fillRule(),
      fill,
      stroke,
      pen: this.#pen(),
    };
    return drawShape(drawing, `paint${(this.#id ||= ++drawings)}`);
  }

  #pen(): Pen {
    return {
      thickness: this.$thickness,
      dashes: this.stroke ? [...this.strokeDashArray] : [],
      dashOffset: this.strokeDashOffset,
      dashCap: this.strokeDashCap,
      startCap: this.strokeStartLineCap,
      endCap: this.strokeEndLineCap,
      join: this.strokeLineJoin,
      miterLimit: this.strokeMiterLimit,
    };
  }
}
