import { observable } from '../../../foundation/observable.js';
import type { FrameworkElement, InfoBar } from '../../../index.js';
import { askByInput } from '../../../platform/storage/pickers/dialogs.js';
import type { LicenseKind, StoreState } from '../../../platform/store/shell-port.js';
import type { HostedApp } from '../../hosting/hosted-app.js';
import { showOutcome } from '../outcome.js';
import StorePanelView from './store-panel.view.js';

const LICENSES: readonly LicenseKind[] = ['Full', 'Trial', 'ExpiredTrial', 'None'];
const SOURCES = {
  none: 'The app uses no store yet. Load a WindowsStoreProxy.xml to give it one.',
  own: 'This is the app’s own store. A change here puts a simulated one in its place.',
  simulated: 'The store is simulated, and nothing is paid.',
};

type AddOnState = StoreState['addOns'][number];

/** An app's licences, to see and change, and the events that it has logged. */
export class StorePanel extends StorePanelView {
  declare readonly ui: { Outcome: InfoBar };
  readonly #app: HostedApp;
  readonly #shown = observable<{ state: StoreState | undefined }>({ state: undefined });

  constructor(app: HostedApp) {
    super();
    this.#app = app;
    this.loaded.add(() => void this.#follow());
  }

  get state(): StoreState | undefined {
    return this.#shown.state;
  }

  get summary(): string {
    return this.state ? `${SOURCES[this.state.source]} ${this.state.problem}`.trim() : '';
  }

  get expiry(): string {
    const expires = this.state?.expires;
    return expires === undefined ? '' : `Ends ${new Date(expires).toLocaleString()}`;
  }

  get licenseIndex(): number {
    return this.state ? LICENSES.indexOf(this.state.license) : -1;
  }

  get addOns(): object[] {
    return (this.state?.addOns ?? []).map((addOn) => {
      const isDurable = addOn.productType === 'Durable';
      const notes = [addOn.productId, addOn.formattedPrice, addOn.productType];
      if (!isDurable && addOn.isOwned) notes.push('not fulfilled');
      const action = `${addOn.isOwned ? 'Revoke' : 'Grant'} ${addOn.name}`;
      return { ...addOn, isDurable, details: notes.join(' · '), action, verb: action.split(' ')[0] };
    });
  }

  get events(): string[] {
    const lines = (this.state?.events ?? []).map(({ time, name, projectId, variationId }) => {
      const variation = projectId === undefined ? '' : ` (${projectId}: ${variationId})`;
      return `${new Date(time).toLocaleTimeString()}  ${name}${variation}`;
    });
    return lines.length > 0 ? lines : ['None yet.'];
  }

  chooseLicense({ selectedIndex }: { selectedIndex: number }): void {
    const kind = LICENSES[selectedIndex];
    if (kind && kind !== this.state?.license)
      void showOutcome(this.ui.Outcome, () => this.#app.agent.store.setLicense(kind));
  }

  toggleAddOn({ dataContext }: FrameworkElement): Promise<void> {
    const { productId, isOwned } = dataContext as AddOnState;
    return showOutcome(this.ui.Outcome, () => this.#app.agent.store.setAddOn(productId, !isOwned));
  }

  loadProxy(): Promise<void> {
    return showOutcome(this.ui.Outcome, async () => {
      const [file] = await askByInput({ accept: '.xml' });
      if (file) await this.#app.agent.store.loadProxy(file);
    });
  }

  reset(): Promise<void> {
    return showOutcome(this.ui.Outcome, async () => {
      await this.#app.agent.store.forgetChoices();
      await this.#app.terminate();
      return 'The app is terminated, and starts with its own store.';
    });
  }

  /** A call fails when the app is ended, and the next one then waits for its new page. */
  async #follow(): Promise<void> {
    for (let seen: number | undefined; this.isLoaded;) {
      const state = await this.#app.agent.store.describe(seen).catch(() => undefined);
      if (!state && seen === undefined) return;
      seen = state?.revision;
      this.#shown.state = state ?? this.state;
    }
  }
}
