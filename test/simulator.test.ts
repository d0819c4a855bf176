import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { createServer } from 'vite';
import { afterEach, beforeAll, expect, it } from 'vitest';
import { launchBrowser } from '../src/tools/browser/launch.js';
import { act, contractsApp, start } from './support/contracts-app.js';
import { appWith, buildApp } from './support/scratch-app.js';

const ENTRIES = [
  '',
  '/runtime',
  '/contracts',
  '/contracts/runtime',
  '/storage',
  '/notifications',
  '/background',
  '/devices',
  '/shell/agent',
];
const DEVICES = '<DeviceCapability Name="location"/><DeviceCapability Name="bluetooth"/>';
const problems = [];
let servers;
let page;

/** Xamlet is bundled, as it is for an app that has installed it. */
async function serve(files, base) {
  const optimizeDeps = { include: ENTRIES.map((entry) => `xamlet${entry}`) };
  const server = await createServer({
    ...appWith(files),
    base,
    optimizeDeps,
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  return server.listen();
}

const addressOf = (index) => servers[index].resolvedUrls.local[0];
const titled = (name) =>
  `<!doctype html><html lang="en"><title>${name}</title><script type="module" src="/src/main.ts"></script>`;

// The tests share one simulator, which takes a while to load. Each leaves Editor running, and in front.
beforeAll(async () => {
  const imports = { n: 'xamlet/notifications', b: 'xamlet/background', d: 'xamlet/devices' };
  const editor = {
    ...contractsApp({ name: 'Editor', extensions: '', imports, capabilities: DEVICES }),
    'index.html': titled('Editor'),
  };
  const notes = {
    ...contractsApp({ imports: { d: 'xamlet/devices' }, capabilities: DEVICES }),
    'index.html': titled('Notes'),
  };
  const [browser, ...started] = await Promise.all([
    launchBrowser(),
    serve(editor, '/editor/'),
    serve(notes, '/'),
  ]);
  servers = started;
  page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (error) => problems.push(error.stack));
  page.on(
    'console',
    (message) => /^(error|warning) [a-z-]+:/.test(message.text()) && problems.push(message.text()),
  );
  await page.goto(`${addressOf(0)}__simulator?app=${addressOf(1)}`);
  await (await frameOf('Editor')).getByRole('button').waitFor();
  return () => Promise.all([browser.close(), ...servers.map((server) => server.close())]);
});

afterEach(() => expect(problems.splice(0)).toEqual([]));

const frameOf = async (title) =>
  (await page.waitForSelector(`iframe[title="${title}"]`, { state: 'attached' })).contentFrame();
const inApp = async (title, action, argument) => (await frameOf(title)).evaluate(action, argument);
const until = (title, action) =>
  expect.poll(() => inApp(title, action).catch(String), { timeout: 30_000, interval: 25 });
const logOf = (title) => until(title, () => window.log?.join(', '));
const press = (name) => page.getByRole('button', { name, exact: typeof name === 'string' }).click();
const shows = (words) => page.getByText(words).first().waitFor();
const panel = (name) => page.getByLabel('Panel').getByText(name).click();
const tile = (name) => page.getByLabel('Start screen').getByRole('button', { name });

async function choose(box, item) {
  await page.getByRole('combobox', { name: box, exact: true }).click();
  await page.getByRole('option', { name: item, exact: true }).click();
}

async function guestOf(name, kind) {
  await logOf(`${name}, in the pane`).toBe(`${kind} NotRunning`);
  return frameOf(`${name}, in the pane`);
}

it('suspends, resumes and terminates an app, waiting for its deferral', async () => {
  await inApp('Editor', () => {
    const app = x.Application.current;
    app.resuming.add(() => log.push('resuming'));
    app.suspending.add((_, { suspendingOperation }) => {
      const deferral = suspendingOperation.getDeferral();
      setTimeout(
        () => deferral.complete((sessionStorage.saves = Number(sessionStorage.saves ?? 0) + 1)),
        100,
      );
    });
  });
  await press('Suspend');
  await shows('Editor is suspended');
  await press('Resume');
  await logOf('Editor').toBe('Launch NotRunning, resuming');
  await press('Terminate');
  await shows('Editor is terminated');
  await logOf('Editor').toBe('');
  await tile('Editor').click();
  await logOf('Editor').toBe('Launch Terminated');
  expect(await page.evaluate(() => sessionStorage.saves)).toBe('2');

  // As the dev server does after an edit to code.
  await inApp('Editor', () => location.reload(log.push('old')));
  await logOf('Editor').toBe('Launch Terminated');
});

it('shows pushes on the tile, as a badge and as toasts, which activate a terminated app', async () => {
  await press('Terminate');
  await shows('Editor is terminated');
  await panel('Push');
  for (const kind of ['Tile', 'Badge', 'Toast']) {
    await choose('Start from', kind);
    await press('Send');
  }
  await page.getByLabel('Toasts').getByText('Hello').waitFor();
  await tile(/This came as a push.*7/).waitFor();
  await page.getByRole('textbox', { name: 'Payload' }).fill('<badge value="lots"/>');
  await press('Send');
  await page.getByRole('alert').getByText('lots').waitFor();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({
      preload: false,
      iframes: false,
    }),
  );
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);

  await page.getByLabel('System').getByRole('button', { name: 'More' }).click();
  await page.getByText('Lock', { exact: true }).click();
  await page.getByLabel('Lock screen').getByText('Editor: 7').waitFor();
  await press('Notifications (1)');
  await expect.poll(() => page.getByLabel('Toasts').getByText('Hello').count()).toBe(0);
  await press(/^Hello/);
  await logOf('Editor').toBe('ToastNotification Terminated');
  expect(await inApp('Editor', () => args.argument)).toBe('pushed');
  await page.getByRole('button', { name: 'Notifications', exact: true }).waitFor();
});

it("fires a task's trigger, and shows why it failed", async () => {
  await inApp('Editor', () => {
    let runs = 0;
    x.Application.current.onBackgroundActivated = () =>
      runs++ ? Promise.reject(new Error('Out of ink')) : undefined;
    const builder = Object.assign(new b.BackgroundTaskBuilder(), { name: 'Tidy' });
    builder.setTrigger(new b.TimeTrigger(30, false));
    builder.register();
  });
  await panel('Tasks');
  await shows('every 30 minutes');
  await press('Fire Tidy');
  await shows('Tidy has run.');
  await press('Fire Tidy');
  await shows('Out of ink');
  problems.length = 0;
});

it('browses and deletes files and settings', async () => {
  await inApp('Editor', async () => {
    const { localFolder, localSettings } = s.ApplicationData.current;
    localSettings.createContainer('View').values.insert('Zoom', 1.5);
    await s.FileIO.writeTextAsync(await localFolder.createFileAsync('Drafts/a.txt'), '<b>Grüße', 'Utf16LE');
  });
  await panel('Storage');
  for (const name of ['Local files', 'Drafts', 'a.txt'])
    await page.getByLabel('Stored items').getByText(name).click();
  await shows('<b>Grüße');
  await press('Delete');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await shows('Items: 0');
  expect(
    await inApp('Editor', () => s.ApplicationData.current.localFolder.tryGetItemAsync('Drafts/a.txt')),
  ).toBe(null);
  await page.getByText('App data').click();
  for (const name of ['Local settings', 'View'])
    await page.getByLabel('Stored items').getByText(name).click();
  await shows('1.5');
});

it('shares by the charm with an app of another origin, which fetches delayed data and leaves a QuickLink', async () => {
  await inApp('Editor', () => {
    const manager = c.DataTransferManager.getForCurrentView();
    window.log = [];
    manager.targetApplicationChosen.add((_, { applicationName }) => log.push(applicationName));
    manager.dataRequested.add((_, { request: { data } }) => {
      data.properties.title = 'Draft';
      for (const format of ['Text', 'Bitmap'])
        data.setDataProvider(format, () => log.push(format) && `Late ${format}`);
      data.shareCompleted.add(() => log.push('completed'));
      data.shareCanceled.add(() => log.push('canceled'));
    });
  });
  const charm = () => press('Charms').then(() => page.getByRole('menuitem', { name: 'Share' }).click());
  await charm();
  await press('Notes');
  const target = await guestOf('Notes', 'ShareTarget');
  expect(await target.evaluate(() => args.shareOperation.data.getTextAsync())).toBe('Late Text');
  await target.evaluate(() => {
    const link = Object.assign(new c.QuickLink(), { id: 'inbox', title: 'Inbox' });
    link.supportedDataFormats.push('Text');
    args.shareOperation.reportCompleted(link);
  });
  await logOf('Editor').toBe('Notes, Text, completed');
  await charm();
  await press('Inbox');
  expect(await (await guestOf('Notes', 'ShareTarget')).evaluate(() => args.shareOperation.quickLinkId)).toBe(
    'inbox',
  );
  await press('Close the pane');
  await logOf('Editor').toMatch(/completed, Notes, canceled$/);
});

it('saves a file in another app, and picks it from there', async () => {
  const editor = await frameOf('Editor');
  const saved = await start(editor, async () => {
    const picker = Object.assign(new s.FileSavePicker(), {
      suggestedFileName: 'Draft',
      defaultFileExtension: '.txt',
    });
    const file = await picker.pickSaveFileAsync();
    await s.FileIO.writeTextAsync(file, 'Kept');
    return file.name;
  });
  await press('Notes');
  await (
    await guestOf('Notes', 'FileSavePicker')
  ).evaluate(() =>
    args.fileSavePickerUI.targetFileRequested.add(async ({ fileName }, { request }) => {
      const deferral = request.getDeferral();
      request.targetFile = await s.ApplicationData.current.localFolder.createFileAsync(fileName);
      deferral.complete();
    }),
  );
  await page.getByRole('textbox', { name: 'File name' }).fill('Letter');
  await press('Save');
  expect(await saved()).toBe('Letter.txt');

  const opened = await start(editor, async () => {
    const picker = new s.FileOpenPicker();
    picker.fileTypeFilter.push('.TXT');
    return s.FileIO.readTextAsync(await picker.pickSingleFileAsync());
  });
  await press('Notes');
  const results = await (
    await guestOf('Notes', 'FileOpenPicker')
  ).evaluate(async () => {
    const file = await s.ApplicationData.current.localFolder.getFileAsync('Letter.txt');
    const other = s.StorageFile.fromFile(new File([], 'a.png'));
    return [
      ['a', file],
      ['a', file],
      ['b', other],
    ].map((entry) => args.fileOpenPickerUI.addFile(...entry));
  });
  expect(results).toEqual(['Added', 'AlreadyAdded', 'NotAllowed']);
  await press('Open');
  expect(await opened()).toBe('Kept');
});

it("launches one app by the other's link, snaps them, and keeps their histories apart", async () => {
  const openPages = () => {
    const frame = new x.Frame();
    for (const name of ['First', 'Second'])
      frame.navigate(
        class extends x.Page {
          title = name;
        },
      );
    x.Window.current.content.children.add(frame);
  };
  const pageOf = (title) => until(title, () => x.Window.current.rootFrame.content.title);
  expect(await act(await frameOf('Editor'), () => c.Launcher.launchUriAsync('notes:open/7'))).toBe(true);
  await logOf('Notes').toBe('Protocol NotRunning');
  await until('Editor', () => document.hidden).toBe(true);
  await press('Snap');
  await until('Notes', () => innerWidth).toBe(320);
  await until('Editor', () => document.hidden).toBe(false);
  for (const title of ['Editor', 'Notes']) await inApp(title, openPages);
  await press('Back');
  await pageOf('Editor').toBe('First');
  await pageOf('Notes').toBe('Second');
  await press('Back');
  await press('Snap');
  await press('Start');
  await tile('Editor').click();
});

it('tilts, shakes and moves the device', async () => {
  const seen = () => until('Editor', () => seen);
  await inApp('Editor', async () => {
    window.seen = {};
    const locator = new d.Geolocator();
    locator.movementThreshold = 1;
    locator.statusChanged.add((_, { status }) => (seen.status = status));
    locator.positionChanged.add((_, { position }) => (seen.latitude = position.coordinate.latitude));
    d.Accelerometer.getDefault().shaken.add(() => (seen.isShaken = true));
    d.SimpleOrientationSensor.getDefault().orientationChanged.add((_, it) => (seen.side = it.orientation));
    d.Gyrometer.getDefault().readingChanged.add(
      (_, { reading: it }) => (seen.turn ||= Math.sign(it.angularVelocityY)),
    );
  });
  await seen().toEqual({ status: 'Ready', latitude: 51.4779, side: 'Faceup', turn: 0 });
  await panel('Devices');
  await page.getByRole('slider', { name: 'Roll' }).press('Home');
  await page.getByRole('spinbutton', { name: 'Latitude' }).fill('10');
  await press('Shake');
  await seen().toMatchObject({
    latitude: 10,
    side: 'Rotated90DegreesCounterclockwise',
    turn: -1,
    isShaken: true,
  });
  await choose('Location', 'Denied');
  await seen().toMatchObject({ status: 'Disabled' });
});

it("has an app hear the other's advertisements and the panel's, until the radio is off", async () => {
  const heard = () => until('Editor', () => [...heard]);
  await inApp('Editor', () => {
    window.heard = new Set();
    const watcher = new d.BluetoothLEAdvertisementWatcher();
    watcher.received.add((_, { advertisement }) => heard.add(advertisement.manufacturerData[0].data.join()));
    watcher.stopped.add((_, { error }) => heard.add(error));
    watcher.start();
  });
  await press('Advertise');
  await heard().toEqual(['18,52']);
  await inApp('Notes', () => {
    const publisher = new d.BluetoothLEAdvertisementPublisher();
    publisher.advertisement.manufacturerData.push(new d.BluetoothLEManufacturerData(76, Uint8Array.of(7)));
    publisher.start();
  });
  await press('Snap');
  await shows('Notes last published 004C: 07');
  await page.getByRole('switch', { name: 'Bluetooth' }).click();
  await heard().toEqual(['18,52', '7', 'RadioNotAvailable']);
  await press('Snap');
});

it("gives the app the device's size, scale, orientation and family, and inspects it", async () => {
  const display = () => {
    const { resolutionScale, currentOrientation } = x.DisplayInformation.getForCurrentView();
    return [
      innerWidth,
      innerHeight,
      resolutionScale,
      currentOrientation,
      x.AnalyticsInfo.versionInfo.deviceFamily,
    ];
  };
  await choose('Device', 'Phone');
  await until('Editor', display).toEqual([360, 640, 300, 2, 'Windows.Mobile']);
  await press('Rotate');
  await until('Editor', display).toEqual([640, 360, 300, 1, 'Windows.Mobile']);

  await panel('Inspector');
  await press('Parts');
  await page.getByRole('treeitem', { name: /Button #Act/ }).click();
  await page.getByRole('textbox', { name: 'Filter properties' }).fill('Content');
  await page.getByLabel('Properties', { exact: true }).getByText('Act', { exact: true }).waitFor();
});

it('refuses an app that is not on this computer, and a third', async () => {
  await panel('App');
  for (const [address, words] of [
    ['javascript:1', 'is no address on this computer'],
    [`${addressOf(1)}other/`, 'at most 2 apps'],
  ]) {
    await page.getByRole('textbox', { name: 'A second app' }).fill(address);
    await press('Install');
    await shows(words);
  }
});

it("leaves the agent out of the app's own tab, and out of a build", async () => {
  expect(await (await fetch(addressOf(0))).text()).not.toContain('simulator');
  const main = "import { mount, TextBlock } from 'xamlet';\nmount(new TextBlock(), document.body);";
  const built = await buildApp(appWith({ 'src/main.ts': main }));
  const files = readdirSync(built, { recursive: true }).filter((name) => /\.(js|html)$/.test(name));
  expect(files.length).toBeGreaterThan(1);
  expect(files.filter((name) => readFileSync(join(built, name), 'utf8').includes('simulator'))).toEqual([]);
});
