import { Geopoint } from '../../../controls/map/geography.js';
import { type AsyncOperation, startOperation } from '../../../foundation/async-operation.js';
import { requireCapability } from '../../../foundation/capabilities.js';
import { enumeration } from '../../../foundation/enumeration.js';
import type { EventHandler, TypedEvent } from '../../../foundation/event.js';
import { Demand, DemandingEvent, hasHandlers, type Stop } from '../demand.js';
import { checkAmount, ReportTimer } from '../report-timer.js';
import { devicesPort } from '../shell-port.js';
import { browserLocation, type Fix, type LocationFailure } from './location-source.js';

export const PositionStatus = enumeration(
  'PositionStatus',
  ...(['Ready', 'Initializing', 'NoData', 'Disabled', 'NotInitialized', 'NotAvailable'] as const),
);
export type PositionStatus = keyof typeof PositionStatus;

export const PositionAccuracy = enumeration('PositionAccuracy', 'Default', 'High');
export type PositionAccuracy = keyof typeof PositionAccuracy;

export const GeolocationAccessStatus = enumeration(
  'GeolocationAccessStatus',
  'Unspecified',
  'Allowed',
  'Denied',
);
export type GeolocationAccessStatus = keyof typeof GeolocationAccessStatus;

/** Lengths are in metres. What the device does not know is null. */
export interface Geocoordinate {
  readonly point: Geopoint;
  readonly latitude: number;
  readonly longitude: number;
  readonly altitude: number | null;
  readonly accuracy: number;
  readonly altitudeAccuracy: number | null;
  /** In degrees, clockwise from true north. */
  readonly heading: number | null;
  /** In metres a second. */
  readonly speed: number | null;
  readonly timestamp: Date;
}

export interface Geoposition {
  readonly coordinate: Geocoordinate;
}

const EARTH_RADIUS = 6_371_008.8;
const DEFAULT_INTERVAL = 1000;
const DEFAULT_TIMEOUT = 60_000;
/** Below this many metres, it takes satellites. */
const HIGH_ACCURACY = 100;

const FAILURES: Readonly<Record<LocationFailure, readonly [message: string, name: string]>> = {
  Disabled: ["The app may not know the location. Allow it in the site's settings.", 'NotAllowedError'],
  NoData: ['The device cannot tell where it is.', 'NotFoundError'],
  NotAvailable: ['This browser has no location service.', 'NotSupportedError'],
};

/** As on Windows, the lack of the capability shows when a handler is added. */
class TrackingEvent<Args> extends DemandingEvent<Geolocator, Args> {
  override add(handler: EventHandler<Geolocator, Args>): () => void {
    requireCapability('location');
    return super.add(handler);
  }
}

/** Finds the device's position. It tracks it while either of its events has a handler. */
export class Geolocator {
  readonly positionChanged: TypedEvent<Geolocator, { readonly position: Geoposition }> = new TrackingEvent(
    () => this.#review(),
  );
  readonly statusChanged: TypedEvent<Geolocator, { readonly status: PositionStatus }> = new TrackingEvent(
    () => this.#review(),
  );
  /** It and `desiredAccuracyInMeters` count when tracking starts, or a position is asked for. */
  desiredAccuracy: PositionAccuracy = 'Default';
  desiredAccuracyInMeters: number | null = null;
  readonly #demand = new Demand(() => this.#track());
  readonly #timer = new ReportTimer();
  #status: PositionStatus = 'NotInitialized';
  #threshold = 0;
  #interval = 0;
  #reported: Geocoordinate | undefined;

  /** Asks the user, unless they have answered before. */
  static async requestAccessAsync(): Promise<GeolocationAccessStatus> {
    requireCapability('location');
    const answer = await firstAnswer({ maximumAge: Infinity });
    return answer === 'Disabled' ? 'Denied' : answer === 'NotAvailable' ? 'Unspecified' : 'Allowed';
  }

  get locationStatus(): PositionStatus {
    return this.#status;
  }

  /** How many metres from the last `positionChanged` the device must be for the next. It overrules the interval. */
  get movementThreshold(): number {
    return this.#threshold;
  }

  set movementThreshold(metres: number) {
    this.#threshold = checkAmount(metres, 'The movement threshold');
  }

  /** The least time between two `positionChanged`, in milliseconds. 0 is a second. */
  get reportInterval(): number {
    return this.#interval;
  }

  set reportInterval(interval: number) {
    this.#interval = checkAmount(interval, 'The report interval');
  }

  /** Times are in milliseconds. Rejects if the user refuses, or the device cannot tell. */
  getGeopositionAsync(maximumAge = 0, timeout = DEFAULT_TIMEOUT): AsyncOperation<Geoposition> {
    const error = () => new DOMException(`No position was found in ${timeout} ms.`, 'TimeoutError');
    return startOperation(
      async (signal) => {
        requireCapability('location');
        const answer = await firstAnswer({ ...this.#options, maximumAge }, signal);
        if (typeof answer === 'string') throw new DOMException(...FAILURES[answer]);
        return positionOf(answer);
      },
      { milliseconds: timeout, error },
    );
  }

  get #options(): PositionOptions {
    const metres = this.desiredAccuracyInMeters;
    return { enableHighAccuracy: metres === null ? this.desiredAccuracy === 'High' : metres < HIGH_ACCURACY };
  }

  #review(): void {
    this.#demand.isWanted = hasHandlers(this.positionChanged, this.statusChanged);
    if (this.#demand.isWanted) return;
    this.#reported = undefined;
    if (this.#status !== 'Disabled') this.#status = 'NotInitialized';
  }

  #track(): Stop {
    let isTracking = true;
    // Once the app has had the chance to add its other handler.
    queueMicrotask(() => isTracking && this.#setStatus('Initializing'));
    const stop = (devicesPort.location ?? browserLocation).watch(this.#options, {
      failed: (failure) => this.#setStatus(failure),
      found: (fix) => {
        this.#setStatus('Ready');
        if (isTracking) this.#moveTo(positionOf(fix));
      },
    });
    return () => {
      isTracking = false;
      this.#timer.clear();
      stop();
    };
  }

  #setStatus(status: PositionStatus): void {
    if (status === this.#status) return;
    this.#status = status;
    this.statusChanged.invoke(this, { status });
  }

  #moveTo(position: Geoposition): void {
    const report = () => {
      if (!hasHandlers(this.positionChanged)) return;
      this.#reported = position.coordinate;
      this.positionChanged.invoke(this, { position });
    };
    if (!this.#threshold) this.#timer.send(report, this.#interval || DEFAULT_INTERVAL);
    else if (!this.#reported || distance(this.#reported, position.coordinate) >= this.#threshold) report();
  }
}

async function firstAnswer(options: PositionOptions, signal?: AbortSignal): Promise<Fix | LocationFailure> {
  let stop: Stop | undefined;
  const answer = await new Promise<Fix | LocationFailure>((settle) => {
    stop = (devicesPort.location ?? browserLocation).watch(options, { found: settle, failed: settle });
    signal?.addEventListener('abort', () => settle('NoData'));
  });
  stop?.();
  return answer;
}

function positionOf({ coords, timestamp }: Fix): Geoposition {
  const { latitude, longitude, altitude, accuracy, altitudeAccuracy, heading, speed } = coords;
  const point = new Geopoint({ latitude, longitude, altitude: altitude ?? 0 });
  const movement = { heading: Number.isNaN(heading) ? null : heading, speed };
  const place = { point, latitude, longitude, altitude, accuracy, altitudeAccuracy };
  return { coordinate: { ...place, ...movement, timestamp: new Date(timestamp) } };
}

/** Along a great circle, by the haversine formula. */
function distance(from: Geocoordinate, to: Geocoordinate): number {
  const radians = (degrees: number) => (degrees * Math.PI) / 180;
  const haversine = (degrees: number) => Math.sin(radians(degrees) / 2) ** 2;
  const narrowing = Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude));
  const sum = haversine(to.latitude - from.latitude) + narrowing * haversine(to.longitude - from.longitude);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(sum)));
}
