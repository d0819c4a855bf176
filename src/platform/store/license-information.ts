import type { TypedEvent } from '../../foundation/event.js';
import { isInForce, type License } from './store-provider.js';
import type { StoreSession } from './store-session.js';

/** Windows gives the last day of the year 9999 for a licence that does not run out. */
export function expirationOf(license: License | undefined): Date {
  return new Date(license?.expires ?? Date.UTC(9999, 11, 31));
}

/** It stays true as the licence changes, and bindings follow it. */
export class ProductLicense {
  readonly productId: string;
  readonly #session: StoreSession;

  constructor(session: StoreSession, productId: string) {
    this.#session = session;
    this.productId = productId;
  }

  get isActive(): boolean {
    return isInForce(this.#license ?? { isActive: false });
  }

  get expirationDate(): Date {
    return expirationOf(this.#license);
  }

  get #license(): License | undefined {
    return this.#session.licenses.addOns.find(({ productId }) => productId === this.productId);
  }
}

export interface ProductLicenses extends ReadonlyMap<string, ProductLicense> {
  /** An add-on that was never bought has a licence too, which is not active. */
  lookup(productId: string): ProductLicense;
}

/** It stays true as the licences change, and bindings follow it. */
export class LicenseInformation {
  readonly licenseChanged: TypedEvent<null, null>;
  readonly #session: StoreSession;

  constructor(session: StoreSession) {
    this.#session = session;
    this.licenseChanged = session.licensesChanged;
  }

  get isActive(): boolean {
    return isInForce(this.#session.licenses.app);
  }

  /** Also true of a trial that has run out. */
  get isTrial(): boolean {
    return this.#session.licenses.app.isTrial;
  }

  get expirationDate(): Date {
    return expirationOf(this.#session.licenses.app);
  }

  /** Of durable add-ons. */
  get productLicenses(): ProductLicenses {
    const lookup = (productId: string) => new ProductLicense(this.#session, productId);
    const entries = this.#session.licenses.addOns.map(
      ({ productId }) => [productId, lookup(productId)] as const,
    );
    return Object.assign(new Map(entries), { lookup });
  }
}
