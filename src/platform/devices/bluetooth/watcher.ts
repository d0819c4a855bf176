import { requireCapability } from '../../../foundation/capabilities.js';
import { enumeration } from '../../../foundation/enumeration.js';
import { TypedEvent } from '../../../foundation/event.js';
import { Demand } from '../demand.js';
import { devicesPort } from '../shell-port.js';
import { advertisementOf, BluetoothLEAdvertisement, matches } from './advertisement.js';
import { type BluetoothError, browserRadio, type Packet } from './radio.js';

export const BluetoothLEAdvertisementWatcherStatus = enumeration(
  'BluetoothLEAdvertisementWatcherStatus',
  ...(['Created', 'Started', 'Stopped', 'Aborted'] as const),
);
export type BluetoothLEAdvertisementWatcherStatus = keyof typeof BluetoothLEAdvertisementWatcherStatus;

export interface BluetoothLEAdvertisementReceivedEventArgs {
  readonly advertisement: BluetoothLEAdvertisement;
  /** It tells devices apart while the page lasts, and is not the real address. */
  readonly bluetoothAddress: number;
  readonly rawSignalStrengthInDBm: number;
  readonly timestamp: Date;
}

export class BluetoothLEAdvertisementFilter {
  /** What an advertisement must have. Manufacturer data matches by the company and the bytes that it starts with. */
  advertisement = new BluetoothLEAdvertisement();
}

/** A device comes into range at one strength, and stays until it has been no stronger than the other for a time. */
export class BluetoothSignalStrengthFilter {
  inRangeThresholdInDBm: number | null = null;
  outOfRangeThresholdInDBm: number | null = null;
  /** In milliseconds. */
  outOfRangeTimeout: number | null = null;
}

const DEFAULT_TIMEOUT = 60_000;

export class BluetoothLEAdvertisementWatcher {
  readonly received = new TypedEvent<
    BluetoothLEAdvertisementWatcher,
    BluetoothLEAdvertisementReceivedEventArgs
  >();
  readonly stopped = new TypedEvent<BluetoothLEAdvertisementWatcher, { readonly error: BluetoothError }>();
  /** Both filters are read by `start`. */
  advertisementFilter: BluetoothLEAdvertisementFilter;
  signalStrengthFilter = new BluetoothSignalStrengthFilter();
  #status: BluetoothLEAdvertisementWatcherStatus = 'Created';
  #demand: Demand | undefined;

  constructor(advertisementFilter = new BluetoothLEAdvertisementFilter()) {
    this.advertisementFilter = advertisementFilter;
  }

  get status(): BluetoothLEAdvertisementWatcherStatus {
    return this.#status;
  }

  /** Call it in answer to a click. If scanning fails, `stopped` tells why. */
  start(): void {
    if (this.#demand) return;
    requireCapability('bluetooth');
    const filter = advertisementOf(this.advertisementFilter.advertisement);
    const isInRange = rangeOf(this.signalStrengthFilter);
    const hear = (packet: Packet) => {
      const advertisement = advertisementOf(packet.payload);
      if (!matches(advertisement, filter) || !isInRange(packet)) return;
      const signal = { bluetoothAddress: packet.address, rawSignalStrengthInDBm: packet.strength };
      this.received.invoke(this, { advertisement, ...signal, timestamp: new Date() });
    };
    this.#status = 'Started';
    this.#demand = new Demand(() =>
      (devicesPort.radio ?? browserRadio).scan(hear, (error) => this.#end(error)),
    );
    this.#demand.isWanted = true;
  }

  stop(): void {
    this.#end('Success');
  }

  #end(error: BluetoothError): void {
    if (!this.#demand) return;
    this.#demand.isWanted = false;
    this.#demand = undefined;
    this.#status = error === 'Success' ? 'Stopped' : 'Aborted';
    this.stopped.invoke(this, { error });
  }
}

function rangeOf(filter: BluetoothSignalStrengthFilter): (packet: Packet) => boolean {
  const entry = filter.inRangeThresholdInDBm ?? filter.outOfRangeThresholdInDBm ?? -Infinity;
  const exit = filter.outOfRangeThresholdInDBm ?? entry;
  const timeout = filter.outOfRangeTimeout ?? DEFAULT_TIMEOUT;
  if (exit > entry)
    throw new RangeError(`The out-of-range threshold, ${exit} dBm, is above the in-range one, ${entry} dBm.`);
  const inRangeUntil = new Map<number, number>();
  return ({ address, strength }) => {
    const now = Date.now();
    const wasInRange = now < (inRangeUntil.get(address) ?? 0);
    if (strength >= entry || (wasInRange && strength > exit)) inRangeUntil.set(address, now + timeout);
    return wasInRange || strength >= entry;
  };
}
