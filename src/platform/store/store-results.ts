/** What `StoreContext` answers with. A call that fails does not reject: its result has the error. */

export interface StoreResult {
  readonly extendedError: Error | null;
}

type Failure = 'NetworkError' | 'ServerError';

export interface StoreLicense {
  readonly skuStoreId: string;
  readonly inAppOfferToken: string;
  readonly isActive: boolean;
  readonly expirationDate: Date;
}

/** As it was when it was asked for. */
export interface StoreAppLicense {
  readonly skuStoreId: string;
  readonly isActive: boolean;
  readonly isTrial: boolean;
  readonly expirationDate: Date;
  /** In milliseconds. */
  readonly trialTimeRemaining: number;
  /** Of the durable add-ons that the user may use now. */
  readonly addOnLicenses: ReadonlyMap<string, StoreLicense>;
}

/** The store keeps the balance of a Consumable, and the app that of an UnmanagedConsumable. */
export type StoreProductKind = 'Application' | 'Durable' | 'Consumable' | 'UnmanagedConsumable';

export interface StoreProduct {
  /** An add-on has one id, which is both this and `inAppOfferToken`. */
  readonly storeId: string;
  readonly inAppOfferToken: string;
  readonly productKind: StoreProductKind;
  readonly title: string;
  readonly description: string;
  readonly price: { readonly formattedPrice: string; readonly currencyCode: string };
  readonly keywords: readonly string[];
  readonly images: readonly { readonly uri: string }[];
  readonly isInUserCollection: boolean;
  requestPurchaseAsync(properties?: { readonly name: string }): Promise<StorePurchaseResult>;
}

export interface StoreProductResult extends StoreResult {
  readonly product: StoreProduct | null;
}

export interface StoreProductQueryResult extends StoreResult {
  readonly products: ReadonlyMap<string, StoreProduct>;
}

export interface StorePurchaseResult extends StoreResult {
  readonly status: 'Succeeded' | 'AlreadyPurchased' | 'NotPurchased' | Failure;
}

export interface StoreConsumableResult extends StoreResult {
  /** InsufficentQuantity is spelt as on Windows. */
  readonly status: 'Succeeded' | 'InsufficentQuantity' | Failure;
  readonly balanceRemaining: number;
  readonly trackingId: string;
}

export function failureOf(error: unknown): { status: Failure; extendedError: Error } {
  const extendedError = error instanceof Error ? error : new Error(String(error));
  const isOfNetwork = globalThis.navigator?.onLine === false || extendedError.name === 'NetworkError';
  return { status: isOfNetwork ? 'NetworkError' : 'ServerError', extendedError };
}
