import { decodeText } from '../../../markup/syntax/decode.js';
import { AppCommerce, type UnfulfilledConsumable } from '../current-app.js';
import type { StoreProvider } from '../store-provider.js';
import { StoreSession } from '../store-session.js';
import { simulatedStore } from './simulated-store.js';
import { parseStoreProxy, type StoreProxy } from './store-proxy.js';

/** A `StorageFile`, or the web's own `File` or `Blob`. */
type ProxyFile = { readonly name?: string } & (Blob | { toFileAsync(): Promise<Blob> });

let session: StoreSession | undefined;

function simulatorSession(): StoreSession {
  if (!session) (session = new StoreSession()).connect(simulatedStore().$connection);
  return session;
}

export async function readProxyFile(file: ProxyFile): Promise<StoreProxy> {
  const blob = 'toFileAsync' in file ? await file.toFileAsync() : file;
  const text = decodeText(new Uint8Array(await blob.arrayBuffer()));
  return parseStoreProxy(text, file.name ?? 'WindowsStoreProxy.xml');
}

class SimulatedCommerce extends AppCommerce {
  /** Give it to `setStoreProvider`, and `CurrentApp` and `StoreContext` are simulated too. */
  get provider(): StoreProvider {
    return simulatedStore();
  }

  /** Its forced result is given here, as other calls too ask the store for its consumables. */
  override async getUnfulfilledConsumablesAsync(): Promise<UnfulfilledConsumable[]> {
    await simulatedStore().respond('GetUnfulfilledConsumablesAsync_GetResult');
    return super.getUnfulfilledConsumablesAsync();
  }

  /** Replaces the listing, the licences and all that was bought. A file with a fault changes nothing. */
  async reloadSimulatorAsync(file: ProxyFile): Promise<void> {
    simulatedStore().load(await readProxyFile(file));
    await simulatorSession().refresh();
  }
}

/** `CurrentApp` over a `WindowsStoreProxy.xml`. It is for development: `xamlet certify` fails a build that has it. */
export const CurrentAppSimulator = /* @__PURE__ */ new SimulatedCommerce(simulatorSession);
