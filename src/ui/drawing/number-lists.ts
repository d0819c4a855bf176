import { Point } from '../../foundation/geometry.js';
import { parseNumbers, ValueError } from '../../foundation/numbers.js';
import { listOf } from './list.js';

function isList(value: unknown): value is Iterable<never> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

export class DoubleCollection extends listOf('DoubleCollection', Number) {
  static parse(text: string): DoubleCollection {
    return new DoubleCollection(parseNumbers(text, 'numbers separated by commas or spaces, such as "2,1"'));
  }

  static adapt(value: unknown): DoubleCollection | undefined {
    if (!isList(value)) return undefined;
    const numbers = new DoubleCollection();
    numbers.replaceAll(value);
    return numbers;
  }
}

export class PointCollection extends listOf('PointCollection', Point) {
  static parse(text: string): PointCollection {
    const form = 'pairs of numbers, such as "0,0 10,5"';
    const numbers = parseNumbers(text, form);
    if (numbers.length % 2) throw new ValueError(`Write ${form}.`);
    return new PointCollection(numbers.flatMap((y, at) => (at % 2 ? new Point(numbers[at - 1], y) : [])));
  }

  static adapt(value: unknown): PointCollection | undefined {
    if (!isList(value)) return undefined;
    const points = new PointCollection();
    points.replaceAll(value);
    return points;
  }
}
