import { TypedEvent } from '../../../foundation/event.js';
import { newId } from '../../storage/records/record-table.js';
import { BookInMemory } from '../ledger-book.js';
import { unsignedReceipt } from '../receipt.js';
import { StoreError, unknownProduct } from '../store-error.js';
import {
  type Consumable,
  DAY,
  type FulfillmentResult,
  isInForce,
  type License,
  type Licenses,
  type ListingQuery,
  type Order,
  type OrderResult,
  type StoreItem,
  type StoreListing,
  type StoreProvider,
} from '../store-provider.js';
import { type Connection, FREE_APP } from '../store-session.js';
import type { Method, ProxyAddOn, Response, StoreProxy } from './store-proxy.js';

/** The store until a file is loaded. */
export const BLANK_PROXY: StoreProxy = {
  appId: '00000000-0000-0000-0000-000000000000',
  linkUri: '',
  listing: { app: { name: 'The app', description: '', formattedPrice: '', currencyCode: '' }, addOns: [] },
  licenses: FREE_APP,
  consumables: [],
  isAutomatic: false,
  responses: {},
};

/** A store in memory. As on Windows, what is bought lasts until the app ends, and never reaches the file. */
export class SimulatedStore implements StoreProvider {
  readonly changed = new TypedEvent<null, null>();
  /** Raised when a proxy has replaced all that the store knew, before anything hears of that. */
  readonly loaded = new TypedEvent<null, null>();
  readonly #book = new BookInMemory();
  #proxy = BLANK_PROXY;

  get appId(): string {
    return this.#proxy.appId;
  }

  get linkUri(): string {
    return this.#proxy.linkUri;
  }

  get proxy(): StoreProxy {
    return this.#proxy;
  }

  get $connection(): Connection {
    return { provider: this, book: this.#book, licenses: this.#proxy.licenses };
  }

  load(proxy: StoreProxy): void {
    this.#book.clear();
    this.#proxy = proxy;
    this.loaded.invoke(null, null);
    this.changed.invoke(null, null);
  }

  setAppLicense(app: Licenses['app']): void {
    this.#change({ licenses: { ...this.#proxy.licenses, app } });
  }

  setAddOnLicense(productId: string, license: License): void {
    const { app, addOns } = this.#proxy.licenses;
    const others = addOns.filter((other) => other.productId !== productId);
    this.#change({ licenses: { app, addOns: [...others, { ...license, productId }] } });
  }

  async getListing({ productIds, keywords }: ListingQuery): Promise<StoreListing> {
    const by = productIds ? 'ByProductId' : keywords ? 'ByKeywords' : '';
    await this.respond(`LoadListingInformation${by}Async_GetResult`);
    return this.#proxy.listing;
  }

  getLicenses(): Promise<Licenses> {
    return Promise.resolve(this.#proxy.licenses);
  }

  getConsumables(): Promise<Consumable[]> {
    return Promise.resolve(
      this.#proxy.consumables.map(({ status, ...rest }) => ({ ...rest, isUnpaid: /^Purchase/.test(status) })),
    );
  }

  async purchase(order: Order): Promise<OrderResult> {
    const { listing } = this.#proxy;
    const addOn = listing.addOns.find(({ productId }) => productId === order.productId);
    if (order.productId !== undefined && !addOn) throw unknownProduct(order.productId);
    const obstacle = this.#obstacleTo(addOn);
    if (obstacle) return obstacle;
    const method = addOn ? 'RequestProductPurchaseAsync_GetResult' : 'RequestAppPurchaseAsync_GetResult';
    const response = await this.#ask(method, addOn ?? listing.app, order);
    if (response === 'E_CANCELLED') return { status: 'NotPurchased' };
    await this.respond(method, response);
    // Another call may have bought it meanwhile.
    return this.#obstacleTo(addOn) ?? { status: 'Succeeded', transactionId: this.#sell(addOn, order) };
  }

  async consume(transactionId: string): Promise<FulfillmentResult> {
    await this.respond('ReportConsumableFulfillmentAsync_GetResult');
    const { consumables } = this.#proxy;
    const purchase = consumables.find((candidate) => candidate.transactionId === transactionId);
    if (purchase?.status !== 'Active') return purchase?.status ?? 'NothingToFulfill';
    this.#change({ consumables: consumables.filter((other) => other !== purchase) });
    return 'Succeeded';
  }

  async getReceipt(productId?: string): Promise<string> {
    if (productId === undefined) await this.respond('GetAppReceiptAsync_GetResult');
    return unsignedReceipt(this, productId);
  }

  #obstacleTo(addOn: ProxyAddOn | undefined): OrderResult | undefined {
    const { licenses, consumables } = this.#proxy;
    const isOfIt = ({ productId }: { productId: string }) => productId === addOn?.productId;
    if (addOn?.productType === 'Consumable') {
      const open = consumables.filter(isOfIt).find(({ status }) => status !== 'PurchaseReverted');
      return open && !addOn.quantity
        ? { status: 'NotFulfilled', transactionId: open.transactionId }
        : undefined;
    }
    const held = addOn ? licenses.addOns.find(isOfIt) : !licenses.app.isTrial && licenses.app;
    return held && isInForce(held)
      ? { status: 'AlreadyPurchased', transactionId: held.transactionId }
      : undefined;
  }

  /** Gives the transaction's id. */
  #sell(addOn: ProxyAddOn | undefined, { offerId }: Order): string {
    const [transactionId, purchased] = [newId(), Date.now()];
    const license = { isActive: true, transactionId, purchased };
    if (!addOn) this.setAppLicense({ ...license, isTrial: false });
    else if (addOn.productType === 'Durable') {
      const expires = addOn.days ? purchased + addOn.days * DAY : undefined;
      this.setAddOnLicense(addOn.productId, { ...license, expires });
    } else {
      const { productId, quantity } = addOn;
      const purchase = { productId, transactionId, offerId, quantity, status: 'Active' } as const;
      this.#change({ consumables: [...this.#proxy.consumables, purchase] });
    }
    return transactionId;
  }

  async #ask(method: Method, { name, formattedPrice }: StoreItem, order: Order): Promise<Response> {
    const planned = this.#proxy.responses[method] ?? 'S_OK';
    if (this.#proxy.isAutomatic) return planned;
    const { askForResponse } = await import('./purchase-dialog.js');
    return askForResponse(`${order.name ?? name} ${formattedPrice}`.trim(), planned);
  }

  /** Fails if the proxy asks for that. */
  respond(method: Method, response = this.#proxy.responses[method] ?? 'S_OK'): Promise<void> {
    if (response === 'S_OK') return Promise.resolve();
    return Promise.reject(
      new StoreError(response, `The simulated store answers ${method} with ${response}.`),
    );
  }

  #change(changes: Partial<StoreProxy>): void {
    this.#proxy = { ...this.#proxy, ...changes };
    this.changed.invoke(null, null);
  }
}

let store: SimulatedStore | undefined;

export function simulatedStore(): SimulatedStore {
  return (store ??= new SimulatedStore());
}
