import { enumeration } from '../../../foundation/enumeration.js';
import type { TypedEvent } from '../../../foundation/event.js';
import type { Vector3 } from '../../../foundation/vector.js';
import { DemandingEvent, hasHandlers } from '../demand.js';
import { Sensor, type Timed } from './sensor.js';

export const SimpleOrientation = enumeration(
  'SimpleOrientation',
  'NotRotated',
  'Rotated90DegreesCounterclockwise',
  'Rotated180DegreesCounterclockwise',
  'Rotated270DegreesCounterclockwise',
  'Faceup',
  'Facedown',
);
export type SimpleOrientation = keyof typeof SimpleOrientation;

/** How much more of gravity another side needs in order to take over, so that a tilt between two does not flicker. */
const MARGIN = 0.2;
/** Beyond this from 1 g, the device is being moved, and the force says little of where down is. */
const STEADY = 0.4;

/** Which side of the device is up. */
export class SimpleOrientationSensor extends Sensor<'acceleration'> {
  readonly $quantity = 'acceleration';
  readonly orientationChanged: TypedEvent<this, Timed<{ readonly orientation: SimpleOrientation }>> =
    new DemandingEvent(() => this.$review());
  #orientation: SimpleOrientation | null = null;

  /** Null until the hardware has given its first. With no handler, the sensor is on until it has a fresh one. */
  getCurrentOrientation(): SimpleOrientation | null {
    this.$isPolled = true;
    this.$review();
    return this.#orientation;
  }

  protected get $isHeard(): boolean {
    return hasHandlers(this.orientationChanged);
  }

  protected $take({ x, y, z }: Vector3): void {
    if (Math.abs(Math.hypot(x, y, z) - 1) > STEADY) return;
    const weights: Record<SimpleOrientation, number> = {
      NotRotated: -y,
      Rotated90DegreesCounterclockwise: -x,
      Rotated180DegreesCounterclockwise: y,
      Rotated270DegreesCounterclockwise: x,
      Faceup: -z,
      Facedown: z,
    };
    const before = this.#orientation;
    if (before) weights[before] += MARGIN;
    const orientation = Object.values(SimpleOrientation).reduce((a, b) => (weights[b] > weights[a] ? b : a));
    this.#orientation = orientation;
    this.$isPolled = false;
    this.$review();
    if (orientation !== before) this.orientationChanged.invoke(this, { orientation, timestamp: new Date() });
  }
}
