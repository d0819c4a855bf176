import { Point } from '../../foundation/geometry.js';

/** One reading of a pen. */
export class InkPoint {
  readonly position: Point;
  /** From 0 to 1. A mouse, and a finger on most screens, gives 0.5. */
  readonly pressure: number;
  /** In degrees from upright. */
  readonly tiltX: number;
  readonly tiltY: number;
  /** In microseconds. */
  readonly timestamp: number;

  constructor({ x, y }: Point, pressure = 0.5, tiltX = 0, tiltY = 0, timestamp = 0) {
    const numbers = [x, y, pressure, tiltX, tiltY, timestamp];
    if (!numbers.every(Number.isFinite))
      throw new RangeError(`An InkPoint needs finite numbers, not ${numbers.join(', ')}.`);
    if (pressure < 0 || pressure > 1) throw new RangeError(`Pressure must be from 0 to 1, not ${pressure}.`);
    this.position = new Point(x, y);
    this.pressure = pressure;
    this.tiltX = tiltX;
    this.tiltY = tiltY;
    this.timestamp = timestamp;
  }
}
