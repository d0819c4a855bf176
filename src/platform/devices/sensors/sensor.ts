import { cached } from '../../../foundation/cache.js';
import type { TypedEvent } from '../../../foundation/event.js';
import { Demand, DemandingEvent, hasHandlers, type Stop } from '../demand.js';
import { checkAmount, ReportTimer } from '../report-timer.js';
import { devicesPort } from '../shell-port.js';
import { type Quantities, type Quantity, type SensorFailure, sourceOf } from './sensor-source.js';

const MINIMUM_INTERVAL = 16;
const DEFAULT_INTERVAL = 100;

const NAMES: Readonly<Record<Quantity, string>> = {
  acceleration: 'accelerometer',
  angularVelocity: 'gyrometer',
  attitude: 'orientation sensor',
  illuminance: 'light sensor',
};

const defaults = /* @__PURE__ */ new Map<object, unknown>();
/** What the browser has an API for, and has turned out to have no sensor behind. */
const missing = /* @__PURE__ */ new Set<Quantity>();

function errorOf(failure: SensorFailure, quantity: Quantity): DOMException {
  const name = NAMES[quantity];
  if (failure === 'missing') return new DOMException(`This device has no ${name}.`, 'NotFoundError');
  const fix = "Allow motion sensors in the site's settings. In Safari, ask for it in answer to a tap.";
  return new DOMException(`The ${name} may not be read. ${fix}`, 'NotAllowedError');
}

/** Turns the hardware on while something wants its values. */
export abstract class Sensor<Q extends Quantity = Quantity> {
  abstract readonly $quantity: Q;
  protected readonly $demand = new Demand(() => this.#listen());
  protected readonly $timer = new ReportTimer();
  /** Whether the app asks for values, as against being told of them. */
  protected $isPolled = false;

  /**
   * Null if the device is known to have none. A browser may learn that only once it has tried, so
   * `getDefaultAsync` is surer.
   */
  static getDefault<T extends Sensor>(this: new () => T): T | null {
    const sensor = cached(defaults, this, () => new this()) as T;
    return sourceOf(sensor.$quantity) && !missing.has(sensor.$quantity) ? sensor : null;
  }

  /** Tries the sensor, which may ask the user. Null if there is none. Rejects if it may not be read. */
  static async getDefaultAsync<T extends Sensor>(this: new () => T): Promise<T | null> {
    const sensor = cached(defaults, this, () => new this()) as T;
    const quantity = sensor.$quantity;
    const source = sourceOf(quantity);
    if (!source) return null;
    let stop: Stop | undefined;
    const failure = await new Promise<SensorFailure | undefined>((settle) => {
      stop = source.listen(quantity, DEFAULT_INTERVAL, {
        ready: () => settle(undefined),
        read: () => {},
        failed: settle,
      });
    });
    stop?.();
    if (failure === 'denied') throw errorOf(failure, quantity);
    noteMissing(quantity, failure === 'missing');
    // It may have been refused before.
    if (!failure) sensor.$demand.renew();
    return failure ? null : sensor;
  }

  /** How often the hardware is to be read. */
  protected get $samplingInterval(): number {
    return DEFAULT_INTERVAL;
  }

  protected abstract get $isHeard(): boolean;

  protected abstract $take(value: Quantities[Q]): void;

  protected $review(): void {
    this.$demand.isWanted = this.$isPolled || this.$isHeard;
  }

  #listen(): Stop {
    const quantity = this.$quantity;
    const stopListening = sourceOf(quantity)?.listen(quantity, this.$samplingInterval, {
      ready: () => noteMissing(quantity, false),
      read: (value) => this.$take(value),
      failed: (failure) => {
        stop();
        noteMissing(quantity, failure === 'missing');
        console.error(errorOf(failure, quantity).message);
      },
    });
    const stop = () => {
      stopListening?.();
      this.$timer.clear();
    };
    return stop;
  }
}

/** The simulator always knows for itself. */
function noteMissing(quantity: Quantity, isMissing: boolean): void {
  if (isMissing && !devicesPort.sensors) missing.add(quantity);
  else missing.delete(quantity);
}

export type Timed<Values> = Values & { readonly timestamp: Date };

/** A sensor that gives readings. It is on while it has a handler, and from when it is polled until it is released. */
export abstract class ReportingSensor<Q extends Quantity, Values> extends Sensor<Q> {
  readonly readingChanged: TypedEvent<this, { readonly reading: Timed<Values> }> = new DemandingEvent(() =>
    this.$review(),
  );
  #interval = 0;
  #reading: Timed<Values> | null = null;

  get minimumReportInterval(): number {
    return MINIMUM_INTERVAL;
  }

  /** The least time between two `readingChanged`, in milliseconds. 0 sets the default, and ends polling. */
  get reportInterval(): number {
    return Math.max(this.#interval || DEFAULT_INTERVAL, MINIMUM_INTERVAL);
  }

  set reportInterval(interval: number) {
    this.#interval = checkAmount(interval, 'The report interval');
    this.$isPolled = interval > 0;
    this.$demand.renew();
    this.$review();
  }

  /** Null until the hardware has given its first, which takes a moment from setting `reportInterval`. */
  getCurrentReading(): Timed<Values> | null {
    this.$isPolled = true;
    this.$review();
    return this.#reading;
  }

  protected override get $samplingInterval(): number {
    return this.reportInterval;
  }

  protected get $isHeard(): boolean {
    return hasHandlers(this.readingChanged);
  }

  protected abstract $valuesOf(value: Quantities[Q]): Values;

  protected $take(value: Quantities[Q]): void {
    const reading = (this.#reading = { ...this.$valuesOf(value), timestamp: new Date() });
    this.$timer.send(() => this.readingChanged.invoke(this, { reading }), this.reportInterval);
  }
}
