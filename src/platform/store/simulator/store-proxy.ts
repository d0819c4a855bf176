/** Reads `WindowsStoreProxy.xml`. Names and words match in any letter case, and elements may come in any order. */
import { textIn } from '../../../markup/syntax/xml-queries.js';
import { parseXml, type XmlElement, XmlError } from '../../../markup/syntax/xml.js';
import { type SimulatedFailure, StoreError } from '../store-error.js';
import type {
  Consumable,
  License,
  Licenses,
  StoreAddOn,
  StoreItem,
  StoreListing,
} from '../store-provider.js';
import {
  all,
  child,
  fault,
  field,
  isSame,
  isTrue,
  oneOf,
  required,
  timeOf,
  wholeNumber,
  wrong,
} from './proxy-fields.js';

export const RESPONSES = [
  'S_OK',
  'E_INVALIDARG',
  'E_CANCELLED',
  'E_FAIL',
  'E_OUTOFMEMORY',
  'ERROR_ALREADY_EXISTS',
] as const;
export type Response = 'S_OK' | SimulatedFailure;

const METHODS = [
  'RequestAppPurchaseAsync_GetResult',
  'RequestProductPurchaseAsync_GetResult',
  'LoadListingInformationAsync_GetResult',
  'LoadListingInformationByKeywordsAsync_GetResult',
  'LoadListingInformationByProductIdAsync_GetResult',
  'GetUnfulfilledConsumablesAsync_GetResult',
  'ReportConsumableFulfillmentAsync_GetResult',
  'GetAppReceiptAsync_GetResult',
] as const;
export type Method = (typeof METHODS)[number];

const STATUSES = ['Active', 'PurchasePending', 'PurchaseReverted', 'ServerError'] as const;

export interface ProxyAddOn extends StoreAddOn {
  /** How long a durable one lasts from its purchase. 0 is for ever. */
  readonly days?: number;
}

export interface ProxyConsumable extends Consumable {
  readonly status: (typeof STATUSES)[number];
}

/** All that a simulated store knows, as plain data. */
export interface StoreProxy {
  readonly appId: string;
  readonly linkUri: string;
  readonly listing: { readonly app: StoreListing['app']; readonly addOns: readonly ProxyAddOn[] };
  readonly licenses: Licenses;
  readonly consumables: readonly ProxyConsumable[];
  /** Purchases ask nothing. */
  readonly isAutomatic: boolean;
  readonly responses: Readonly<Partial<Record<Method, Response>>>;
}

/** @throws {StoreError} that names the line of the first fault. */
export function parseStoreProxy(text: string, fileName: string): StoreProxy {
  try {
    if (text.trim() === '')
      throw fault('The file is empty. It starts with <CurrentApp>.', { line: 1, column: 1 });
    return readProxy(parseXml(text));
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    const message = cause.kind === 'dtd' ? 'A DTD is not allowed. Remove the <!DOCTYPE>.' : cause.message;
    throw new StoreError('BadProxyFile', `${fileName}:${cause.line}:${cause.column}: ${message}`, { cause });
  }
}

function readProxy(root: XmlElement): StoreProxy {
  if (!isSame(root.local, 'CurrentApp'))
    throw fault(`A store proxy starts with <CurrentApp>, not <${root.local}>.`, root);
  const [listing, licenses] = [child(root, 'ListingInformation'), child(root, 'LicenseInformation')];
  const [app, appLicense] = [child(listing, 'App'), child(licenses, 'App')];
  const [simulation] = all(root, 'Simulation');
  const mode = simulation && field(simulation, 'SimulationMode');
  const market = field(app, 'CurrentMarket')?.value ?? '';
  const addOns = productsOf(listing).map((product) => readAddOn(product, market));
  const addOnNamed = (id: string) => addOns.find(({ productId }) => productId === id);
  const responses = all(simulation, 'DefaultResponse').map(
    (response) =>
      [
        oneOf(required(response, 'MethodName'), METHODS),
        oneOf(required(response, 'HResult'), RESPONSES),
      ] as const,
  );
  return {
    appId: field(app, 'AppId')?.value ?? '',
    linkUri: field(app, 'LinkUri')?.value ?? '',
    listing: {
      app: {
        ...readItem(dataFor(market, app)),
        currentMarket: market,
        ageRating: wholeNumber(field(app, 'AgeRating'), 0),
      },
      addOns,
    },
    licenses: {
      app: { ...readLicense(appLicense), isTrial: isTrue(required(appLicense, 'IsTrial')) },
      addOns: productsOf(licenses).map((product) => ({ ...readLicense(product), productId: idOf(product) })),
    },
    consumables: all(all(root, 'ConsumableInformation')[0], 'Product').map((product) => ({
      productId: idOf(product),
      transactionId: required(product, 'TransactionId').value,
      offerId: field(product, 'OfferId')?.value,
      quantity: addOnNamed(idOf(product))?.quantity,
      status: oneOf(required(product, 'Status'), STATUSES),
    })),
    isAutomatic: mode !== undefined && oneOf(mode, ['Automatic', 'Interactive']) === 'Automatic',
    responses: Object.fromEntries(responses),
  };
}

function readAddOn(product: XmlElement, market: string): ProxyAddOn {
  const data = dataFor(market, product);
  const type = field(product, 'ProductType');
  return {
    ...readItem(data),
    productId: idOf(product),
    productType: type ? oneOf(type, ['Durable', 'Consumable']) : 'Durable',
    days: wholeNumber(field(product, 'LicenseDuration'), 0),
    quantity: wholeNumber(field(product, 'Quantity'), 1),
    keywords: all(all(data, 'Keywords')[0], 'Keyword').map((keyword) => textIn(keyword).trim()),
    tag: field(data, 'Tag')?.value,
    imageUri: field(data, 'ImageUri')?.value,
  };
}

function readItem(data: XmlElement): StoreItem {
  const price = required(data, 'Price');
  if (!/^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(price.value)) throw wrong(price, 'a number such as 1.99');
  return {
    name: field(data, 'Name')?.value ?? '',
    description: field(data, 'Description')?.value ?? '',
    formattedPrice: (field(data, 'CurrencySymbol')?.value ?? '') + Number(price.value).toFixed(2),
    currencyCode: field(data, 'CurrencyCode')?.value ?? '',
  };
}

function readLicense(license: XmlElement): License {
  const expiry = field(license, 'ExpirationDate');
  return { isActive: isTrue(required(license, 'IsActive')), expires: expiry && timeOf(expiry) };
}

/** That of the market, or else of its region, or else the first. */
function dataFor(market: string, owner: XmlElement): XmlElement {
  const regionOf = (tag: string) => tag.slice(tag.lastIndexOf('-') + 1);
  const find = (part: (tag: string) => string) =>
    all(owner, 'MarketData').find((data) => isSame(part(field(data, 'lang')?.value ?? ''), part(market)));
  return find(String) ?? find(regionOf) ?? child(owner, 'MarketData');
}

function productsOf(section: XmlElement): XmlElement[] {
  const byId = new Map<string, XmlElement>();
  for (const product of all(section, 'Product')) {
    const first = byId.get(idOf(product));
    if (first) throw fault(`The product "${idOf(product)}" is on line ${first.line} too. Keep one.`, product);
    byId.set(idOf(product), product);
  }
  return [...byId.values()];
}

function idOf(product: XmlElement): string {
  return required(product, 'ProductId').value;
}
