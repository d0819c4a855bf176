/** One browser tab for a test file, showing the built library under a strict content security policy. */
import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchBrowser } from '../../src/tools/browser/launch.js';

const VIEWPORT = { width: 400, height: 300 };
const FONT = '@fontsource-variable/open-sans/files/open-sans-latin-wght-normal.woff2';
const HTML =
  '<!doctype html><html lang="en"><title>Test</title><script type="module" src="/page.js"></script>';

/** Two cameras that Chromium makes up, and its light sensor, which is off unless asked for. Playwright needs the other feature. */
const HARDWARE = [
  '--use-fake-device-for-media-stream=device-count=2,fps=15',
  '--enable-features=CDPScreenshotNewSurface,GenericSensorExtraClasses',
];

/** One for each worker, which ends with it. Each file has a context of its own. */
let sharedBrowser;

/** Serves the bundled `page.js` and one font. Any other path gives the page. */
async function makeServer() {
  const folder = inject('pageFolder');
  const files = new Map();
  for (const name of (await readdir(folder, { recursive: true })).filter((name) => name.endsWith('.js')))
    files.set(`/${name.replaceAll('\\', '/')}`, ['text/javascript', await readFile(join(folder, name))]);
  files.set('/font.woff2', ['font/woff2', await readFile(createRequire(import.meta.url).resolve(FONT))]);
  return createServer(({ url }, response) => {
    const [type, body] = files.get(url) ?? ['text/html', HTML];
    response.writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'" });
    response.end(body);
  });
}

/** What a pointer hits changes with the next frame, which a person always waits for and a script may not. */
function waitsForFrames(page, device, action) {
  const act = device[action].bind(device);
  device[action] = async (...args) => {
    await page.evaluate(() => idle());
    await act(...args);
  };
}

/**
 * Call it at the top of a test file. Functions given to `run` see the globals of `page.js`.
 * An uncaught error or a console error or warning fails the test, unless the test takes it from `problems`.
 */
export function useTab() {
  let server;
  let session;
  const tab = {
    page: undefined,
    problems: [],

    /** Evaluates in the page, and waits until no frame is due. */
    async run(action, argument) {
      await tab.page.evaluate(() => idle());
      const result = await tab.page.evaluate(action, argument);
      await tab.page.evaluate(() => idle());
      return result;
    },
    show: (xaml) => tab.run((xaml) => void show(xaml), xaml),
    until: (condition, argument) =>
      expect.poll(() => tab.run(condition, argument), { timeout: 10_000, interval: 20 }),
    /** What `listen` has logged since the last call. */
    heard: () => tab.run(() => log.splice(0)),

    /** The middle of a named element on the page. */
    middle: (name) =>
      tab.run((name) => {
        const [left, top, width, height] = drawn(ui[name]);
        return [left + width / 2, top + height / 2];
      }, name),
    click: async (name, options) => tab.page.mouse.click(...(await tab.middle(name)), options),
    tap: async (name) => tab.page.touchscreen.tap(...(await tab.middle(name))),
    async press(...keys) {
      for (const key of keys) {
        await tab.page.keyboard.press(key);
        await tab.page.evaluate(() => idle());
      }
    },
    /** Presses Alt until the tips show, as what shows them is fetched at first need. */
    showKeyTips: () =>
      expect
        .poll(() => tab.press('Alt').then(() => tab.page.locator('kbd').count()), { timeout: 10_000 })
        .toBeGreaterThan(0),
    send: (method, parameters) => session.send(method, parameters),
    touch: (type, x, y) =>
      tab.send('Input.dispatchTouchEvent', { type, touchPoints: x === undefined ? [] : [{ x, y }] }),
    /** Drags a finger, and rests it before lifting so that nothing is flung. */
    async swipe([x, y], [dx, dy]) {
      const start = Date.now() / 1000;
      const send = (type, part, delay) =>
        tab.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: type === 'touchEnd' ? [] : [{ x: x + dx * part, y: y + dy * part }],
          timestamp: start + delay,
        });
      await send('touchStart', 0, 0);
      for (const part of [0.25, 0.5, 0.75, 1]) await send('touchMove', part, part / 100);
      await send('touchEnd', 1, 0.2);
    },
    async setScale(deviceScaleFactor) {
      await tab.send('Emulation.setDeviceMetricsOverride', { ...VIEWPORT, deviceScaleFactor, mobile: false });
      // An emulated scale, unlike a real one, reaches media queries only when something else changes them.
      for (const contrast of ['more', null]) await tab.page.emulateMedia({ contrast });
    },

    /** The colours on screen at the points, as `#rrggbb`. */
    async colorsAt(...points) {
      await tab.page.evaluate(() => idle());
      const png = [...(await tab.page.screenshot({ caret: 'initial' }))];
      return tab.page.evaluate(([png, points]) => readColors(png, points), [png, points]);
    },
  };

  beforeAll(async () => {
    server = await makeServer();
    const browser = await (sharedBrowser ??= launchBrowser(HARDWARE));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const page = (tab.page = await browser.newPage({ viewport: VIEWPORT, hasTouch: true }));
    page.on('pageerror', (error) => tab.problems.push(error.stack || error.message));
    page.on(
      'console',
      (message) => /error|warning/.test(message.type()) && tab.problems.push(message.text()),
    );
    waitsForFrames(page, page.mouse, 'click');
    waitsForFrames(page, page.mouse, 'down');
    waitsForFrames(page, page.touchscreen, 'tap');
    session = await page.context().newCDPSession(page);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    expect(tab.problems).toEqual([]);
  });

  afterEach(async () => {
    await tab.page.mouse.move(VIEWPORT.width + 1, 0);
    await tab.run(() => reset());
    expect(tab.problems.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await tab.page?.context().close();
    server?.close();
  });

  return tab;
}
