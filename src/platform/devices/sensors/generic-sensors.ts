/** The Generic Sensor API, which Chromium has. */
import { Vector3 } from '../../../foundation/vector.js';
import { DEGREES } from './attitude.js';
import type { Quantities, Quantity, SensorSource } from './sensor-source.js';

/** The members of all its classes together. */
interface WebSensor extends Vector3 {
  readonly quaternion: readonly [x: number, y: number, z: number, w: number];
  readonly illuminance: number;
  onactivate: (() => void) | null;
  onreading: (() => void) | null;
  onerror: ((event: { readonly error: DOMException }) => void) | null;
  start(): void;
  stop(): void;
}

export const STANDARD_GRAVITY = 9.80665;

export function scaled({ x, y, z }: Vector3, factor: number): Vector3 {
  // Adding 0 takes the sign from a zero.
  return new Vector3(x * factor + 0, y * factor + 0, z * factor + 0);
}

const KINDS: { readonly [Q in Quantity]: { name: string; read(sensor: WebSensor): Quantities[Q] } } = {
  acceleration: { name: 'Accelerometer', read: (sensor) => scaled(sensor, -1 / STANDARD_GRAVITY) },
  angularVelocity: { name: 'Gyroscope', read: (sensor) => scaled(sensor, DEGREES) },
  attitude: { name: 'AbsoluteOrientationSensor', read: ({ quaternion: [x, y, z, w] }) => ({ w, x, y, z }) },
  illuminance: { name: 'AmbientLightSensor', read: ({ illuminance }) => illuminance },
};

export const genericSensors: SensorSource = {
  mayHave: (quantity) => KINDS[quantity].name in globalThis,

  listen(quantity, interval, listener) {
    const kind = KINDS[quantity];
    const Class = Reflect.get(globalThis, kind.name) as new (options: { frequency: number }) => WebSensor;
    let sensor: WebSensor;
    try {
      sensor = new Class({ frequency: 1000 / interval });
    } catch {
      // The page's permissions policy forbids it.
      const timer = setTimeout(() => listener.failed('denied'));
      return () => clearTimeout(timer);
    }
    sensor.onactivate = () => listener.ready();
    sensor.onreading = () => listener.read(kind.read(sensor));
    sensor.onerror = ({ error }) => listener.failed(error.name === 'NotReadableError' ? 'missing' : 'denied');
    sensor.start();
    return () => {
      sensor.onactivate = sensor.onreading = sensor.onerror = null;
      sensor.stop();
    };
  },
};
