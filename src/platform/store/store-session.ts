import { TypedEvent } from '../../foundation/event.js';
import { Signal } from '../../foundation/signal.js';
import { Ledger } from './ledger.js';
import type { LedgerBook } from './ledger-book.js';
import { StoreError } from './store-error.js';
import {
  isInForce,
  type Licenses,
  type Order,
  type OrderResult,
  type StoreProvider,
} from './store-provider.js';

/** Timers stand still while the device sleeps, so none is trusted for longer. */
const LONGEST_WAIT = 60_000;

/** An app that has no store is free. */
export const FREE_APP: Licenses = { app: { isActive: true, isTrial: false }, addOns: [] };

export interface Connection {
  readonly provider: StoreProvider;
  readonly book: LedgerBook;
  /** What holds until the provider has answered. */
  readonly licenses: Licenses;
  readonly remember?: (licenses: Licenses) => void;
}

/** What `CurrentApp` and `StoreContext` share: a provider, its ledger, and the licences as they were last heard of. */
export class StoreSession {
  /** Raised when a licence is bought, lost or runs out. */
  readonly licensesChanged = new TypedEvent<null, null>();
  readonly #signal = new Signal();
  #connection: Connection | undefined;
  #stopListening: (() => void) | undefined;
  #licenses = FREE_APP;
  #announced = summaryOf(FREE_APP);
  #asked = 0;
  #answered = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  get licenses(): Licenses {
    this.#signal.track();
    return this.#licenses;
  }

  get connectedProvider(): StoreProvider | undefined {
    return this.#connection?.provider;
  }

  get provider(): StoreProvider {
    return this.#connected.provider;
  }

  get ledger(): Ledger {
    return new Ledger(this.provider, this.#connected.book);
  }

  connect(connection: Connection | undefined): void {
    this.#stopListening?.();
    this.#connection = connection;
    this.#stopListening = connection?.provider.changed?.add(() => void this.refresh());
    this.#answered = this.#asked;
    this.#adopt(connection?.licenses ?? FREE_APP);
  }

  /** Never rejects: while the store is out of reach, the licences stay as they were. */
  async refresh(): Promise<Licenses> {
    const connection = this.#connection;
    const turn = ++this.#asked;
    const licenses = await connection?.provider.getLicenses().catch(() => undefined);
    // A slow answer must not undo a later one.
    if (licenses && turn > this.#answered) {
      this.#answered = turn;
      this.#adopt(licenses);
      connection?.remember?.(licenses);
    }
    return this.#licenses;
  }

  async purchase(order: Order): Promise<OrderResult> {
    const { provider, ledger } = this;
    if (order.productId !== undefined) await ledger.settle(order.productId);
    const result = await provider.purchase(order);
    await this.refresh();
    return result;
  }

  get #connected(): Connection {
    if (this.#connection) return this.#connection;
    throw new StoreError('Unavailable', 'The app has no store. Call setStoreProvider first.');
  }

  #adopt(licenses: Licenses): void {
    this.#licenses = licenses;
    clearTimeout(this.#timer);
    const next = Math.min(
      ...[licenses.app, ...licenses.addOns].filter(isInForce).map(({ expires = Infinity }) => expires),
    );
    if (next < Infinity)
      this.#timer = setTimeout(() => this.#adopt(licenses), Math.min(next - Date.now(), LONGEST_WAIT));
    const summary = summaryOf(licenses);
    if (summary === this.#announced) return;
    this.#announced = summary;
    this.#signal.notify();
    this.licensesChanged.invoke(null, null);
  }
}

function summaryOf({ app, addOns }: Licenses): string {
  const active = addOns.filter(isInForce).map(({ productId, expires }) => `${productId} ${expires}`);
  return JSON.stringify([isInForce(app), app.isTrial, app.expires, active.sort()]);
}
