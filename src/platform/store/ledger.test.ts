import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Ledger } from './ledger.js';
import { BookInMemory, storedBook } from './ledger-book.js';

let products = 0;

/** A store of one new product. `fails` is asked before and after each step, as an answer too may be lost. */
function storeOf(packs, fails = () => false) {
  const productId = `coins${products++}`;
  const step = async (work) => {
    if (fails()) throw new Error('No request');
    const result = work();
    await null;
    if (fails()) throw new Error('No answer');
    return result;
  };
  const store = {
    productId,
    open: packs.map((quantity, index) => ({ productId, quantity, transactionId: `t${index}` })),
    getConsumables: () => step(() => [...store.open]),
    consume: (id) =>
      step(() => {
        store.open = store.open.filter(({ transactionId }) => transactionId !== id);
        return 'Succeeded';
      }),
  };
  return store;
}

const packs = fc.array(fc.integer({ min: 1, max: 8 }), { maxLength: 4 });
const amounts = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 6, maxLength: 6 });
const reports = fc.array(fc.nat(5), { maxLength: 12 });
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

it.each([
  ['in memory', () => new BookInMemory()],
  ['in IndexedDB', storedBook],
])('takes each tracking id’s units once when tabs report at the same time, %s', (_, makeBook) => {
  const book = makeBook();
  return fc.assert(
    fc.asyncProperty(packs, amounts, reports, async (packs, amounts, reports) => {
      const store = storeOf(packs);
      const spend = (id) => new Ledger(store, book).spend(store.productId, amounts[id], `r${id}`);
      const results = await Promise.all(reports.map(spend));
      let balance = sum(packs);
      const taken = new Set();
      const expected = reports.map((id) => {
        if (!taken.has(id) && amounts[id] <= balance) {
          taken.add(id);
          balance -= amounts[id];
        }
        return { isSpent: taken.has(id), balance };
      });
      expect(results).toEqual(expected);
      // The store keeps just the purchases that have something left.
      expect(store.open.length).toBe(packs.filter((_, at) => sum(packs.slice(at + 1)) < balance).length);
    }),
    { numRuns: 40 },
  );
});

it('takes the units exactly once wherever a call is cut off, if it is repeated', () =>
  fc.assert(
    fc.asyncProperty(
      packs,
      amounts,
      fc.array(fc.boolean(), { maxLength: 60, size: 'max' }),
      async (packs, amounts, faults) => {
        const fails = () => faults.pop() && faults.pop();
        const store = storeOf(packs, fails);
        const book = new BookInMemory();
        const write = book.write.bind(book);
        book.write = async (...args) => (fails() ? Promise.reject(new Error('Full')) : write(...args));
        const ledger = new Ledger(store, book);
        const untilAnswered = (call) => call().catch(() => untilAnswered(call));
        let balance = sum(packs);
        for (const [id, amount] of amounts.entries()) {
          const isSpent = amount <= balance;
          if (isSpent) balance -= amount;
          expect(await untilAnswered(() => ledger.spend(store.productId, amount, `r${id}`))).toEqual({
            isSpent,
            balance,
          });
        }
      },
    ),
  ));

it('fulfils a purchase for one of the calls that report it', async () => {
  const store = storeOf([1]);
  const ledger = new Ledger(store, new BookInMemory());
  const results = await Promise.all([0, 1].map(() => ledger.fulfill(store.productId, 't0')));
  expect(results).toEqual(['Succeeded', 'NothingToFulfill']);
});

it('counts a new purchase whole, though it has the id of one whose consuming went unanswered', async () => {
  const store = storeOf([5]);
  const [pack] = store.open;
  const { consume } = store;
  store.consume = (id) => consume(id).then(() => Promise.reject(new Error('No answer')));
  const ledger = new Ledger(store, new BookInMemory());
  await expect(ledger.spend(store.productId, 5, 'all')).rejects.toThrow('No answer');
  await ledger.settle(store.productId);
  store.open = [pack];
  expect(await ledger.balanceOf(store.productId)).toBe(5);
});

it('reads a ledger of format 1', async () => {
  const { openDB } = await import('idb');
  const store = storeOf([10]);
  await storedBook().spentOn('');
  const database = await openDB('xamlet:store:/', 1);
  await database.put('spent', new Map([['t0', 4]]), store.productId);
  await database.put('reports', true, [store.productId, 'old']);
  expect(await new Ledger(store, storedBook()).spend(store.productId, 4, 'old')).toEqual({
    isSpent: true,
    balance: 6,
  });
});
