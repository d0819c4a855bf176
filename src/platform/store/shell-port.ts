/**
 * How the simulator sees and changes an app's licences. Its agent runs in the app's page, and must share the app's
 * copy of Xamlet. All that is given and taken here can be cloned.
 *
 * The first choice puts the simulated store in place of the app's own, with the same listing. Choices are kept for
 * the tab, and outrank a proxy file that the app loads, so that an app can be started again under them.
 */
import { appId } from '../../foundation/app-id.js';
import { TypedEvent } from '../../foundation/event.js';
import { messageOf } from '../../foundation/guard.js';
import { appStore, replaceStoreProvider } from './app-store.js';
import type { LoggedEvent } from './engagement/engagement-provider.js';
import { eventLogged } from './engagement/event-logger.js';
import { readProxyFile } from './simulator/current-app-simulator.js';
import { BLANK_PROXY, simulatedStore } from './simulator/simulated-store.js';
import type { StoreProxy } from './simulator/store-proxy.js';
import { DAY, isInForce, type Licenses, type StoreAddOn } from './store-provider.js';

export type LicenseKind = 'Full' | 'Trial' | 'ExpiredTrial' | 'None';

export interface StoreState {
  /** Goes up with every change. */
  readonly revision: number;
  readonly source: 'simulated' | 'own' | 'none';
  /** Why the app's own store gave no listing, or empty. */
  readonly problem: string;
  readonly license: LicenseKind;
  readonly expires: number | undefined;
  readonly addOns: readonly (StoreAddOn & { readonly isOwned: boolean })[];
  readonly hasChoices: boolean;
  /** The newest first. */
  readonly events: readonly (LoggedEvent & { readonly time: number })[];
}

interface Choices {
  readonly proxy: StoreProxy;
  readonly app?: Licenses['app'];
  readonly addOns: readonly (readonly [productId: string, isActive: boolean])[];
}

const TRIAL_DAYS = 7;
const MOST_EVENTS = 200;

const storageKey = () => `xamlet:store-choices:1:${appId()}`;

function licenseOf(kind: LicenseKind): Licenses['app'] {
  if (kind === 'Trial') return { isActive: true, isTrial: true, expires: Date.now() + TRIAL_DAYS * DAY };
  if (kind === 'ExpiredTrial') return { isActive: false, isTrial: true, expires: Date.now() };
  return { isActive: kind === 'Full', isTrial: false };
}

function kindOf(app: Licenses['app']): LicenseKind {
  if (app.isTrial) return isInForce(app) ? 'Trial' : 'ExpiredTrial';
  return isInForce(app) ? 'Full' : 'None';
}

export class StorePort {
  readonly #store = simulatedStore();
  readonly #changed = new TypedEvent<null, null>();
  #choices = JSON.parse(sessionStorage.getItem(storageKey()) ?? 'null') as Choices | null;
  #events: StoreState['events'] = [];
  #revision = 0;

  constructor() {
    this.#store.loaded.add(() => this.#applyChoices());
    this.#store.changed.add(() => this.#note());
    appStore().licensesChanged.add(() => this.#note());
    eventLogged.add((_, event) => {
      this.#events = [{ ...event, time: Date.now() }, ...this.#events].slice(0, MOST_EVENTS);
      this.#note();
    });
    if (this.#choices) void this.#takeOver(this.#choices);
  }

  /** Waits until the state is of another revision than `seen`. */
  async describe(seen?: number): Promise<StoreState> {
    if (seen === this.#revision) await this.#nextChange();
    const revision = this.#revision;
    const { proxy, source, problem } = await this.#present();
    const { app, addOns } = proxy.licenses;
    const held = [...addOns.filter(isInForce), ...proxy.consumables];
    return {
      revision,
      source,
      problem,
      license: kindOf(app),
      expires: app.expires,
      addOns: proxy.listing.addOns.map((addOn) => ({
        ...addOn,
        isOwned: held.some(({ productId }) => productId === addOn.productId),
      })),
      hasChoices: this.#choices !== null,
      events: this.#events,
    };
  }

  async setLicense(kind: LicenseKind): Promise<void> {
    const app = licenseOf(kind);
    this.#save({ ...(await this.#begin()), app });
    this.#store.setAppLicense(app);
  }

  async setAddOn(productId: string, isActive: boolean): Promise<void> {
    const choices = await this.#begin();
    this.#save({ ...choices, addOns: [...new Map(choices.addOns).set(productId, isActive)] });
    this.#store.setAddOnLicense(productId, { isActive });
  }

  async loadProxy(file: File): Promise<void> {
    await this.#takeOver({ proxy: await readProxyFile(file), addOns: [] });
  }

  /** The app has its own store again from its next start. */
  forgetChoices(): void {
    this.#choices = null;
    sessionStorage.removeItem(storageKey());
  }

  async #present(): Promise<Pick<StoreState, 'source' | 'problem'> & { proxy: StoreProxy }> {
    const { connectedProvider: provider, licenses } = appStore();
    const { proxy } = this.#store;
    if (!provider || provider === this.#store)
      return { proxy, source: proxy === BLANK_PROXY && !provider ? 'none' : 'simulated', problem: '' };
    const own = { ...BLANK_PROXY, appId: provider.appId ?? '', linkUri: provider.linkUri ?? '', licenses };
    try {
      return { proxy: { ...own, listing: await provider.getListing({}) }, source: 'own', problem: '' };
    } catch (error) {
      return { proxy: own, source: 'own', problem: messageOf(error) };
    }
  }

  async #begin(): Promise<Choices> {
    if (this.#choices) return this.#choices;
    const choices = { proxy: (await this.#present()).proxy, addOns: [] };
    await this.#takeOver(choices);
    return choices;
  }

  #takeOver(choices: Choices): Promise<void> {
    this.#save(choices);
    if (choices.proxy !== this.#store.proxy) this.#store.load(choices.proxy);
    return replaceStoreProvider(this.#store);
  }

  #applyChoices(): void {
    const { app, addOns = [] } = this.#choices ?? {};
    if (app) this.#store.setAppLicense(app);
    for (const [productId, isActive] of addOns) this.#store.setAddOnLicense(productId, { isActive });
  }

  #save(choices: Choices): void {
    this.#choices = choices;
    sessionStorage.setItem(storageKey(), JSON.stringify(choices));
  }

  #note(): void {
    this.#revision++;
    this.#changed.invoke(null, null);
  }

  #nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.#changed.add(() => resolve(stop()));
    });
  }
}
