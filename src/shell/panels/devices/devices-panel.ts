import type { ComboBox, InfoBar, NumberBox, Slider, TextBox, ToggleSwitch } from '../../../index.js';
import type { Payload } from '../../../platform/devices/bluetooth/advertisement.js';
import { showOutcome } from '../outcome.js';
import DevicesPanelView from './devices-panel.view.js';
import type { Hardware } from './hardware.js';
import type { HardwareState } from './hardware-state.js';

const hex = (number: number, digits: number) => number.toString(16).toUpperCase().padStart(digits, '0');

/** Tilts, lights and moves the device, and sends it advertisements. Each editor's tag names what it changes. */
export class DevicesPanel extends DevicesPanelView {
  declare readonly ui: { Company: TextBox; Data: TextBox; Outcome: InfoBar };
  readonly hardware: Hardware;
  readonly locationModes: readonly HardwareState['location'][] = ['On', 'No signal', 'Denied'];

  constructor(hardware: Hardware) {
    super();
    this.hardware = hardware;
  }

  get state(): HardwareState {
    return this.hardware.state;
  }

  get latestAdvertisement(): string {
    const { latest } = this.hardware.air;
    if (!latest) return 'No app has published anything.';
    const sections = latest.payload.manufacturerData.map(
      ({ companyId, data }) => `${hex(companyId, 4)}: ${Array.from(data, (byte) => hex(byte, 2)).join(' ')}`,
    );
    return `${latest.sender.name} last published ${sections.join(', ')}`;
  }

  takeNumber({ tag, value }: Slider | NumberBox): void {
    if (!Number.isNaN(value)) this.#take(tag, value);
  }

  takeSwitch({ tag, isOn }: ToggleSwitch): void {
    this.#take(tag, isOn);
  }

  takeChoice({ tag, selectedItem }: ComboBox): void {
    if (selectedItem) this.#take(tag, selectedItem);
  }

  send(): Promise<void> {
    return showOutcome(this.ui.Outcome, () => {
      this.hardware.broadcast(payloadOf(this.ui.Company.text, this.ui.Data.text));
      return 'It has been sent to every app that is watching.';
    });
  }

  /** An editor tells of its values as it is made, too. */
  #take(name: unknown, value: unknown): void {
    if (this.isLoaded) this.hardware.change({ [String(name)]: value });
  }
}

function payloadOf(company: string, data: string): Payload {
  const [id, digits] = [company, data].map((text) => text.replace(/0x|[\s,:-]/gi, '')) as [string, string];
  if (!/^[\da-f]{1,4}$/i.test(id))
    throw new Error(`"${company}" is no company id. Write one in hex, such as FFFE.`);
  if (!/^([\da-f]{2})*$/i.test(digits))
    throw new Error(`"${data}" is no data. Write bytes in hex, such as 12 34.`);
  const bytes = Uint8Array.from(digits.match(/../g) ?? [], (byte) => parseInt(byte, 16));
  return {
    localName: '',
    serviceUuids: [],
    manufacturerData: [{ companyId: parseInt(id, 16), data: bytes }],
  };
}
