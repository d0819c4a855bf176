/** What the sensors are made from, whether it comes from the browser or the simulator. */
import type { Vector3 } from '../../../foundation/vector.js';
import type { Stop } from '../demand.js';
import { devicesPort } from '../shell-port.js';
import type { SensorQuaternion } from './attitude.js';
import { genericSensors } from './generic-sensors.js';
import { motionEvents } from './motion-events.js';

/** In Windows' units and signs. */
export interface Quantities {
  /** In g. At rest it points down, which is the opposite of the web's. */
  readonly acceleration: Vector3;
  /** In degrees a second, anticlockwise. */
  readonly angularVelocity: Vector3;
  /** With magnetic north as north. */
  readonly attitude: SensorQuaternion;
  /** In lux. */
  readonly illuminance: number;
}

export type Quantity = keyof Quantities;

export type SensorFailure = 'missing' | 'denied';

export interface SensorListener<Value> {
  /** The sensor is there. It may take longer to give a value. */
  ready(): void;
  read(value: Value): void;
  failed(failure: SensorFailure): void;
}

export interface SensorSource {
  /** False only if it is known that there is none. */
  mayHave(quantity: Quantity): boolean;
  /** Calls back only after it has returned. Values may come more often than `interval` asks. */
  listen<Q extends Quantity>(quantity: Q, interval: number, listener: SensorListener<Quantities[Q]>): Stop;
}

export function sourceOf(quantity: Quantity): SensorSource | undefined {
  const sources = devicesPort.sensors ? [devicesPort.sensors] : [genericSensors, motionEvents];
  return sources.find((source) => source.mayHave(quantity));
}
