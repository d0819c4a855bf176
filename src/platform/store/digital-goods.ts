import { messageOf } from '../../foundation/guard.js';
import { appIdentity } from '../notifications/app-identity.js';
import { RecordTable } from '../storage/records/record-table.js';
import { StoreError, unknownProduct } from './store-error.js';
import {
  type Consumable,
  DAY,
  type FulfillmentResult,
  type Licenses,
  type Order,
  type OrderResult,
  type StoreAddOn,
  type StoreItem,
  type StoreListing,
  type StoreProvider,
} from './store-provider.js';

export interface DigitalGoodsOptions {
  /** By their ids in the store, which has no way to list them. A number is a consumable of that many units. */
  readonly addOns: Readonly<Record<string, 'Durable' | 'Consumable' | number>>;
  /** The id of a durable add-on that stands for buying the app. Without it, the app is fully licensed. */
  readonly fullVersion?: string;
  /** How long the trial lasts until that is bought, from the app's first run in this browser. By default, for ever. */
  readonly trialDays?: number;
  /** By default that of the Microsoft Store. */
  readonly paymentMethod?: string;
}

interface ItemDetails {
  readonly itemId: string;
  readonly title: string;
  readonly price: PaymentCurrencyAmount;
  readonly description?: string;
  readonly iconURLs?: readonly string[];
}

interface DigitalGoodsService {
  getDetails(itemIds: readonly string[]): Promise<ItemDetails[]>;
  listPurchases(): Promise<{ readonly itemId: string; readonly purchaseToken: string }[]>;
  consume(purchaseToken: string): Promise<void>;
}

/** What the DOM's types lack. With a store's payment method, a request needs no total. */
interface Browser {
  getDigitalGoodsService?(paymentMethod: string): Promise<DigitalGoodsService | null>;
  PaymentRequest: new (methods: PaymentMethodData[]) => PaymentRequest;
}

const MICROSOFT_STORE = 'https://store.microsoft.com/billing';
const NO_PRICE = { formattedPrice: '', currencyCode: '' };

interface State {
  readonly id: string;
  /** When the app first ran here. */
  readonly started: number;
  readonly hasStore: boolean;
}

const state = /* @__PURE__ */ new RecordTable<State>('digital-goods');

/** The store that the app was installed from, by way of the browser's Digital Goods and Payment Request APIs. */
export class DigitalGoodsProvider implements StoreProvider {
  readonly #options: DigitalGoodsOptions;
  readonly #kinds: ReadonlyMap<string, 'Durable' | 'Consumable' | number>;
  readonly #paymentMethod: string;

  constructor(options: DigitalGoodsOptions) {
    this.#options = options;
    this.#kinds = new Map(Object.entries(options.addOns));
    this.#paymentMethod = options.paymentMethod ?? MICROSOFT_STORE;
    for (const [id, kind] of this.#kinds) {
      if (kind === 'Durable' || kind === 'Consumable' || (Number.isSafeInteger(kind) && kind > 0)) continue;
      throw new RangeError(
        `The add-on "${id}" is ${kind}. Write 'Durable', 'Consumable' or a number of units.`,
      );
    }
  }

  /** False in an ordinary tab, where nothing can be listed or bought. */
  async isAvailableAsync(): Promise<boolean> {
    return (await this.#service().catch(() => undefined)) !== undefined;
  }

  async getListing(): Promise<StoreListing> {
    const { fullVersion } = this.#options;
    const ids = [...this.#kinds.keys()];
    const details = await (await this.#service()).getDetails(fullVersion ? [...ids, fullVersion] : ids);
    const byId = new Map(details.map((item) => [item.itemId, item]));
    const app = byId.get(fullVersion ?? '');
    return {
      app: { description: '', ...NO_PRICE, ...(app && itemOf(app)), name: appIdentity().name },
      addOns: ids.flatMap((id) => byId.get(id) ?? []).map((item) => this.#addOnOf(item)),
    };
  }

  /** Where there is no store, nothing has been bought, and a trial still runs. */
  async getLicenses(): Promise<Licenses> {
    const service = await this.#service().catch((error: unknown) => {
      // The store has served this browser before, so its silence must not take away what was bought.
      if (state.get('App')?.hasStore) throw error;
    });
    const { started = Date.now() } = state.get('App') ?? {};
    state.put({ id: 'App', started, hasStore: service !== undefined });
    const owned = ((await service?.listPurchases()) ?? []).map(({ itemId, purchaseToken }) => ({
      productId: itemId,
      transactionId: purchaseToken,
      isActive: true,
    }));
    const { fullVersion, trialDays } = this.#options;
    const full = owned.find(({ productId }) => productId === fullVersion);
    const isTrial = fullVersion !== undefined && !full;
    const expires = isTrial && trialDays !== undefined ? started + trialDays * DAY : undefined;
    return {
      app: { isActive: true, isTrial, expires, transactionId: full?.transactionId },
      addOns: owned.filter(({ productId }) => this.#kinds.get(productId) === 'Durable'),
    };
  }

  async getConsumables(): Promise<Consumable[]> {
    return (await (await this.#service()).listPurchases())
      .filter(({ itemId }) => this.#isConsumable(itemId))
      .map(({ itemId, purchaseToken }) => ({
        productId: itemId,
        transactionId: purchaseToken,
        quantity: this.#quantityOf(itemId),
      }));
  }

  async purchase({ productId }: Order): Promise<OrderResult> {
    if (productId !== undefined && !this.#kinds.has(productId)) throw unknownProduct(productId);
    const sku = productId ?? this.#options.fullVersion;
    if (sku === undefined) return { status: 'AlreadyPurchased' };
    const earlier = (await (await this.#service()).listPurchases()).find(({ itemId }) => itemId === sku);
    if (earlier) {
      const status = this.#isConsumable(sku) ? 'NotFulfilled' : 'AlreadyPurchased';
      return { status, transactionId: earlier.purchaseToken };
    }
    return this.#pay(sku);
  }

  async consume(transactionId: string): Promise<FulfillmentResult> {
    await (await this.#service()).consume(transactionId);
    return 'Succeeded';
  }

  async #pay(sku: string): Promise<OrderResult> {
    const { PaymentRequest } = globalThis as unknown as Browser;
    const request = new PaymentRequest([{ supportedMethods: this.#paymentMethod, data: { sku } }]);
    const response = await request.show().catch((error: unknown) => {
      if (!(error instanceof DOMException && error.name === 'AbortError')) throw error;
    });
    if (!response) return { status: 'NotPurchased' };
    // The user has paid, even if the sheet has closed by itself.
    await response.complete('success').catch(() => {});
    const { purchaseToken, token } = response.details as { purchaseToken?: string; token?: string };
    return { status: 'Succeeded', transactionId: purchaseToken ?? token };
  }

  async #service(): Promise<DigitalGoodsService> {
    const advice = 'The app must be installed from the store to use it.';
    const browser = globalThis as unknown as Browser;
    const service = await browser.getDigitalGoodsService?.(this.#paymentMethod).catch((cause: unknown) => {
      throw new StoreError('Unavailable', `${this.#paymentMethod} refused (${messageOf(cause)}). ${advice}`, {
        cause,
      });
    });
    if (!service) throw new StoreError('Unavailable', `This browser has no Digital Goods service. ${advice}`);
    return service;
  }

  #addOnOf(item: ItemDetails): StoreAddOn {
    const { itemId: productId } = item;
    const productType = this.#isConsumable(productId) ? 'Consumable' : 'Durable';
    return {
      ...itemOf(item),
      productId,
      productType,
      quantity: this.#quantityOf(productId),
      imageUri: item.iconURLs?.[0],
    };
  }

  #isConsumable(id: string): boolean {
    return (this.#kinds.get(id) ?? 'Durable') !== 'Durable';
  }

  #quantityOf(id: string): number | undefined {
    const kind = this.#kinds.get(id);
    return typeof kind === 'number' ? kind : undefined;
  }
}

function itemOf({ title, description = '', price: { currency, value } }: ItemDetails): StoreItem {
  const formattedPrice = new Intl.NumberFormat(undefined, { style: 'currency', currency }).format(
    Number(value),
  );
  return { name: title, description, formattedPrice, currencyCode: currency };
}
