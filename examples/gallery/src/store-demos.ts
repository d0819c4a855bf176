import { MessageDialog, observable, UICommand } from 'xamlet';
import {
  type Consumable,
  CurrentApp,
  type Order,
  type OrderResult,
  setAdProvider,
  setEngagementProvider,
  setStoreProvider,
  StoreContext,
  type StoreProvider,
  StoreServicesCustomEventLogger,
  StoreServicesExperimentVariation,
  StoreServicesFeedbackLauncher,
} from 'xamlet/store';

const item = (name: string, formattedPrice: string) => ({
  name,
  formattedPrice,
  description: '',
  currencyCode: 'USD',
});

const APP = item('The full version', '$4.99');
const ADD_ONS = [
  { ...item('Night theme', '$0.99'), productId: 'night', productType: 'Durable' },
  { ...item('10 coins', '$1.99'), productId: 'coins', productType: 'Consumable', quantity: 10 },
] as const;
const TRIAL_MINUTES = 5;

async function userAgrees(question: string, agreement: string) {
  const dialog = new MessageDialog('This is only a pretence.', question);
  for (const label of [agreement, 'Cancel']) dialog.commands.add(new UICommand(label));
  return (await dialog.showAsync())?.label === agreement;
}

/** A store that takes no money, and forgets all with the page. A real one would ask a server. */
class PretendStore implements StoreProvider {
  readonly #trialEnds = Date.now() + TRIAL_MINUTES * 60_000;
  readonly #owned = new Set<string | undefined>();
  #packs: Consumable[] = [];

  async getListing() {
    return { app: APP, addOns: ADD_ONS };
  }

  async getLicenses() {
    const isTrial = !this.#owned.has(undefined);
    return {
      app: { isActive: true, isTrial, expires: isTrial ? this.#trialEnds : undefined },
      addOns: [{ productId: 'night', isActive: this.#owned.has('night') }],
    };
  }

  async getConsumables() {
    return this.#packs;
  }

  async purchase({ productId }: Order): Promise<OrderResult> {
    if (this.#owned.has(productId)) return { status: 'AlreadyPurchased' };
    const { name, formattedPrice } = ADD_ONS.find((addOn) => addOn.productId === productId) ?? APP;
    if (!(await userAgrees(`${name} for ${formattedPrice}?`, 'Pay'))) return { status: 'NotPurchased' };
    const transactionId = crypto.randomUUID();
    if (productId === 'coins') this.#packs.push({ productId, transactionId, quantity: 10 });
    else this.#owned.add(productId);
    return { status: 'Succeeded', transactionId };
  }

  async consume(transactionId: string) {
    this.#packs = this.#packs.filter((pack) => pack.transactionId !== transactionId);
    return 'Succeeded' as const;
  }
}

/** The code-behind of the Store sample. */
export class Shop {
  readonly license = CurrentApp.licenseInformation;
  readonly night = this.license.productLicenses.lookup('night');
  coins = 0;
  outcome = '';
  receipt = '';
  #trackingId = crypto.randomUUID();

  constructor() {
    observable(this);
    void setStoreProvider(new PretendStore());
  }

  get status() {
    if (!this.license.isActive) return 'The trial is over.';
    const end = this.license.expirationDate.toLocaleTimeString(undefined, { timeStyle: 'short' });
    return this.license.isTrial ? `A trial, until ${end}.` : 'The full version.';
  }

  readonly buy = {
    execute: async (storeId: string | null) => {
      const store = StoreContext.getDefault();
      this.outcome = (await store.requestPurchaseAsync(storeId ?? CurrentApp.appId)).status;
      this.coins = (await store.getConsumableBalanceRemainingAsync('coins')).balanceRemaining;
      this.receipt = await CurrentApp.getAppReceiptAsync();
    },
  };

  readonly spend = {
    execute: () => {
      this.#trackingId = crypto.randomUUID();
      return this.report.execute();
    },
  };

  readonly report = {
    execute: async () => {
      const result = await StoreContext.getDefault().reportConsumableFulfillmentAsync(
        'coins',
        3,
        this.#trackingId,
      );
      this.outcome = result.status;
      this.coins = result.balanceRemaining;
    },
  };
}

/** The code-behind of the Engagement sample, whose provider only shows what it is given. */
export class Engagement {
  caption = 'Subscribe';
  heard: string[] = [];

  constructor() {
    observable(this);
    setEngagementProvider({
      log: (event) => void (this.heard = [...this.heard, JSON.stringify(event)]),
      launchFeedback: () => userAgrees('Send feedback?', 'Send'),
      getVariation: async () =>
        this.caption === 'Join us'
          ? { id: 'A', variables: { caption: 'Subscribe' } }
          : { id: 'B', variables: { caption: 'Join us' } },
    });
  }

  readonly subscribe = {
    execute: async () => {
      const { experimentVariation } =
        await StoreServicesExperimentVariation.getCachedVariationAsync('sign-up');
      StoreServicesCustomEventLogger.getDefault().logForVariation(experimentVariation, 'subscribed');
      this.caption = experimentVariation.getString('caption', 'Subscribe');
    },
  };

  readonly refresh = {
    execute: async () => {
      const { experimentVariation } =
        await StoreServicesExperimentVariation.getRefreshedVariationAsync('sign-up');
      this.caption = experimentVariation.getString('caption', 'Subscribe');
    },
  };

  readonly feedback = { execute: () => StoreServicesFeedbackLauncher.getDefault().launchAsync() };
}

let adsShown = 0;

setAdProvider({
  getAd: async ({ keywords }) =>
    adsShown++ % 2 === 0
      ? { text: `The gallery has more on ${keywords || 'XAML'}`, linkUri: './#Shapes' }
      : { text: 'Green hills', imageUri: 'hills.svg', linkUri: './#Image' },
});
