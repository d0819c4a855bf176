/** What `CurrentApp` and `StoreContext` need from a store. All of it is plain data; times are milliseconds since 1970. */
import type { TypedEvent } from '../../foundation/event.js';

export interface StoreItem {
  readonly name: string;
  readonly description: string;
  readonly formattedPrice: string;
  readonly currencyCode: string;
}

export interface StoreAddOn extends StoreItem {
  readonly productId: string;
  readonly productType: 'Durable' | 'Consumable';
  /** How many units a purchase of a consumable brings, if the store is to keep the balance. */
  readonly quantity?: number;
  readonly keywords?: readonly string[];
  readonly tag?: string;
  readonly imageUri?: string;
}

export interface StoreListing {
  readonly app: StoreItem & { readonly currentMarket?: string; readonly ageRating?: number };
  readonly addOns: readonly StoreAddOn[];
}

/** A provider may give more than is asked for. */
export interface ListingQuery {
  readonly productIds?: readonly string[];
  readonly keywords?: readonly string[];
}

/** It counts as inactive once `expires` has passed, whatever `isActive` says. */
export interface License {
  readonly isActive: boolean;
  readonly expires?: number;
  readonly transactionId?: string;
  readonly purchased?: number;
}

export interface Licenses {
  readonly app: License & { readonly isTrial: boolean };
  /** Of durable add-ons. */
  readonly addOns: readonly (License & { readonly productId: string })[];
}

/** A purchase of a consumable that has not been consumed. */
export interface Consumable {
  readonly productId: string;
  readonly transactionId: string;
  readonly offerId?: string;
  /** The units that it brought. By default, 1. */
  readonly quantity?: number;
  /** It is not paid for, yet or any more, and so adds nothing to the balance. */
  readonly isUnpaid?: boolean;
}

export interface Order {
  /** Undefined for the app itself. */
  readonly productId?: string;
  readonly offerId?: string;
  /** What to call the item, in place of its listed name. */
  readonly name?: string;
}

export type ProductPurchaseStatus = 'Succeeded' | 'AlreadyPurchased' | 'NotFulfilled' | 'NotPurchased';

export interface OrderResult {
  readonly status: ProductPurchaseStatus;
  /** With NotFulfilled, that of the purchase which is in the way. */
  readonly transactionId?: string;
}

export type FulfillmentResult =
  'Succeeded' | 'NothingToFulfill' | 'PurchasePending' | 'PurchaseReverted' | 'ServerError';

/** A method rejects when the store cannot be reached. */
export interface StoreProvider {
  readonly appId?: string;
  readonly linkUri?: string;
  /** Raise it when the licences have changed other than by `purchase`. */
  readonly changed?: TypedEvent<null, null>;
  getListing(query: ListingQuery): Promise<StoreListing>;
  getLicenses(): Promise<Licenses>;
  getConsumables(): Promise<readonly Consumable[]>;
  /** Asks the user, and takes the payment. */
  purchase(order: Order): Promise<OrderResult>;
  /** Uses a purchase up, whole. Xamlet keeps count of the units until then. */
  consume(transactionId: string): Promise<FulfillmentResult>;
  /** For one add-on, or else for all that the user has. Without this, an unsigned one is made of the licences. */
  getReceipt?(productId?: string): Promise<string>;
}

export function isInForce({ isActive, expires = Infinity }: License): boolean {
  return isActive && Date.now() < expires;
}

export const DAY = 86_400_000;
