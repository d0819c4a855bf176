/** The API of `Windows.Services.Store`. */
import { TypedEvent } from '../../foundation/event.js';
import { appStore } from './app-store.js';
import { expirationOf } from './license-information.js';
import {
  isInForce,
  type ListingQuery,
  type Order,
  type StoreAddOn,
  type StoreItem,
} from './store-provider.js';
import {
  failureOf,
  type StoreAppLicense,
  type StoreConsumableResult,
  type StoreProduct,
  type StoreProductKind,
  type StoreProductQueryResult,
  type StoreProductResult,
  type StorePurchaseResult,
} from './store-results.js';

let context: StoreContext | undefined;

export class StoreContext {
  readonly offlineLicensesChanged = new TypedEvent<StoreContext, null>();
  readonly #session = appStore();

  private constructor() {
    this.#session.licensesChanged.add(() => this.offlineLicensesChanged.invoke(this, null));
  }

  static getDefault(): StoreContext {
    return (context ??= new StoreContext());
  }

  /** While the store is out of reach, it is the licence that was last heard of. */
  async getAppLicenseAsync(): Promise<StoreAppLicense> {
    const { app, addOns } = await this.#session.refresh();
    const licenses = addOns.filter(isInForce).map((license) => ({
      skuStoreId: license.productId,
      inAppOfferToken: license.productId,
      isActive: true,
      expirationDate: expirationOf(license),
    }));
    const [isActive, expirationDate] = [isInForce(app), expirationOf(app)];
    return {
      skuStoreId: this.#appId,
      isActive,
      isTrial: app.isTrial,
      expirationDate,
      trialTimeRemaining: isActive && app.isTrial ? expirationDate.getTime() - Date.now() : 0,
      addOnLicenses: new Map(licenses.map((license) => [license.skuStoreId, license])),
    };
  }

  async getStoreProductForCurrentAppAsync(): Promise<StoreProductResult> {
    try {
      const [listing, { app }] = await Promise.all([
        this.#session.provider.getListing({}),
        this.#session.refresh(),
      ]);
      return { product: this.#productOf(listing.app, isInForce(app)), extendedError: null };
    } catch (error) {
      return { product: null, extendedError: failureOf(error).extendedError };
    }
  }

  getAssociatedStoreProductsAsync(kinds: Iterable<StoreProductKind>): Promise<StoreProductQueryResult> {
    return this.#query(kinds, {}, () => true);
  }

  getStoreProductsAsync(
    kinds: Iterable<StoreProductKind>,
    storeIds: Iterable<string>,
  ): Promise<StoreProductQueryResult> {
    const productIds = [...storeIds];
    return this.#query(kinds, { productIds }, ({ storeId }) => productIds.includes(storeId));
  }

  getUserCollectionAsync(kinds: Iterable<StoreProductKind>): Promise<StoreProductQueryResult> {
    return this.#query(kinds, {}, ({ isInUserCollection }) => isInUserCollection);
  }

  /** A consumable that must be fulfilled before it is sold again gives AlreadyPurchased. */
  requestPurchaseAsync(
    storeId: string,
    properties?: { readonly name: string },
  ): Promise<StorePurchaseResult> {
    return this.#purchase({
      productId: storeId === this.#appId ? undefined : storeId,
      name: properties?.name,
    });
  }

  async getConsumableBalanceRemainingAsync(storeId: string): Promise<StoreConsumableResult> {
    try {
      const balanceRemaining = await this.#session.ledger.balanceOf(storeId);
      return { status: 'Succeeded', balanceRemaining, trackingId: '', extendedError: null };
    } catch (error) {
      return { ...failureOf(error), balanceRemaining: 0, trackingId: '' };
    }
  }

  /**
   * Takes `quantity` from the balance, once for each tracking id. After an error, repeat the call with the same id.
   * @throws {RangeError} as a rejection, if the quantity is no whole number above 0 or the id is empty.
   */
  async reportConsumableFulfillmentAsync(
    storeId: string,
    quantity: number,
    trackingId: string,
  ): Promise<StoreConsumableResult> {
    if (!Number.isSafeInteger(quantity) || quantity < 1)
      throw new RangeError(`The quantity is ${quantity}. Give a whole number above 0.`);
    if (!trackingId) throw new RangeError('The tracking id is empty. Make one with crypto.randomUUID().');
    try {
      // A GUID is the same in either case.
      const { isSpent, balance } = await this.#session.ledger.spend(
        storeId,
        quantity,
        trackingId.toLowerCase(),
      );
      const status = isSpent ? 'Succeeded' : 'InsufficentQuantity';
      return { status, balanceRemaining: balance, trackingId, extendedError: null };
    } catch (error) {
      return { ...failureOf(error), balanceRemaining: 0, trackingId };
    }
  }

  get #appId(): string {
    return this.#session.connectedProvider?.appId ?? '';
  }

  async #purchase(order: Order): Promise<StorePurchaseResult> {
    try {
      const { status } = await this.#session.purchase(order);
      return { status: status === 'NotFulfilled' ? 'AlreadyPurchased' : status, extendedError: null };
    } catch (error) {
      return failureOf(error);
    }
  }

  async #query(
    kinds: Iterable<StoreProductKind>,
    query: ListingQuery,
    isWanted: (product: StoreProduct) => boolean,
  ): Promise<StoreProductQueryResult> {
    const wantedKinds = new Set(kinds);
    try {
      const { provider } = this.#session;
      const [listing, consumables, licenses] = await Promise.all([
        provider.getListing(query),
        provider.getConsumables(),
        this.#session.refresh(),
      ]);
      const held = [...licenses.addOns.filter(isInForce), ...consumables.filter(({ isUnpaid }) => !isUnpaid)];
      const owned = new Set(held.map(({ productId }) => productId));
      const products = listing.addOns
        .map((addOn) => this.#productOf(addOn, owned.has(addOn.productId)))
        .filter((product) => wantedKinds.has(product.productKind) && isWanted(product));
      return {
        products: new Map(products.map((product) => [product.storeId, product])),
        extendedError: null,
      };
    } catch (error) {
      return { products: new Map(), extendedError: failureOf(error).extendedError };
    }
  }

  #productOf(item: StoreItem & Partial<StoreAddOn>, isInUserCollection: boolean): StoreProduct {
    const { productId, productType, quantity, formattedPrice, currencyCode, imageUri } = item;
    const isUnmanaged = productType === 'Consumable' && quantity === undefined;
    return {
      storeId: productId ?? this.#appId,
      inAppOfferToken: productId ?? '',
      productKind: isUnmanaged ? 'UnmanagedConsumable' : (productType ?? 'Application'),
      title: item.name,
      description: item.description,
      price: { formattedPrice, currencyCode },
      keywords: item.keywords ?? [],
      images: imageUri ? [{ uri: imageUri }] : [],
      isInUserCollection,
      requestPurchaseAsync: (properties) => this.#purchase({ productId, name: properties?.name }),
    };
  }
}
