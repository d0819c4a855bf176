/** The `devicemotion` and `deviceorientation` events, which are all that Firefox and Safari have. */
import { Vector3 } from '../../../foundation/vector.js';
import { quaternionOf } from './attitude.js';
import { scaled, STANDARD_GRAVITY } from './generic-sensors.js';
import type { Quantities, Quantity, SensorSource } from './sensor-source.js';

type MotionEvent = DeviceMotionEvent & DeviceOrientationEvent & { readonly webkitCompassHeading?: number };

interface Kind<Value> {
  /** The first of these that the browser has is used. */
  readonly types: readonly string[];
  /** Undefined if the event says that there is no such sensor. */
  read(event: MotionEvent): Value | undefined;
}

/** A browser that has the events and no sensor may never send one. Nor does a hidden page get any. */
const PATIENCE = 1000;

function vectorOf(...[x, y, z]: (number | null | undefined)[]): Vector3 | undefined {
  return typeof x === 'number' && typeof y === 'number' && typeof z === 'number'
    ? new Vector3(x, y, z)
    : undefined;
}

const KINDS: { readonly [Q in Quantity]: Kind<Quantities[Q]> } = {
  acceleration: {
    types: ['devicemotion'],
    read({ accelerationIncludingGravity: force }) {
      const vector = vectorOf(force?.x, force?.y, force?.z);
      // Safari's has the sign of Windows', and not that of the standard.
      return vector && scaled(vector, (navigator.vendor.startsWith('Apple') ? 1 : -1) / STANDARD_GRAVITY);
    },
  },
  angularVelocity: {
    types: ['devicemotion'],
    read: ({ rotationRate: rate }) => vectorOf(rate?.alpha, rate?.beta, rate?.gamma),
  },
  attitude: {
    types: ['deviceorientationabsolute', 'deviceorientation'],
    read({ absolute, alpha, beta, gamma, webkitCompassHeading: heading = -1 }) {
      // Unless it is absolute, alpha counts from wherever the device pointed at first.
      const angles = vectorOf(beta, gamma, absolute ? alpha : heading >= 0 ? -heading : null);
      return angles && quaternionOf({ pitchDegrees: angles.x, rollDegrees: angles.y, yawDegrees: angles.z });
    },
  },
  illuminance: { types: [], read: () => undefined },
};

const typeFor = (quantity: Quantity) => KINDS[quantity].types.find((type) => `on${type}` in globalThis);

/** Safari asks the user, and only soon after a tap. */
async function isAllowed(): Promise<boolean> {
  const events = globalThis.DeviceMotionEvent as { requestPermission?(): Promise<string> } | undefined;
  return ((await events?.requestPermission?.().catch(() => 'denied')) ?? 'granted') === 'granted';
}

export const motionEvents: SensorSource = {
  mayHave: (quantity) => typeFor(quantity) !== undefined,

  listen(quantity, _interval, listener) {
    const stop = new AbortController();
    const { signal } = stop;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const hear = (event: Event) => {
      clearTimeout(timer);
      const value = KINDS[quantity].read(event as MotionEvent);
      if (value === undefined) return listener.failed('missing');
      listener.ready();
      if (!signal.aborted) listener.read(value);
    };
    void isAllowed().then((isAllowed) => {
      if (signal.aborted) return;
      if (!isAllowed) return listener.failed('denied');
      timer = setTimeout(() => document.hidden || listener.failed('missing'), PATIENCE);
      addEventListener(typeFor(quantity) ?? '', hear, { signal });
    });
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  },
};
