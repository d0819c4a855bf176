import { appId } from '../../foundation/app-id.js';
import { exclusively } from '../storage/lock.js';
import type { LedgerBook, Spent } from './ledger-book.js';
import type { Consumable, FulfillmentResult, StoreProvider } from './store-provider.js';

type Source = Pick<StoreProvider, 'getConsumables' | 'consume'>;

/** A product's open purchases, oldest first, and what has been used of each. */
interface Account {
  readonly purchases: readonly Consumable[];
  readonly spent: Spent;
}

/**
 * Gives balances, and reports that count once, over a store that can only consume a purchase whole.
 *
 * 1. One call at a time, in all tabs, works on a product.
 * 2. A report takes its units from the oldest purchases. That and its tracking id are written in one step.
 * 3. Only then is a purchase with nothing left consumed. If that fails, the next call for the product tries again.
 *
 * So wherever a call is cut off, repeating it takes the units exactly once.
 */
export class Ledger {
  readonly #store: Source;
  readonly #book: LedgerBook;

  constructor(store: Source, book: LedgerBook) {
    this.#store = store;
    this.#book = book;
  }

  balanceOf(productId: string): Promise<number> {
    return this.#withAccount(productId, (account) => Promise.resolve(balanceOf(account)));
  }

  /** Takes nothing if the balance is too low, and the tracking id may then be used again. */
  spend(
    productId: string,
    units: number,
    trackingId: string,
  ): Promise<{ isSpent: boolean; balance: number }> {
    return this.#withAccount(productId, async (account) => {
      const balance = balanceOf(account);
      if (await this.#book.hasReport(productId, trackingId)) return { isSpent: true, balance };
      if (units > balance) return { isSpent: false, balance };
      const spent = afterTaking(units, account);
      await this.#book.write(productId, spent, trackingId);
      await this.#consumeUsedUp(productId, { ...account, spent });
      return { isSpent: true, balance: balance - units };
    });
  }

  /** Consumes one purchase, with whatever is left of it. */
  fulfill(productId: string, transactionId: string): Promise<FulfillmentResult> {
    return this.#withAccount(productId, async ({ purchases, spent }) => {
      const isOpen = purchases.some((purchase) => purchase.transactionId === transactionId);
      const result = isOpen ? await this.#store.consume(transactionId) : 'NothingToFulfill';
      if (result === 'Succeeded') await this.#book.write(productId, without(transactionId, spent));
      return result;
    });
  }

  /**
   * Finishes what a call that was cut off has left undone. It must come before a purchase, as a store may sell no
   * more until then, or give the new purchase the old one's id.
   */
  async settle(productId: string): Promise<void> {
    if ((await this.#book.spentOn(productId)).size > 0) await this.balanceOf(productId);
  }

  #withAccount<T>(productId: string, work: (account: Account) => Promise<T>): Promise<T> {
    return exclusively(`store:${appId()}:${productId}`, async () => {
      const [all, written] = await Promise.all([this.#store.getConsumables(), this.#book.spentOn(productId)]);
      const purchases = all.filter((purchase) => purchase.productId === productId);
      const open = new Set(purchases.map(({ transactionId }) => transactionId));
      const spent = new Map([...written].filter(([id]) => open.has(id)));
      if (spent.size < written.size) await this.#book.write(productId, spent);
      return work(await this.#consumeUsedUp(productId, { purchases, spent }));
    });
  }

  async #consumeUsedUp(productId: string, account: Account): Promise<Account> {
    let { purchases, spent } = account;
    for (const purchase of purchases.filter((each) => !each.isUnpaid && leftOf(each, spent) === 0)) {
      const result = await this.#store.consume(purchase.transactionId);
      if (result !== 'Succeeded' && result !== 'NothingToFulfill')
        throw new Error(`The store did not consume "${productId}": ${result}.`);
      purchases = purchases.filter((other) => other !== purchase);
      spent = without(purchase.transactionId, spent);
      await this.#book.write(productId, spent);
    }
    return { purchases, spent };
  }
}

function leftOf({ transactionId, quantity = 1, isUnpaid }: Consumable, spent: Spent): number {
  return isUnpaid ? 0 : Math.max(0, quantity - (spent.get(transactionId) ?? 0));
}

function balanceOf({ purchases, spent }: Account): number {
  return purchases.reduce((sum, purchase) => sum + leftOf(purchase, spent), 0);
}

function afterTaking(units: number, { purchases, spent }: Account): Spent {
  const after = new Map(spent);
  let owed = units;
  for (const purchase of purchases) {
    const taken = Math.min(owed, leftOf(purchase, spent));
    if (taken > 0) after.set(purchase.transactionId, (spent.get(purchase.transactionId) ?? 0) + taken);
    owed -= taken;
  }
  return after;
}

function without(transactionId: string, spent: Spent): Spent {
  return new Map([...spent].filter(([id]) => id !== transactionId));
}
