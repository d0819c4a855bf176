import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addOn, storeProxy } from '../../../../test/support/store-proxy.js';
import { StoreError } from '../store-error.js';
import { readProxyFile } from './current-app-simulator.js';
import { parseStoreProxy } from './store-proxy.js';

const parse = (text) => parseStoreProxy(text, 'Proxy.xml');
const expiring = (time) =>
  storeProxy({
    license: `<IsActive>1</IsActive><IsTrial>True</IsTrial><ExpirationDate>${time}</ExpirationDate>`,
  });

it('takes the data of the current market, or else the first', () => {
  const { app, addOns } = parse(storeProxy()).listing;
  expect(app).toMatchObject({
    name: 'Würfel',
    formattedPrice: '€4.50',
    currentMarket: 'de-DE',
    ageRating: 7,
  });
  expect(addOns[0]).toMatchObject({
    formattedPrice: '$1.50',
    productType: 'Durable',
    days: 10,
    keywords: ['Look'],
  });
});

it.each([
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-8 with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['names in lower case', (text) => text.replace(/<\/?\w+|\w+=|Consumable/g, (name) => name.toLowerCase())],
  ['padded values', (text) => text.replace(/>([^<\s][^<]*)</g, '>\n  $1\n<')],
])('reads %s as the clean file', async (_, save) => {
  expect(await readProxyFile(new Blob([save(storeProxy())]))).toEqual(parse(storeProxy()));
});

it.each(['2030-01-19T05:00:00.00Z', '2030-01-19T05:00:00', '2030-01-19T06:00:00+01:00'])(
  'reads the time %s',
  (time) => expect(parse(expiring(time)).licenses.app.expires).toBe(Date.UTC(2030, 0, 19, 5)),
);

it.each([
  ['', '1:1: The file is empty'],
  ['<Package/>', 'starts with <CurrentApp>'],
  ['<CurrentApp/>', '<CurrentApp> has no ListingInformation'],
  [expiring('01/02/2030'), 'ExpirationDate is "01/02/2030"'],
  [expiring('2030-02-30T00:00:00Z'), 'Write a time such as'],
  [storeProxy().replace('4.5', '4,5'), '8:56: Price is "4,5"'],
  [storeProxy({ license: '<IsActive>yes</IsActive>' }), 'IsActive is "yes". Write true or false'],
  [storeProxy({ addOns: addOn('a') + addOn('a') }), 'The product "a" is on line 10 too'],
  [storeProxy({ addOns: addOn('a', 'ProductType="Rental"') }), 'Write Durable or Consumable'],
  [storeProxy({ addOns: addOn('a', 'Quantity="0"') }), 'a whole number from 1'],
  [
    storeProxy({ rest: '<Simulation><DefaultResponse MethodName="Buy"/></Simulation>' }),
    'MethodName is "Buy"',
  ],
])('names the fault of file %#', (text, message) => expect(() => parse(text)).toThrow(message));

it('gives back any ids, tags and keywords as they were written', () => {
  const word = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => text === text.trim());
  const escaped = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const products = fc.uniqueArray(fc.record({ productId: word, tag: word, keywords: fc.array(word) }), {
    selector: ({ productId }) => productId,
  });
  fc.assert(
    fc.property(products, (products) => {
      const written = products.map(({ productId, tag, keywords }) => {
        const list = keywords.map((keyword) => `<Keyword>${escaped(keyword)}</Keyword>`).join('');
        return addOn(escaped(productId), '', `<Tag>${escaped(tag)}</Tag><Keywords>${list}</Keywords>`);
      });
      expect(parse(storeProxy({ addOns: written.join('') })).listing.addOns).toMatchObject(products);
    }),
    { numRuns: 40 },
  );
});

it('reads a damaged file or refuses it at a line, and never fails otherwise', () => {
  const whole = expiring('2030-01-19T05:00:00Z');
  fc.assert(
    fc.property(fc.nat(whole.length), fc.nat(30), fc.string({ maxLength: 3 }), (at, cut, added) => {
      try {
        parse(whole.slice(0, at) + added + whole.slice(at + cut));
      } catch (error) {
        expect(error).toBeInstanceOf(StoreError);
        expect(error.message).toMatch(/^Proxy\.xml:\d+:\d+: /);
      }
    }),
    { numRuns: 300 },
  );
});
