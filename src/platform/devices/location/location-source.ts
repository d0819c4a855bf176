/** Where positions come from: the browser's Geolocation, unless the simulator takes its place. */
import type { Stop } from '../demand.js';

export interface Fix {
  readonly coords: Omit<GeolocationCoordinates, 'toJSON'>;
  readonly timestamp: number;
}

export type LocationFailure = 'Disabled' | 'NoData' | 'NotAvailable';

export interface LocationListener {
  found(fix: Fix): void;
  /** The watch goes on, and may yet find a position. */
  failed(failure: LocationFailure): void;
}

export interface LocationSource {
  /** Calls back only after it has returned. */
  watch(options: PositionOptions, listener: LocationListener): Stop;
}

/** The latest fix of each watch that is running. */
const current = /* @__PURE__ */ new Map<LocationListener, Fix>();

export const browserLocation: LocationSource = {
  watch(options, listener) {
    const { geolocation, permissions } = (globalThis.navigator ?? {}) as Partial<Navigator>;
    const stop = new AbortController();
    const { signal } = stop;
    let id = 0;
    const found = (fix: Fix) => {
      if (signal.aborted) return;
      current.set(listener, fix);
      listener.found(fix);
    };
    const failed = (failure: LocationFailure) => {
      current.delete(listener);
      if (!signal.aborted) listener.failed(failure);
    };
    const clear = () => id && geolocation?.clearWatch(id);
    const start = () => {
      clear();
      id =
        geolocation?.watchPosition(
          found,
          ({ code }) => failed(code === 1 ? 'Disabled' : 'NoData'),
          options,
        ) ?? 0;
    };
    start();
    queueMicrotask(() => {
      // A browser tells a second watch nothing until the device moves.
      const [known] = current.values();
      if (known) found(known);
      else if (!geolocation) failed('NotAvailable');
    });
    // The browser ends a watch that it refuses, and does not take it up when the user changes their mind.
    void permissions?.query({ name: 'geolocation' }).then((permission) => {
      const follow = () => (permission.state === 'granted' ? start() : failed('Disabled'));
      permission.addEventListener('change', follow, { signal });
    }, Object);
    return () => {
      stop.abort();
      current.delete(listener);
      clear();
    };
  },
};
