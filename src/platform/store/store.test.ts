import 'fake-indexeddb/auto';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { storeProxy } from '../../../test/support/store-proxy.js';
import { Reaction } from '../../foundation/signal.js';
import * as store from '../../store.js';
import { recordStore } from '../storage/records/record-store.js';
import { replaceStoreProvider } from './app-store.js';
import { StorePort } from './shell-port.js';

const { CurrentApp, CurrentAppSimulator: Simulator, setStoreProvider } = store;
const context = store.StoreContext.getDefault();
const DAY = 86_400_000;

function simulate({ responses = {}, rest = '', ...parts } = {}) {
  const forced = Object.entries(responses).map(
    ([method, result]) => `<DefaultResponse MethodName="${method}Async_GetResult" HResult="${result}"/>`,
  );
  rest += `<Simulation SimulationMode="Automatic">${forced.join('')}</Simulation>`;
  const loaded = Simulator.reloadSimulatorAsync(new Blob([storeProxy({ ...parts, rest })]));
  return loaded.then(() => setStoreProvider(Simulator.provider));
}

const fakeClock = () => vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });

afterEach(async () => {
  await setStoreProvider(null);
  store.setEngagementProvider(null);
  for (const key of recordStore().keys()) recordStore().set(key, undefined);
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('counts an app with no store as free, and says why nothing can be bought', async () => {
  expect(await context.getAppLicenseAsync()).toMatchObject({ isActive: true, isTrial: false });
  await expect(CurrentApp.requestProductPurchaseAsync('theme')).rejects.toThrow('Call setStoreProvider');
  expect(await context.requestPurchaseAsync('theme')).toMatchObject({
    extendedError: { code: 'Unavailable' },
  });
});

describe('the simulated store', () => {
  it('ends a trial at its time, for handlers and bindings, and a purchase restores the licence', async () => {
    fakeClock();
    const end = new Date(Date.now() + 2 * DAY).toISOString();
    await simulate({
      license: `<IsActive>true</IsActive><IsTrial>true</IsTrial><ExpirationDate>${end}</ExpirationDate>`,
    });
    const license = Simulator.licenseInformation;
    const [seen, changed] = [[], vi.fn()];
    const binding = new Reaction(
      () => `${license.isActive} ${license.isTrial}`,
      (state) => seen.push(state),
    );
    context.offlineLicensesChanged.add(changed);
    expect((await context.getAppLicenseAsync()).trialTimeRemaining).toBe(2 * DAY);
    vi.advanceTimersByTime(2 * DAY - 1);
    expect(changed).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(changed).toHaveBeenCalledOnce();
    expect(await Simulator.requestAppPurchaseAsync(true)).toMatch(
      /<AppReceipt Id=".+" AppId="app-1" .*"Full"/,
    );
    expect(seen).toEqual(['true true', 'false true', 'true false']);
    expect(license.expirationDate.getUTCFullYear()).toBe(9999);
    binding.unwatch();
  });

  it('sells a durable add-on once, for its duration', async () => {
    fakeClock();
    await simulate();
    const license = CurrentApp.licenseInformation.productLicenses.lookup('theme');
    expect(license.isActive).toBe(false);
    const results = await Promise.all([0, 1].map(() => CurrentApp.requestProductPurchaseAsync('theme')));
    expect(results.map(({ status }) => status)).toEqual(['Succeeded', 'AlreadyPurchased']);
    expect(results[0].receiptXml).toContain('ProductId="theme" ProductType="Durable"');
    expect([...(await context.getUserCollectionAsync(['Durable'])).products.keys()]).toEqual(['theme']);
    expect(license.isActive).toBe(true);
    vi.advanceTimersByTime(10 * DAY);
    expect(license.isActive).toBe(false);
    expect((await context.getAppLicenseAsync()).addOnLicenses.size).toBe(0);
  });

  it('sells a consumable again only once it is fulfilled', async () => {
    await simulate();
    const { transactionId } = await Simulator.requestProductPurchaseAsync('potion', 'red', { name: 'Red' });
    expect(await Simulator.requestProductPurchaseAsync('potion')).toMatchObject({
      status: 'NotFulfilled',
      transactionId,
    });
    expect(await Simulator.getUnfulfilledConsumablesAsync()).toEqual([
      { productId: 'potion', transactionId, offerId: 'red' },
    ]);
    expect(await Simulator.reportConsumableFulfillmentAsync('coins', transactionId)).toBe('NothingToFulfill');
    expect(await Simulator.reportConsumableFulfillmentAsync('potion', transactionId)).toBe('Succeeded');
    expect((await Simulator.requestProductPurchaseAsync('potion')).status).toBe('Succeeded');
  });

  it('keeps a balance across purchases, and takes a tracking id once in either case', async () => {
    await simulate();
    const { products } = await context.getAssociatedStoreProductsAsync(['Consumable']);
    expect([...products.keys()]).toEqual(['coins']);
    await Promise.all([products.get('coins').requestPurchaseAsync(), context.requestPurchaseAsync('coins')]);
    const report = (units, id) => context.reportConsumableFulfillmentAsync('coins', units, id);
    for (const id of ['A1', 'a1'])
      expect(await report(13, id)).toMatchObject({ status: 'Succeeded', balanceRemaining: 7 });
    expect(await report(8, 'b')).toMatchObject({ status: 'InsufficentQuantity', balanceRemaining: 7 });
    for (const units of [0, -1, 1.5, NaN]) await expect(report(units, 'c')).rejects.toThrow(RangeError);
  });

  it.each([
    ['Active', 'Succeeded', 1],
    ['PurchasePending', 'PurchasePending', 0],
    ['PurchaseReverted', 'PurchaseReverted', 0],
    ['ServerError', 'ServerError', 1],
  ])('fulfils a consumable that the file calls %s with %s', async (status, result, balance) => {
    const product = `<Product ProductId="potion" TransactionId="t" Status="${status}"/>`;
    await simulate({ rest: `<ConsumableInformation>${product}</ConsumableInformation>` });
    expect((await context.getConsumableBalanceRemainingAsync('potion')).balanceRemaining).toBe(balance);
    expect(await Simulator.reportConsumableFulfillmentAsync('potion', 't')).toBe(result);
  });

  it('forces a result on the one method that the file names', async () => {
    const calls = {
      RequestAppPurchase: () => Simulator.requestAppPurchaseAsync(true),
      RequestProductPurchase: () => Simulator.requestProductPurchaseAsync('theme'),
      LoadListingInformation: () => Simulator.loadListingInformationAsync(),
      LoadListingInformationByKeywords: () => Simulator.loadListingInformationByKeywordsAsync(['look']),
      LoadListingInformationByProductId: () => Simulator.loadListingInformationByProductIdsAsync(['theme']),
      GetUnfulfilledConsumables: () => Simulator.getUnfulfilledConsumablesAsync(),
      ReportConsumableFulfillment: () => Simulator.reportConsumableFulfillmentAsync('potion', 't'),
      GetAppReceipt: () => Simulator.getAppReceiptAsync(),
    };
    const rest =
      '<ConsumableInformation><Product ProductId="potion" TransactionId="t" Status="Active"/></ConsumableInformation>';
    for (const method of Object.keys(calls)) {
      await simulate({ responses: { [method]: 'E_FAIL' }, rest });
      const failed = [];
      for (const [name, call] of Object.entries(calls))
        await call().catch(({ code }) => failed.push(`${name} ${code}`));
      expect(failed).toEqual([`${method} E_FAIL`]);
    }
  });

  it('takes E_CANCELLED for a user who does not buy', async () => {
    await simulate({ responses: { RequestProductPurchase: 'E_CANCELLED' } });
    expect((await context.requestPurchaseAsync('theme')).status).toBe('NotPurchased');
    await expect(Simulator.requestProductPurchaseAsync('other')).rejects.toThrow('lists no add-on "other"');
  });

  it('filters listings, and keeps what it has when a file is faulty', async () => {
    await simulate();
    await expect(Simulator.reloadSimulatorAsync(new File(['<a>'], 'Bad.xml'))).rejects.toThrow('Bad.xml:1:');
    const { productListings } = await Simulator.loadListingInformationByKeywordsAsync(['LOOK']);
    expect([...productListings.keys()]).toEqual(['theme']);
    expect(Simulator.linkUri.href).toBe('https://store.example/app-1');
    expect((await context.getStoreProductForCurrentAppAsync()).product).toMatchObject({
      storeId: 'app-1',
      title: 'Würfel',
    });
  });
});

describe('the Digital Goods provider', () => {
  const provider = () =>
    new store.DigitalGoodsProvider({
      addOns: { theme: 'Durable', coins: 10 },
      fullVersion: 'full',
      trialDays: 7,
    });

  /** Stands in for the browser's two APIs, as their specifications describe them. */
  function install() {
    const shop = { purchases: [], refusal: undefined };
    const price = { currency: 'USD', value: '1.5' };
    const service = {
      getDetails: async (ids) => ids.map((itemId) => ({ itemId, title: `The ${itemId}`, price })).reverse(),
      listPurchases: async () => shop.purchases,
      consume: async (token) =>
        void (shop.purchases = shop.purchases.filter((each) => each.purchaseToken !== token)),
    };
    vi.stubGlobal('getDigitalGoodsService', async (method) =>
      method.includes('microsoft') ? service : null,
    );
    vi.stubGlobal('PaymentRequest', function ([{ data }]) {
      this.show = async () => {
        if (shop.refusal) throw new DOMException('No', shop.refusal);
        const details = { itemId: data.sku, purchaseToken: `token-${data.sku}` };
        shop.purchases = [...shop.purchases, details];
        return { details, complete: async () => {} };
      };
    });
    return shop;
  }

  it('lists, sells and consumes, where each purchase of an item has the same token', async () => {
    const shop = install();
    await setStoreProvider(provider());
    const { productListings, formattedPrice } = await CurrentApp.loadListingInformationAsync();
    expect([[...productListings.keys()], formattedPrice]).toEqual([
      ['theme', 'coins'],
      expect.stringMatching(/1.50/),
    ]);
    for (const round of ['first', 'second']) {
      expect((await context.requestPurchaseAsync('coins')).status).toBe('Succeeded');
      expect(
        (await context.reportConsumableFulfillmentAsync('coins', 4, `${round} 1`)).balanceRemaining,
      ).toBe(6);
      expect((await context.requestPurchaseAsync('coins')).status).toBe('AlreadyPurchased');
      expect(
        (await context.reportConsumableFulfillmentAsync('coins', 6, `${round} 2`)).balanceRemaining,
      ).toBe(0);
      expect(shop.purchases).toEqual([]);
    }
  });

  it.each([
    ['AbortError', 'NotPurchased'],
    ['NetworkError', 'NetworkError'],
    ['SecurityError', 'ServerError'],
  ])('reports a payment’s %s as %s', async (refusal, status) => {
    install().refusal = refusal;
    await setStoreProvider(provider());
    expect((await context.requestPurchaseAsync('theme')).status).toBe(status);
  });

  it('counts the trial from the first run, also where there is no store', async () => {
    fakeClock();
    await setStoreProvider(provider());
    vi.advanceTimersByTime(5 * DAY);
    await setStoreProvider(provider());
    expect((await context.getAppLicenseAsync()).trialTimeRemaining).toBe(2 * DAY);
    expect(await provider().isAvailableAsync()).toBe(false);
    await expect(CurrentApp.requestAppPurchaseAsync()).rejects.toThrow('must be installed from the store');
  });

  it('has the licences of the last run at once, and keeps them while the store is silent', async () => {
    install();
    await setStoreProvider(provider());
    expect(await CurrentApp.requestAppPurchaseAsync(true)).toContain('Id="token-full"');
    await setStoreProvider(null);
    vi.stubGlobal('getDigitalGoodsService', () => Promise.reject(new Error('Down')));
    const asked = setStoreProvider(provider());
    expect(CurrentApp.licenseInformation).toMatchObject({ isActive: true, isTrial: false });
    await asked;
    expect(CurrentApp.licenseInformation).toMatchObject({ isActive: true, isTrial: false });
  });

  it('never starts with what was bought in the simulated store', async () => {
    await simulate();
    await CurrentApp.requestAppPurchaseAsync();
    void setStoreProvider(provider());
    expect(CurrentApp.licenseInformation.isActive).toBe(false);
  });
});

it('lets the simulator see the app’s own store, and replace it by choices that outlast the page', async () => {
  const kept = new Map();
  const [getItem, setItem, removeItem] = ['get', 'set', 'delete'].map((name) => kept[name].bind(kept));
  vi.stubGlobal('sessionStorage', { getItem, setItem, removeItem });
  await setStoreProvider({
    getListing: async () => ({ app: {}, addOns: [{ productId: 'theme', productType: 'Durable' }] }),
    getLicenses: async () => ({ app: { isActive: true, isTrial: false }, addOns: [] }),
  });
  const port = new StorePort();
  const first = await port.describe();
  expect(first).toMatchObject({ source: 'own', license: 'Full', addOns: [{ isOwned: false }] });
  const next = port.describe(first.revision);
  store.StoreServicesCustomEventLogger.getDefault().log('opened');
  expect((await next).events).toMatchObject([{ name: 'opened' }]);

  await port.setLicense('ExpiredTrial');
  await port.setAddOn('theme', true);
  expect(await port.describe()).toMatchObject({ source: 'simulated', addOns: [{ isOwned: true }] });
  const restarted = new StorePort();
  await simulate();
  const license = await context.getAppLicenseAsync();
  expect([license.isActive, license.isTrial, [...license.addOnLicenses.keys()]]).toEqual([
    false,
    true,
    ['theme'],
  ]);
  for (const each of [port, restarted]) each.forgetChoices();
  expect(kept.size).toBe(0);
  await replaceStoreProvider(null);
});

describe('engagement', () => {
  const { StoreServicesExperimentVariation: Variation, StoreServicesFeedbackLauncher: Feedback } = store;
  const logger = store.StoreServicesCustomEventLogger.getDefault();

  it('does nothing without a provider, and sends no earlier event to a later one', async () => {
    logger.log('early');
    expect([Feedback.isSupported(), await Feedback.getDefault().launchAsync()]).toEqual([false, false]);
    const { errorCode, experimentVariation } = await Variation.getCachedVariationAsync('p');
    expect([errorCode, experimentVariation.getString('toString', 'none')]).toEqual(['NoProvider', 'none']);
    const log = vi.fn();
    store.setEngagementProvider({ log, launchFeedback: ({ page }) => page === 'Home' });
    logger.log('late');
    expect(log.mock.calls).toEqual([[{ name: 'late' }]]);
    expect(await Feedback.getDefault().launchAsync({ page: 'Home' })).toBe(true);
  });

  it('keeps a variation, which goes stale and outlasts a failed refresh', async () => {
    fakeClock();
    const [log, getVariation] = [vi.fn(), vi.fn(() => Promise.reject(new Error('Down')))];
    getVariation.mockResolvedValueOnce({ id: 'B', variables: { size: 1.5, bold: true } });
    store.setEngagementProvider({ log, getVariation });
    await Variation.getCachedVariationAsync('p');
    const { experimentVariation: seen } = await Variation.getCachedVariationAsync('p');
    expect([seen.getDouble('size', 0), seen.getInt32('size', 7), seen.getBoolean('bold', false)]).toEqual([
      1.5,
      7,
      true,
    ]);
    logger.logForVariation(seen, 'viewed');
    expect(log).toHaveBeenCalledWith({ name: 'viewed', projectId: 'p', variationId: 'B' });
    expect([seen.isStale, getVariation.mock.calls.length]).toEqual([false, 1]);
    vi.advanceTimersByTime(DAY + 1);
    expect(await Variation.getRefreshedVariationAsync('p')).toMatchObject({
      errorCode: 'NetworkError',
      experimentVariation: { id: 'B', isStale: true },
    });
  });
});
