import { parseNumbers } from './numbers.js';

// These have no instance methods, so that an object literal serves wherever one is expected.
// A field that starts as undefined keeps whole numbers in place, where V8 would box each once it had met a fraction.

export class Point {
  readonly x: number;
  readonly y: number;

  constructor(x = 0, y = 0) {
    this.x = x;
    this.y = y;
  }

  static readonly fields = ['x', 'y'];

  static parse(text: string): Point {
    return new Point(...parseNumbers(text, 'two numbers: "x,y"', [2]));
  }
}

export class Size {
  readonly width: number;
  readonly height: number;

  constructor(width = 0, height = 0) {
    this.width = width;
    this.height = height;
  }

  static readonly fields = ['width', 'height'];

  static parse(text: string): Size {
    return new Size(...parseNumbers(text, 'two numbers: "width,height"', [2]));
  }
}

export class Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;

  constructor(x = 0, y = 0, width = 0, height = 0) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  static readonly fields = ['x', 'y', 'width', 'height'];

  static parse(text: string): Rect {
    return new Rect(...parseNumbers(text, 'four numbers: "x,y,width,height"', [4]));
  }
}

export const ORIGIN = /* @__PURE__ */ new Point();
export const NO_SIZE = /* @__PURE__ */ new Size();
export const UNLIMITED = /* @__PURE__ */ new Size(Infinity, Infinity);
export const EMPTY_RECT = /* @__PURE__ */ new Rect();

/** The smallest rectangle that holds the points. */
export function boundsOf(points: Iterable<Point>): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return left > right ? EMPTY_RECT : new Rect(left, top, right - left, bottom - top);
}

export function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    new Point(x, y),
    new Point(x + width, y),
    new Point(x + width, y + height),
    new Point(x, y + height),
  ];
}
