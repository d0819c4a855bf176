import { element } from '../notifications/xml/xml-document.js';
import type { License, StoreProvider } from './store-provider.js';

const timeOf = (time: number | undefined) =>
  time === undefined ? undefined : new Date(time).toISOString().replace(/\.\d+/, '');

/** A receipt in the form of Windows', with no signature. It is for one add-on, or else for all that the user has. */
export async function unsignedReceipt(provider: StoreProvider, productId?: string): Promise<string> {
  const [{ app, addOns }, consumables] = await Promise.all([
    provider.getLicenses(),
    provider.getConsumables(),
  ]);
  const factsOf = ({ transactionId, purchased, expires }: Partial<License>) => ({
    Id: transactionId,
    AppId: provider.appId,
    PurchaseDate: timeOf(purchased),
    ExpirationDate: timeOf(expires),
  });
  const bought = [
    ...addOns.filter(({ isActive }) => isActive).map((item) => ({ ...item, type: 'Durable' })),
    ...consumables.filter(({ isUnpaid }) => !isUnpaid).map((item) => ({ ...item, type: 'Consumable' })),
  ];
  const parts = bought
    .filter((item) => productId === undefined || item.productId === productId)
    .map((item) =>
      element('ProductReceipt', { ...factsOf(item), ProductId: item.productId, ProductType: item.type }),
    );
  if (productId === undefined && (app.isActive || app.isTrial))
    parts.unshift(element('AppReceipt', { ...factsOf(app), LicenseType: app.isTrial ? 'Trial' : 'Full' }));
  return element('Receipt', { Version: '1.0', ReceiptDate: timeOf(Date.now()) }, ...parts).getXml();
}
