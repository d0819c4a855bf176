/** What sensors would measure on a device that is held as the panel says. */
import { Vector3 } from '../../../foundation/vector.js';
import { compose, DEGREES, matrixOf, quaternionOf } from '../../../platform/devices/sensors/attitude.js';
import { scaled } from '../../../platform/devices/sensors/generic-sensors.js';
import type { Quantities, Quantity } from '../../../platform/devices/sensors/sensor-source.js';
import type { HardwareState } from './hardware-state.js';

export interface Moment {
  readonly state: HardwareState;
  readonly time: number;
  readonly shakenAt: number;
}

/** From side to side. The force is in g, and the times are in milliseconds. */
const SHAKE = { force: 3, period: 250, duration: 750 };

export const measure: { readonly [Q in Quantity]: (now: Moment, before: Moment) => Quantities[Q] } = {
  attitude: ({ state }) => quaternionOf(state),
  illuminance: ({ state }) => state.illuminance,

  acceleration({ state, time, shakenAt }) {
    const { m13, m23, m33 } = matrixOf(quaternionOf(state));
    const elapsed = time - shakenAt;
    const jolt =
      elapsed < SHAKE.duration ? SHAKE.force * Math.sin((2 * Math.PI * elapsed) / SHAKE.period) : 0;
    return scaled(new Vector3(m13 + jolt, m23, m33), -1);
  },

  angularVelocity(now, before) {
    if (now.state === before.state) return Vector3.zero;
    const from = quaternionOf(before.state);
    const turn = compose({ ...scaled(from, -1), w: from.w }, quaternionOf(now.state));
    const sine = Math.hypot(turn.x, turn.y, turn.z);
    // The short way round.
    const degrees = 2 * Math.atan(sine / turn.w) * DEGREES;
    return sine < 1e-9 ? Vector3.zero : scaled(turn, (degrees / sine / (now.time - before.time)) * 1000);
  },
};
