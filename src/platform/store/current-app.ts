/** The API of `Windows.ApplicationModel.Store`. */
import { appStore } from './app-store.js';
import { LicenseInformation } from './license-information.js';
import { unsignedReceipt } from './receipt.js';
import type {
  FulfillmentResult,
  ListingQuery,
  ProductPurchaseStatus,
  StoreAddOn,
  StoreListing,
} from './store-provider.js';
import type { StoreSession } from './store-session.js';

export type ProductListing = Required<Omit<StoreAddOn, 'quantity'>>;

export interface ListingInformation extends Required<StoreListing['app']> {
  readonly productListings: ReadonlyMap<string, ProductListing>;
}

export interface PurchaseResults {
  readonly status: ProductPurchaseStatus;
  /** What `reportConsumableFulfillmentAsync` takes. Empty if nothing was bought. */
  readonly transactionId: string;
  readonly offerId: string;
  readonly receiptXml: string;
}

export interface UnfulfilledConsumable {
  readonly productId: string;
  readonly transactionId: string;
  readonly offerId: string;
}

/** What `CurrentApp` and `CurrentAppSimulator` both have. A method rejects when the store does not answer. */
export class AppCommerce {
  readonly #session: () => StoreSession;
  #licenseInformation: LicenseInformation | undefined;

  constructor(session: () => StoreSession) {
    this.#session = session;
  }

  get licenseInformation(): LicenseInformation {
    return (this.#licenseInformation ??= new LicenseInformation(this.#session()));
  }

  get appId(): string {
    return this.#session().connectedProvider?.appId ?? '';
  }

  /** The app's page in the store. */
  get linkUri(): URL | null {
    const { linkUri = '' } = this.#session().connectedProvider ?? {};
    return URL.canParse(linkUri) ? new URL(linkUri) : null;
  }

  loadListingInformationAsync(): Promise<ListingInformation> {
    return this.#list({});
  }

  loadListingInformationByProductIdsAsync(productIds: Iterable<string>): Promise<ListingInformation> {
    return this.#list({ productIds: [...productIds] });
  }

  /** Lists the add-ons that have any of the keywords. */
  loadListingInformationByKeywordsAsync(keywords: Iterable<string>): Promise<ListingInformation> {
    return this.#list({ keywords: [...keywords] });
  }

  /** Resolves whether or not the user buys, so look at `licenseInformation` afterwards. */
  async requestAppPurchaseAsync(includeReceipt = false): Promise<string> {
    await this.#session().purchase({});
    return includeReceipt ? this.#receiptAfterPurchase() : '';
  }

  requestProductPurchaseAsync(
    productId: string,
    offerId?: string,
    displayProperties?: { readonly name: string },
  ): Promise<PurchaseResults>;
  /** The form of Windows 8, which gives the receipt alone. */
  requestProductPurchaseAsync(productId: string, includeReceipt: boolean): Promise<string>;
  async requestProductPurchaseAsync(
    productId: string,
    second: string | boolean = '',
    displayProperties?: { readonly name: string },
  ): Promise<PurchaseResults | string> {
    const offerId = typeof second === 'string' ? second : '';
    const order = { productId, offerId, name: displayProperties?.name };
    const { status, transactionId = '' } = await this.#session().purchase(order);
    const hasReceipt = status !== 'NotPurchased' && second !== false;
    const receiptXml = hasReceipt ? await this.#receiptAfterPurchase(productId) : '';
    return typeof second === 'string' ? { status, transactionId, offerId, receiptXml } : receiptXml;
  }

  async getUnfulfilledConsumablesAsync(): Promise<UnfulfilledConsumable[]> {
    const consumables = await this.#session().provider.getConsumables();
    return consumables.map(({ productId, transactionId, offerId = '' }) => ({
      productId,
      transactionId,
      offerId,
    }));
  }

  /** Gives Succeeded for one report of a purchase, and NothingToFulfill for any after it. */
  async reportConsumableFulfillmentAsync(
    productId: string,
    transactionId: string,
  ): Promise<FulfillmentResult> {
    return this.#session().ledger.fulfill(productId, transactionId);
  }

  getAppReceiptAsync(): Promise<string> {
    return this.#receipt();
  }

  getProductReceiptAsync(productId: string): Promise<string> {
    return this.#receipt(productId);
  }

  async #receipt(productId?: string): Promise<string> {
    const { provider } = this.#session();
    return provider.getReceipt?.(productId) ?? unsignedReceipt(provider, productId);
  }

  /** The user has paid, so the lack of a receipt must not look like a failed purchase. */
  #receiptAfterPurchase(productId?: string): Promise<string> {
    return this.#receipt(productId).catch(() => '');
  }

  async #list(query: ListingQuery): Promise<ListingInformation> {
    const { app, addOns } = await this.#session().provider.getListing(query);
    const listings = addOns
      .filter((addOn) => matches(addOn, query))
      .map(({ keywords = [], tag = '', imageUri = '', ...rest }) => ({ ...rest, keywords, tag, imageUri }));
    const productListings = new Map(listings.map((listing) => [listing.productId, listing]));
    return { ...app, currentMarket: app.currentMarket ?? '', ageRating: app.ageRating ?? 0, productListings };
  }
}

function matches(addOn: StoreAddOn, { productIds, keywords }: ListingQuery): boolean {
  const own = new Set(addOn.keywords?.map((word) => word.toLowerCase()));
  return (
    productIds?.includes(addOn.productId) ?? keywords?.some((word) => own.has(word.toLowerCase())) ?? true
  );
}

export const CurrentApp = /* @__PURE__ */ new AppCommerce(appStore);
