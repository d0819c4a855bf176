/** The one store of the app. */
import { guard } from '../../foundation/guard.js';
import { RecordTable } from '../storage/records/record-table.js';
import { storedBook } from './ledger-book.js';
import type { Licenses, StoreProvider } from './store-provider.js';
import { type Connection, StoreSession } from './store-session.js';

const UNLICENSED: Licenses = { app: { isActive: false, isTrial: false }, addOns: [] };

const known = /* @__PURE__ */ new RecordTable<Licenses & { readonly id: string }>('licenses');

let session: StoreSession | undefined;
let chosen: StoreProvider | null = null;
let standIn: StoreProvider | null = null;

export function appStore(): StoreSession {
  if (session) return session;
  // A licence may be bought in another tab, or lost, at any time.
  const refresh = () => void (document.hidden || session?.refresh());
  globalThis.document?.addEventListener('visibilitychange', refresh);
  globalThis.addEventListener?.('online', refresh);
  return (session = new StoreSession());
}

/**
 * Gives `CurrentApp` and `StoreContext` their store. The licences are at once those of the app's last run, or none.
 * Resolves when the store has told the present ones, or has failed to.
 */
export function setStoreProvider(provider: StoreProvider | null): Promise<void> {
  chosen = provider;
  return reconnect();
}

/** Lets the simulator put a store in place of the app's, until it gives null. */
export function replaceStoreProvider(provider: StoreProvider | null): Promise<void> {
  standIn = provider;
  return reconnect();
}

async function reconnect(): Promise<void> {
  const provider = standIn ?? chosen;
  appStore().connect(provider ? connectionTo(provider) : undefined);
  await appStore().refresh();
}

function connectionTo(provider: StoreProvider & { readonly $connection?: Connection }): Connection {
  // The simulated store has its own, which leaves nothing behind for a real one to find.
  if (provider.$connection) return provider.$connection;
  const remember = ({ app, addOns }: Licenses) => guard(() => known.put({ id: 'App', app, addOns }));
  return { provider, book: storedBook(), licenses: known.get('App') ?? UNLICENSED, remember };
}
