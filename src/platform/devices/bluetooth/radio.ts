/** What advertisements travel by: Web Bluetooth, unless the simulator takes its place. */
import { cached } from '../../../foundation/cache.js';
import { enumeration } from '../../../foundation/enumeration.js';
import type { Stop } from '../demand.js';
import { BluetoothLEManufacturerData, type Payload } from './advertisement.js';

export const BluetoothError = enumeration(
  'BluetoothError',
  ...([
    'Success',
    'RadioNotAvailable',
    'NotSupported',
    'DisabledByUser',
    'ConsentRequired',
    'OtherError',
  ] as const),
);
export type BluetoothError = keyof typeof BluetoothError;

export interface Packet {
  readonly address: number;
  /** In dBm. */
  readonly strength: number;
  readonly payload: Payload;
}

/** Each calls back only after it has returned. */
export interface Radio {
  scan(hear: (packet: Packet) => void, fail: (error: BluetoothError) => void): Stop;
  /** `tell` hears `Success` once the payload is on the air. */
  advertise(payload: Payload, tell: (outcome: BluetoothError) => void): Stop;
}

interface AdvertisingEvent extends Event {
  readonly device: { readonly id: string };
  readonly name?: string | null;
  readonly uuids: readonly string[];
  readonly rssi?: number | null;
  readonly manufacturerData: ReadonlyMap<number, DataView>;
}

interface WebBluetooth extends EventTarget {
  readonly requestLEScan?: (options: object) => Promise<{ stop(): void }>;
}

/** What Windows gives where there is no measure. */
const NO_SIGNAL = -127;

const ERRORS: Readonly<Record<string, BluetoothError>> = {
  NotFoundError: 'RadioNotAvailable',
  NotAllowedError: 'DisabledByUser',
  // The prompt was dismissed, or there was no click to show it for.
  InvalidStateError: 'ConsentRequired',
  SecurityError: 'ConsentRequired',
};

/** A browser keeps a device's address secret, so each gets a number as it is first heard. */
const addresses = /* @__PURE__ */ new Map<string, number>();

const webBluetooth = () => (globalThis.navigator as { bluetooth?: WebBluetooth } | undefined)?.bluetooth;

export const canScan = (): boolean => Boolean(webBluetooth()?.requestLEScan);

function packetOf({ device, name, uuids, rssi, manufacturerData }: AdvertisingEvent): Packet {
  const sections = [...manufacturerData].map((section) => new BluetoothLEManufacturerData(...section));
  return {
    address: cached(addresses, device.id, () => addresses.size + 1),
    strength: rssi ?? NO_SIGNAL,
    payload: { localName: name ?? '', serviceUuids: uuids, manufacturerData: sections },
  };
}

function refuse(fail: (error: BluetoothError) => void): Stop {
  const timer = setTimeout(() => fail('NotSupported'));
  return () => clearTimeout(timer);
}

export const browserRadio: Radio = {
  scan(hear, fail) {
    const bluetooth = webBluetooth();
    if (!bluetooth?.requestLEScan) return refuse(fail);
    const stop = new AbortController();
    const { signal } = stop;
    const scanning = bluetooth
      .requestLEScan({ acceptAllAdvertisements: true, keepRepeatedDevices: true })
      .catch(({ name }: Error) => void (signal.aborted || fail(ERRORS[name] ?? 'OtherError')));
    const receive = (event: Event) => hear(packetOf(event as AdvertisingEvent));
    bluetooth.addEventListener('advertisementreceived', receive, { signal });
    return () => {
      stop.abort();
      void scanning.then((scan) => scan?.stop());
    };
  },

  advertise: (_payload, tell) => refuse(tell),
};
