import { observable } from '../../../foundation/observable.js';
import type { Payload } from '../../../platform/devices/bluetooth/advertisement.js';
import type { HostedApp } from '../../hosting/hosted-app.js';
import { type HardwareServices, HardwareState } from './hardware-state.js';

/** The simulator's half of the hardware: it keeps the apps told, and carries advertisements between them. */
export class Hardware {
  readonly state = observable(new HardwareState());
  readonly air = observable<{ latest: { sender: HostedApp; payload: Payload } | null }>({ latest: null });
  readonly #apps: Iterable<HostedApp>;

  constructor(apps: Iterable<HostedApp>) {
    this.#apps = apps;
  }

  change(changes: Partial<HardwareState>): void {
    Object.assign(this.state, changes);
    for (const app of this.#apps) void app.agent.hardware.update(this.#snapshot);
  }

  shake(): void {
    for (const app of this.#apps) void app.agent.hardware.shake();
  }

  /** With no sender, it comes from a beacon nearby. An app does not hear itself. */
  broadcast(payload: Payload, sender?: HostedApp): void {
    const apps = [...this.#apps];
    const address = sender ? apps.indexOf(sender) + 2 : 1;
    const packet = { address, strength: this.state.strength, payload };
    for (const app of apps) if (app !== sender) void app.agent.hardware.hear(packet);
    if (sender) this.air.latest = { sender, payload };
  }

  servicesFor(app: HostedApp): HardwareServices {
    return { read: () => this.#snapshot, broadcast: (payload) => this.broadcast(payload, app) };
  }

  get #snapshot(): HardwareState {
    return Object.fromEntries(Object.entries(this.state)) as unknown as HardwareState;
  }
}
