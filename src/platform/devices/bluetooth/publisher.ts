import { requireCapability } from '../../../foundation/capabilities.js';
import { enumeration } from '../../../foundation/enumeration.js';
import { TypedEvent } from '../../../foundation/event.js';
import { Demand } from '../demand.js';
import { devicesPort } from '../shell-port.js';
import { advertisementOf, BluetoothLEAdvertisement, checkPublishable } from './advertisement.js';
import { type BluetoothError, browserRadio } from './radio.js';

export const BluetoothLEAdvertisementPublisherStatus = enumeration(
  'BluetoothLEAdvertisementPublisherStatus',
  ...(['Created', 'Waiting', 'Started', 'Stopped', 'Aborted'] as const),
);
export type BluetoothLEAdvertisementPublisherStatus = keyof typeof BluetoothLEAdvertisementPublisherStatus;

export interface BluetoothLEAdvertisementPublisherStatusChangedEventArgs {
  readonly status: BluetoothLEAdvertisementPublisherStatus;
  readonly error: BluetoothError;
}

/** No browser can advertise, so outside the simulator it aborts with `NotSupported`. */
export class BluetoothLEAdvertisementPublisher {
  readonly statusChanged = new TypedEvent<
    BluetoothLEAdvertisementPublisher,
    BluetoothLEAdvertisementPublisherStatusChangedEventArgs
  >();
  /** It is read by `start`. */
  readonly advertisement: BluetoothLEAdvertisement;
  #status: BluetoothLEAdvertisementPublisherStatus = 'Created';
  #demand: Demand | undefined;

  constructor(advertisement = new BluetoothLEAdvertisement()) {
    this.advertisement = advertisement;
  }

  get status(): BluetoothLEAdvertisementPublisherStatus {
    return this.#status;
  }

  start(): void {
    if (this.#demand) return;
    requireCapability('bluetooth');
    const payload = advertisementOf(this.advertisement);
    checkPublishable(payload);
    const follow = (outcome: BluetoothError) =>
      outcome === 'Success' ? this.#setStatus('Started') : this.#end('Aborted', outcome);
    this.#demand = new Demand(() => (devicesPort.radio ?? browserRadio).advertise(payload, follow));
    this.#demand.isWanted = true;
    this.#setStatus('Waiting');
  }

  stop(): void {
    this.#end('Stopped', 'Success');
  }

  #end(status: 'Stopped' | 'Aborted', error: BluetoothError): void {
    if (!this.#demand) return;
    this.#demand.isWanted = false;
    this.#demand = undefined;
    this.#setStatus(status, error);
  }

  #setStatus(status: BluetoothLEAdvertisementPublisherStatus, error: BluetoothError = 'Success'): void {
    if (status === this.#status) return;
    this.#status = status;
    this.statusChanged.invoke(this, { status, error });
  }
}
