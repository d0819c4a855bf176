import { ORIGIN, Point } from '../../foundation/geometry.js';
import { parseNumbers, ValueError } from '../../foundation/numbers.js';
import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';

/** Each step halves the error, so this is exact to a part in 16 million. */
const STEPS = 24;

/** A pace drawn as a Bézier curve from 0,0 to 1,1, like CSS's `cubic-bezier()`. */
export class KeySpline extends define('KeySpline', DependencyObject, {
  controlPoint1: property(Point, ORIGIN),
  controlPoint2: property(Point, new Point(1, 1)),
}) {
  static parse(text: string): KeySpline {
    const form = 'two points whose x is from 0 to 1: "x1,y1 x2,y2"';
    const [x1 = 0, y1, x2 = 0, y2] = parseNumbers(text, form, [4]);
    if (Math.min(x1, x2) < 0 || Math.max(x1, x2) > 1) throw new ValueError(`Write ${form}.`);
    const spline = new KeySpline();
    spline.controlPoint1 = new Point(x1, y1);
    spline.controlPoint2 = new Point(x2, y2);
    return spline;
  }

  $ease(time: number): number {
    const { controlPoint1: first, controlPoint2: second } = this;
    let along = 0.5;
    for (let step = 2; step <= STEPS; step++) {
      along += Math.sign(time - bezier(first.x, second.x, along)) / 2 ** step;
    }
    return bezier(first.y, second.y, along);
  }
}

function bezier(first: number, second: number, t: number): number {
  return 3 * t * (1 - t) * (first * (1 - t) + second * t) + t ** 3;
}
