/** The promises of docs/storage.md, with a profile on a real disk. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { findBrowser, unusedFeatures } from '../../src/tools/browser/launch.js';
import { useStorageSite } from '../support/storage-site.js';

const site = useStorageSite();
const until = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });
let folder;
let profile;

async function launch() {
  profile = await chromium.launchPersistentContext(folder, {
    executablePath: findBrowser(),
    args: [unusedFeatures, '--disable-gpu'],
  });
}

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'xamlet-profile-'));
  await launch();
});
afterAll(async () => {
  await profile?.close();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** Writes ever higher numbers, each filling a file, and crashes while it does. Gives the last that was acknowledged. */
async function writeUntil(crash, path) {
  const page = await site.open(profile, path);
  const session = await profile.newCDPSession(page);
  let acknowledged = 0;
  page.on('console', (message) => (acknowledged = Number(message.text())));
  const writing = page.evaluate(async () => {
    for (let count = 1; ; count++) {
      await put(data.localFolder, 'count', new Uint32Array(100_000).fill(count));
      data.localSettings.values.count = new ApplicationDataCompositeValue({ count, twice: count * 2 });
      await new Promise((resolve) => setTimeout(resolve));
      console.log(count);
    }
  });
  await until(() => acknowledged).toBeGreaterThan(3);
  session.send(crash).catch(() => undefined);
  await expect(writing).rejects.toThrow(/crashed|closed/);
  return acknowledged;
}

const numbersIn = (page) =>
  page.evaluate(async () => {
    const numbers = new Uint32Array((await PathIO.readBufferAsync('ms-appdata:///local/count')).buffer);
    return { length: numbers.length, distinct: [...new Set(numbers)] };
  });

it('keeps every acknowledged write, whole, when the tab is killed', async () => {
  const acknowledged = await writeUntil('Page.crash', '/tab/');
  const page = await site.open(profile, '/tab/');
  expect(await numbersIn(page)).toEqual({
    length: 100_000,
    distinct: [expect.toSatisfy((count) => count >= acknowledged)],
  });
  const { count, twice } = await page.evaluate(() => Object.fromEntries(data.localSettings.values.count));
  expect(count).toBeGreaterThanOrEqual(acknowledged);
  expect(twice).toBe(count * 2);
});

it('keeps every acknowledged file, whole, when the browser is killed', async () => {
  const closed = new Promise((resolve) => profile.on('close', resolve));
  const acknowledged = await writeUntil('Browser.crash', '/browser/');
  await closed;
  await launch();
  expect(await numbersIn(await site.open(profile, '/browser/'))).toEqual({
    length: 100_000,
    distinct: [expect.toSatisfy((count) => count >= acknowledged)],
  });
});

it('says that the quota is full, keeps what was there, and works again once there is room', async () => {
  // An origin of its own, since the browser remembers for a while how much room one has.
  const origin = site.origin.replace('127.0.0.1', 'localhost');
  const page = await site.open(profile, origin);
  await (
    await profile.newCDPSession(page)
  ).send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 2_000_000 });
  const result = await page.evaluate(async () => {
    const noise = Uint8Array.from({ length: 4_000_000 }, () => Math.random() * 256);
    const file = await put(data.localFolder, 'a.txt', 'kept');
    const whole = await failureOf(() => FileIO.writeBufferAsync(file, noise));
    const stream = await file.openAsync('ReadWrite');
    stream.size = 0;
    const streamed = await failureOf(() => stream.writeAsync(noise));
    stream.close();
    const copied = await failureOf(() =>
      StorageFile.fromFile(new File([noise], 'b')).copyAsync(data.localFolder),
    );
    await FileIO.appendTextAsync(file, ' and more');
    const { values } = data.localSettings;
    values.a = 'kept';
    const setting = await failureOf(() => (values.a = 'x'.repeat(12_000_000)));
    return { whole, streamed, copied, setting, files: await textsIn(data.localFolder), value: values.a };
  });
  const full = (what) => expect.stringMatching(new RegExp(`^QuotaExceeded: .*${what}.*quota is full`));
  expect(result).toEqual({
    whole: full('local/a.txt'),
    streamed: full('local/a.txt'),
    copied: full('local/b'),
    setting: full('setting "a"'),
    files: { 'a.txt': 'kept and more' },
    value: 'kept',
  });
});

it('loses nothing when two tabs write at once, migrates once, and tells each of the other', async () => {
  const tabs = [await site.open(profile, '/race/'), await site.open(profile, '/race/')];
  const race = async (tab) => {
    await data.setVersionAsync(1, async () => {
      await FileIO.appendTextAsync(
        await data.localFolder.createFileAsync('migrations', 'OpenIfExists'),
        'once',
      );
    });
    const [log, count] = await Promise.all(
      ['log', 'count'].map((name) => data.localFolder.createFileAsync(name, 'OpenIfExists')),
    );
    for (let index = 0; index < 10; index++) {
      await FileIO.appendLinesAsync(log, [`${tab}-${index}`]);
      await FileIO.updateTextAsync(count, (text) => String(Number(text) + 1));
      await data.temporaryFolder.createFileAsync('new', 'GenerateUniqueName');
      data.localSettings.createContainer('Shared').values[`${tab}-${index}`] = index;
    }
  };
  await Promise.all(tabs.map((page, tab) => page.evaluate(race, tab)));
  const { log, ...rest } = await tabs[0].evaluate(() => textsIn(data.localFolder));
  expect([new Set(log.trim().split('\r\n')).size, rest]).toEqual([20, { count: '20', migrations: 'once' }]);
  expect(await tabs[0].evaluate(() => data.temporaryFolder.createFileQuery().getItemCountAsync())).toBe(20);
  await until(() => tabs[0].evaluate(() => data.localSettings.createContainer('Shared').values.size)).toBe(
    20,
  );

  await tabs[0].evaluate(() => {
    data.dataChanged.add(
      async () => (globalThis.seen = [data.localSettings.values.news, await textsIn(data.roamingFolder)]),
    );
  });
  await tabs[1].evaluate(() => void (data.localSettings.values.news = 'setting'));
  await until(() => tabs[0].evaluate(() => globalThis.seen)).toEqual(['setting', {}]);
  await tabs[1].evaluate(() => put(data.roamingFolder, 'news', 'file'));
  await until(() => tabs[0].evaluate(() => globalThis.seen)).toEqual(['setting', { news: 'file' }]);
});

it('keeps apps of one origin apart, but for publisher folders', async () => {
  const [one, other] = [await site.open(profile, '/one/'), await site.open(profile, '/other/')];
  await one.evaluate(async () => {
    data.localSettings.values.a = 1;
    await put(data.localFolder, 'own', 'a');
    await put(data.getPublisherCacheFolder('Both'), 'shared', 'b');
  });
  const look = async () => [
    data.localSettings.values.size,
    await textsIn(data.localFolder),
    await textsIn(data.getPublisherCacheFolder('Both')),
  ];
  expect(await other.evaluate(look)).toEqual([0, {}, { shared: 'b' }]);
});

it('lets a newer release upgrade the database, and then leaves it alone', async () => {
  const page = await site.open(profile, '/newer/');
  const failure = await page.evaluate(async () => {
    const file = await put(data.localFolder, 'a', 'a');
    await new Promise((resolve) => (indexedDB.open('xamlet:files:/newer/', 2).onsuccess = resolve));
    return failureOf(() => FileIO.writeTextAsync(file, 'b'));
  });
  expect(failure).toMatch(/^NewerFormat: .*Reload the app/);
});
