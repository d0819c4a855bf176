import { Point, Rect } from '../../foundation/geometry.js';
import { Matrix, multiply } from '../../foundation/matrix.js';
import { define, property } from '../../properties/define.js';
import { cssGradient, short } from './color-stops.js';
import { GradientBrush } from './gradient-brush.js';
import { svg, type SvgNode, svgPicture } from './svg.js';

export class RadialGradientBrush extends define('RadialGradientBrush', GradientBrush, {
  center: property(Point, new Point(0.5, 0.5)),
  gradientOrigin: property(Point, new Point(0.5, 0.5)),
  radiusX: property(Number, 0.5),
  radiusY: property(Number, 0.5),
}) {
  override $background(width: number, height: number): string {
    const bounds = new Rect(0, 0, width, height);
    const paint = this.$paint(bounds);
    if (typeof paint === 'string') return paint;
    const { m11, m12, m21, m22, offsetX, offsetY } = this.#circleTo(bounds);
    if (m12 || m21 || paint.attributes.fx || paint.attributes.fy) {
      // CSS has neither a tilted ellipse nor an origin off the centre.
      const server = { ...paint, attributes: { ...paint.attributes, id: 'paint' } };
      return svgPicture(width, height, server, svg('rect', { width, height, fill: 'url(#paint)' }));
    }
    const size = `${short(Math.abs(m11))}px ${short(Math.abs(m22))}px`;
    const ellipse = `${size} at ${short(offsetX)}px ${short(offsetY)}px`;
    return cssGradient('radial', ellipse, this.$stops(), this.spreadMethod, (at) => `${short(at * 100)}%`);
  }

  override $paint(bounds: Rect): string | SvgNode {
    const { center, gradientOrigin: origin, radiusX, radiusY } = this;
    const plain = this.$color() ?? (radiusX && radiusY ? undefined : this.$stops().at(-1)?.color);
    const circle = {
      cx: 0,
      cy: 0,
      r: 1,
      fx: (origin.x - center.x) / radiusX,
      fy: (origin.y - center.y) / radiusY,
    };
    return plain ?? this.$svgGradient('radialGradient', circle, this.#circleTo(bounds));
  }

  /** From the unit circle to the gradient's outer ellipse, in pixels. */
  #circleTo(bounds: Rect): Matrix {
    const { center, radiusX, radiusY } = this;
    return multiply(new Matrix(radiusX, 0, 0, radiusY, center.x, center.y), this.$mapping(bounds));
  }
}
