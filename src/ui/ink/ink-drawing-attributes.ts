import { Color } from '../../foundation/color.js';
import { enumeration } from '../../foundation/enumeration.js';
import { Size } from '../../foundation/geometry.js';
import { Matrix } from '../../foundation/matrix.js';

export const PenTipShape = enumeration('PenTipShape', 'Circle', 'Rectangle');
export type PenTipShape = keyof typeof PenTipShape;

export const InkDrawingAttributesKind = enumeration('InkDrawingAttributesKind', 'Default', 'Pencil');
export type InkDrawingAttributesKind = keyof typeof InkDrawingAttributesKind;

/** How a stroke is drawn. Whatever is given these takes a copy, so a later change needs them to be given again. */
export class InkDrawingAttributes {
  color = new Color(255, 0, 0, 0);
  /** Of the tip, at half pressure. */
  size = new Size(2, 2);
  penTip: PenTipShape = 'Circle';
  /** Turns or skews the tip, as for a calligraphy pen. */
  penTipTransform = Matrix.identity;
  /** Half transparent, and beneath all other ink. */
  drawAsHighlighter = false;
  /** Joins the points with curves instead of straight lines. */
  fitToCurve = true;
  ignorePressure = false;
  #pencil: { opacity: number } | null = null;

  /** Pressure makes a pencil darker, not wider. */
  static createForPencil(): InkDrawingAttributes {
    const attributes = new InkDrawingAttributes();
    attributes.#pencil = { opacity: 1 };
    return attributes;
  }

  get kind(): InkDrawingAttributesKind {
    return this.#pencil ? 'Pencil' : 'Default';
  }

  /** Null unless this is a pencil. `opacity` runs from 0.01 to 5, which is opaque. */
  get pencilProperties(): { opacity: number } | null {
    return this.#pencil;
  }

  /** Throws if a field holds what cannot be drawn, so that it never reaches the screen or a file. */
  $copy(): InkDrawingAttributes {
    const { color, size, penTip, penTipTransform: tip } = this;
    const channels = [color.a, color.r, color.g, color.b];
    const opacity = this.#pencil?.opacity ?? 1;
    if (!channels.every((channel) => Number.isInteger(channel) && channel >= 0 && channel <= 255))
      throw new TypeError('The colour of ink must be a Color, such as Colors.black.');
    if (![size.width, size.height].every((side) => Number.isFinite(side) && side > 0))
      throw new RangeError(`The sides of a pen's tip must be above 0, not ${size.width} by ${size.height}.`);
    if (!Object.hasOwn(PenTipShape, penTip))
      throw new TypeError(`A pen's tip must be Circle or Rectangle, not ${penTip}.`);
    if (!(opacity >= 0.01 && opacity <= 5))
      throw new RangeError(`A pencil's opacity must be from 0.01 to 5, not ${opacity}.`);
    const copy = Object.assign(new InkDrawingAttributes(), this, {
      color: new Color(...channels),
      size: new Size(size.width, size.height),
      penTipTransform: finiteMatrix(tip),
    });
    copy.#pencil = this.#pencil && { opacity };
    return copy;
  }
}

export function finiteMatrix({ m11, m12, m21, m22, offsetX, offsetY }: Matrix): Matrix {
  const terms = [m11, m12, m21, m22, offsetX, offsetY];
  if (!terms.every(Number.isFinite))
    throw new RangeError(`A transform must have six finite numbers, not ${terms.join(', ')}.`);
  return new Matrix(...terms);
}
