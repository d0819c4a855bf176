import { boundsOf, cornersOf, Point, type Rect } from './geometry.js';
import { parseNumbers } from './numbers.js';

/** A 2D affine transformation, in the order of CSS's `matrix()`. */
export class Matrix {
  declare readonly m11: number;
  declare readonly m12: number;
  declare readonly m21: number;
  declare readonly m22: number;
  declare readonly offsetX: number;
  declare readonly offsetY: number;

  constructor(m11 = 1, m12 = 0, m21 = 0, m22 = 1, offsetX = 0, offsetY = 0) {
    Object.assign(this, { m11, m12, m21, m22, offsetX, offsetY });
  }

  static readonly fields = ['m11', 'm12', 'm21', 'm22', 'offsetX', 'offsetY'];
  static readonly identity = new Matrix();

  static parse(text: string): Matrix {
    if (/^\s*identity\s*$/i.test(text)) return Matrix.identity;
    return new Matrix(...parseNumbers(text, 'six numbers: "m11,m12,m21,m22,offsetX,offsetY"', [6]));
  }

  transform({ x, y }: Point): Point {
    return new Point(x * this.m11 + y * this.m21 + this.offsetX, x * this.m12 + y * this.m22 + this.offsetY);
  }

  toString(): string {
    return [this.m11, this.m12, this.m21, this.m22, this.offsetX, this.offsetY].join();
  }
}

export function translation(x: number, y: number): Matrix {
  return new Matrix(1, 0, 0, 1, x, y);
}

export function scaling(x: number, y: number): Matrix {
  return new Matrix(x, 0, 0, y);
}

/** The matrix that applies `first`, then `second`. */
export function multiply(first: Matrix, second: Matrix): Matrix {
  const { x, y } = second.transform({ x: first.offsetX, y: first.offsetY });
  return new Matrix(
    first.m11 * second.m11 + first.m12 * second.m21,
    first.m11 * second.m12 + first.m12 * second.m22,
    first.m21 * second.m11 + first.m22 * second.m21,
    first.m21 * second.m12 + first.m22 * second.m22,
    x,
    y,
  );
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Clockwise on screen. Quarter turns are exact, so that they leave edges on whole pixels. */
export function rotation(degrees: number): Matrix {
  const exact = (value: number) => (degrees % 90 ? value : Math.round(value) + 0);
  const cos = exact(Math.cos(degrees * RADIANS_PER_DEGREE));
  const sin = exact(Math.sin(degrees * RADIANS_PER_DEGREE));
  return new Matrix(cos, sin, 0 - sin, cos);
}

/** `matrix` applied about a centre other than the origin. */
export function about(matrix: Matrix, x: number, y: number): Matrix {
  return x || y ? multiply(multiply(translation(-x, -y), matrix), translation(x, y)) : matrix;
}

export function invert({ m11, m12, m21, m22, offsetX, offsetY }: Matrix): Matrix | undefined {
  const determinant = m11 * m22 - m12 * m21;
  if (!determinant) return undefined;
  const linear = new Matrix(m22 / determinant, -m12 / determinant, -m21 / determinant, m11 / determinant);
  return multiply(translation(-offsetX, -offsetY), linear);
}

export function transformBounds(matrix: Matrix, rect: Rect): Rect {
  return boundsOf(cornersOf(rect).map((corner) => matrix.transform(corner)));
}
