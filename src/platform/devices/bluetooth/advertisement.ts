import { areEqual, copyOf } from '../../storage/bytes.js';

export class BluetoothLEManufacturerData {
  /** The number that the Bluetooth SIG has given the company. 0xFFFF is for tests. */
  companyId: number;
  data: Uint8Array;

  constructor(companyId = 0, data: ArrayBuffer | ArrayBufferView = new Uint8Array()) {
    this.companyId = companyId;
    this.data = copyOf(data);
  }
}

/** An advertisement as plain data. */
export interface Payload {
  readonly localName: string;
  readonly serviceUuids: readonly string[];
  readonly manufacturerData: readonly BluetoothLEManufacturerData[];
}

export class BluetoothLEAdvertisement implements Payload {
  localName = '';
  readonly serviceUuids: string[] = [];
  readonly manufacturerData: BluetoothLEManufacturerData[] = [];

  getManufacturerDataByCompanyId(companyId: number): BluetoothLEManufacturerData[] {
    return this.manufacturerData.filter((section) => section.companyId === companyId);
  }
}

/** A copy, which later changes to the original do not reach. Throws if a company's number is none. */
export function advertisementOf({
  localName,
  serviceUuids,
  manufacturerData,
}: Payload): BluetoothLEAdvertisement {
  const copy = Object.assign(new BluetoothLEAdvertisement(), { localName });
  copy.serviceUuids.push(...serviceUuids.map((uuid) => uuid.toLowerCase().replace(/[{}]/g, '')));
  for (const { companyId, data } of manufacturerData) {
    if (companyId !== (companyId & 0xffff))
      throw new RangeError(`A company's id is a whole number from 0 to 0xFFFF, not ${companyId}.`);
    copy.manufacturerData.push(new BluetoothLEManufacturerData(companyId, data));
  }
  return copy;
}

/** Whether the payload has all that the filter has. The filter's data need only be the start of the payload's. */
export function matches(payload: Payload, filter: Payload): boolean {
  const hasSection = (wanted: BluetoothLEManufacturerData) =>
    payload.manufacturerData.some(
      ({ companyId, data }) =>
        companyId === wanted.companyId && areEqual(data.subarray(0, wanted.data.length), wanted.data),
    );
  return (
    (!filter.localName || filter.localName === payload.localName) &&
    filter.serviceUuids.every((uuid) => payload.serviceUuids.includes(uuid)) &&
    filter.manufacturerData.every(hasSection)
  );
}

const MOST_BYTES = 31;
/** Its length, its type and the company. */
const SECTION_HEADER = 4;

/** Throws if Windows would not let an app send it. */
export function checkPublishable({ localName, serviceUuids, manufacturerData }: Payload): void {
  const size = manufacturerData.reduce((sum, { data }) => sum + SECTION_HEADER + data.length, 0);
  if (localName || serviceUuids.length > 0)
    throw new TypeError('An app may not publish a name or a service. Use manufacturer data.');
  if (size === 0) throw new TypeError('The advertisement is empty. Add manufacturer data to it.');
  if (size > MOST_BYTES)
    throw new RangeError(
      `The advertisement takes ${size} bytes with its headers, and ${MOST_BYTES} is the most.`,
    );
}
