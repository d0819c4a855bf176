import { enumeration } from '../../foundation/enumeration.js';
import { TypedEvent } from '../../foundation/event.js';
import { reportUncaught } from '../../foundation/guard.js';
import { builtInLabel } from '../../foundation/localized.js';
import { valueTypeOf } from '../../properties/value-type.js';

/** The kinds that a browser lists. */
export const DeviceClass = enumeration('DeviceClass', 'All', 'AudioCapture', 'AudioRender', 'VideoCapture');
export type DeviceClass = keyof typeof DeviceClass;

export const DeviceWatcherStatus = enumeration(
  'DeviceWatcherStatus',
  ...(['Created', 'Started', 'EnumerationCompleted', 'Stopped'] as const),
);
export type DeviceWatcherStatus = keyof typeof DeviceWatcherStatus;

const KINDS: Readonly<Record<MediaDeviceKind, { readonly class: DeviceClass; readonly name: string }>> = {
  videoinput: { class: 'VideoCapture', name: 'Camera' },
  audioinput: { class: 'AudioCapture', name: 'Microphone' },
  audiooutput: { class: 'AudioRender', name: 'Speakers' },
};
const PANELS: Readonly<Record<string, 'Front' | 'Back'>> = { user: 'Front', environment: 'Back' };

/** Chromium lists the usual device again under these. */
const isAlias = ({ deviceId }: MediaDeviceInfo) => /^(default|communications)$/.test(deviceId);

/** A page that is not secure has none. */
export const mediaDevices = (): MediaDevices | undefined => globalThis.navigator?.mediaDevices;

/**
 * A camera, microphone or speaker. Until the user has allowed one of a kind, a browser lists at most one, whose `id`
 * is empty and stands for the default.
 */
export class DeviceInformation {
  readonly id: string;
  readonly name: string;
  readonly isDefault: boolean;
  /** Which way a built-in camera faces, if the browser tells. */
  readonly enclosureLocation: { readonly panel: 'Front' | 'Back' } | null;

  private constructor(device: MediaDeviceInfo & Partial<InputDeviceInfo>, isDefault: boolean) {
    const panel = PANELS[device.getCapabilities?.().facingMode?.[0] ?? ''];
    this.id = device.deviceId;
    this.name = device.label || builtInLabel(KINDS[device.kind].name);
    this.isDefault = isDefault;
    this.enclosureLocation = panel ? { panel } : null;
  }

  static async findAllAsync(deviceClass: DeviceClass = 'All'): Promise<DeviceInformation[]> {
    const wanted = valueTypeOf(DeviceClass).convert(deviceClass);
    const all = (await mediaDevices()?.enumerateDevices()) ?? [];
    return Object.entries(KINDS).flatMap(([kind, facts]) => {
      if (wanted !== 'All' && wanted !== facts.class) return [];
      const listed = all.filter((device) => device.kind === kind);
      const devices = listed.every(isAlias) ? listed : listed.filter((device) => !isAlias(device));
      const usual = devices.find(({ groupId }) => groupId === listed[0]?.groupId) ?? devices[0];
      return devices.map((device) => new DeviceInformation(device, device === usual));
    });
  }

  static async createFromIdAsync(id: string): Promise<DeviceInformation> {
    const found = (await DeviceInformation.findAllAsync()).find((device) => device.id === id);
    if (!found) throw new DOMException(`There is no device with the id "${id}".`, 'NotFoundError');
    return found;
  }

  static createWatcher(deviceClass: DeviceClass = 'All'): DeviceWatcher {
    return new DeviceWatcher(valueTypeOf(DeviceClass).convert(deviceClass));
  }

  toString(): string {
    return this.name;
  }
}

/** Tells of each device that is there, and then of those that are plugged in and out. */
export class DeviceWatcher {
  readonly added = new TypedEvent<DeviceWatcher, DeviceInformation>();
  readonly removed = new TypedEvent<DeviceWatcher, { readonly id: string }>();
  readonly enumerationCompleted = new TypedEvent<DeviceWatcher, null>();
  readonly stopped = new TypedEvent<DeviceWatcher, null>();
  readonly #class: DeviceClass;
  #status: DeviceWatcherStatus = 'Created';
  #run: AbortController | undefined;

  constructor(deviceClass: DeviceClass) {
    this.#class = deviceClass;
  }

  get status(): DeviceWatcherStatus {
    return this.#status;
  }

  start(): void {
    if (this.#run) throw new DOMException('The watcher has been started already.', 'InvalidStateError');
    const { signal } = (this.#run = new AbortController());
    this.#status = 'Started';
    let known = Promise.resolve<DeviceInformation[]>([]);
    const look = () => void (known = known.then((before) => this.#compare(before, signal)));
    mediaDevices()?.addEventListener('devicechange', look, { signal });
    look();
  }

  stop(): void {
    if (!this.#run) return;
    this.#run.abort();
    this.#run = undefined;
    this.#status = 'Stopped';
    this.stopped.invoke(this, null);
  }

  async #compare(before: DeviceInformation[], signal: AbortSignal): Promise<DeviceInformation[]> {
    const now = (await DeviceInformation.findAllAsync(this.#class).catch(reportUncaught)) ?? before;
    const without = (all: DeviceInformation[], some: DeviceInformation[]) =>
      all.filter(({ id, name }) => !some.some((other) => other.id === id && other.name === name));
    for (const { id } of without(before, now)) if (!signal.aborted) this.removed.invoke(this, { id });
    for (const device of without(now, before)) if (!signal.aborted) this.added.invoke(this, device);
    if (!signal.aborted && this.#status === 'Started') {
      this.#status = 'EnumerationCompleted';
      this.enumerationCompleted.invoke(this, null);
    }
    return now;
  }
}
