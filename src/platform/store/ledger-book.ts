/** Where a ledger is written down. */
import type { DBSchema } from 'idb';
import { appId } from '../../foundation/app-id.js';
import { lazyDatabase } from '../storage/lazy-database.js';

/** The units that have been used of each open purchase, by its transaction id. */
export type Spent = ReadonlyMap<string, number>;

export interface LedgerBook {
  spentOn(productId: string): Promise<Spent>;
  hasReport(productId: string, trackingId: string): Promise<boolean>;
  /** Writes both or neither. */
  write(productId: string, spent: Spent, trackingId?: string): Promise<void>;
}

const FORMAT_VERSION = 1;
const STORES = ['spent', 'reports'] as const;

interface Schema extends DBSchema {
  spent: { key: string; value: Spent };
  reports: { key: [productId: string, trackingId: string]; value: true };
}

/** Not in the record store: a tab that has just got the lock may not yet see what another wrote to localStorage. */
export function storedBook(): LedgerBook {
  const open = lazyDatabase<Schema>(() => `xamlet:store:${appId()}`, FORMAT_VERSION, STORES);
  return {
    spentOn: async (productId) => (await (await open()).get('spent', productId)) ?? new Map<string, number>(),
    hasReport: async (...key) => (await (await open()).count('reports', key)) > 0,
    async write(productId, spent, trackingId) {
      const transaction = (await open()).transaction(STORES, 'readwrite');
      await Promise.all([
        transaction.objectStore('spent').put(spent, productId),
        trackingId !== undefined && transaction.objectStore('reports').put(true, [productId, trackingId]),
        transaction.done,
      ]);
    },
  };
}

export class BookInMemory implements LedgerBook {
  readonly #spent = new Map<string, Spent>();
  readonly #reports = new Set<string>();

  spentOn(productId: string): Promise<Spent> {
    return Promise.resolve(this.#spent.get(productId) ?? new Map<string, number>());
  }

  hasReport(productId: string, trackingId: string): Promise<boolean> {
    return Promise.resolve(this.#reports.has(JSON.stringify([productId, trackingId])));
  }

  write(productId: string, spent: Spent, trackingId?: string): Promise<void> {
    this.#spent.set(productId, spent);
    if (trackingId !== undefined) this.#reports.add(JSON.stringify([productId, trackingId]));
    return Promise.resolve();
  }

  clear(): void {
    this.#spent.clear();
    this.#reports.clear();
  }
}
