import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../dist/tools/browser/launch.js';
import { BuiltApp } from '../dist/tools/certify/built-app.js';
import { certifyApp, CHECKS } from '../dist/tools/certify/certification.js';
import { folderWith, scratch, xamlet } from './support/cli.js';
import { manifest, png } from './support/manifest.js';
import { appWith, svg } from './support/scratch-app.js';
import { buildForProduction } from './support/static-app.js';

/** A copy of the build sets `fault` in its page, which is the one file that the service worker lets a host change. */
const MAIN = `
import { Application, Button, Window } from 'xamlet';
import { KnownFolders } from 'xamlet/storage';
import { CurrentApp, CurrentAppSimulator } from 'xamlet/store';

const store = import.meta.env.DEV ? CurrentAppSimulator : CurrentApp;
const fault = document.documentElement.dataset.fault ?? '';

class App extends Application {
  onLaunched() {
    this.suspending.add((_, { suspendingOperation }) => {
      const deferral = suspendingOperation.getDeferral();
      if (!fault.includes('deferral')) setTimeout(() => deferral.complete());
    });
    if (fault.includes('crash') || (fault.includes('online') && !navigator.onLine)) throw new Error('No data');
    if (fault.startsWith('http')) fetch(fault, { mode: 'no-cors' }).catch(() => {});
    if (fault.includes('library')) KnownFolders.getFolderAsync(['Music', 'Library'].join('')).catch(() => {});
    const content = fault.includes('unnamed') ? null : KnownFolders.picturesLibrary.name + store.appId;
    Window.current.content = Object.assign(new Button(), { content, width: 200, height: 40 });
    if (!fault.includes('inactive')) Window.current.activate();
  }
}
Application.start(App);
`;

const outDir = join(scratch, 'built');
let browser;

beforeAll(async () => {
  const config = appWith({
    'src/main.ts': MAIN,
    'Package.appxmanifest': manifest({
      visual: 'Description="Notes" Square150x150Logo="Assets\\Tile.png"',
      capabilities: '<Capability Name="picturesLibrary"/>',
    }).replace('Splash.png', 'Splash.svg'),
    'Assets/Logo.png': png(44),
    'Assets/Tile.scale-400.png': png(600),
    'Assets/Splash.svg': svg(620, 300),
  });
  [browser] = await Promise.all([
    launchBrowser(),
    buildForProduction({ ...config, base: '/app/', build: { outDir } }),
  ]);
  return () => browser.close();
});

function copyWith(fault = '', edits = {}) {
  const folder = mkdtempSync(join(scratch, 'copy-'));
  cpSync(outDir, folder, { recursive: true });
  const all = { 'index.html': (page) => page.replace('<html', `<html data-fault="${fault}"`), ...edits };
  for (const [path, edit] of Object.entries(all))
    writeFileSync(join(folder, path), edit(readFileSync(join(folder, path), 'utf8')));
  return folder;
}

/** The errors of these checks. No deadline is near, unless a test sets it. */
async function errorsOf(folder, checks, options = {}) {
  const skip = CHECKS.filter((check) => !checks.includes(check));
  const settings = { skip, startup: 50, suspend: 50, visit: [], headers: {}, ...options };
  const results = await certifyApp(new BuiltApp(folder), settings, async () => browser);
  return results
    .filter(({ status }) => status === 'failed')
    .flatMap(({ check, diagnostics }) =>
      diagnostics.map(({ code, message }) => `${check} ${code}: ${message}`),
    );
}

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const script = () => `assets/${readdirSync(join(outDir, 'assets')).find((name) => name.startsWith('index'))}`;
const WITHOUT_BROWSER = ['--skip', 'startup,accessibility,suspend,offline'];

it('passes a sound app on every check, under a strict CSP, and lets it reach no other server', async () => {
  const requests = [];
  const other = createServer((request, response) => response.end(void requests.push(request.url)));
  await new Promise((resolve) => other.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void other.close());
  const address = `http://127.0.0.1:${other.address().port}`;
  const policy = `Content-Security-Policy: default-src 'self' ${address}`;
  const args = ['--format', 'json', '--startup', '50', '--suspend', '50', '--header', policy];
  const { code, stdout } = await xamlet(scratch, ['certify', copyWith(address), ...args]);
  const results = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(results).toMatchObject(CHECKS.map((check) => ({ check, status: 'passed', diagnostics: [] })));
  expect([code, requests, results[3].detail]).toEqual([
    0,
    [],
    expect.stringContaining(`refused to ${address}`),
  ]);
});

it('fails a picture of the wrong size at its line, and an undeclared capability in minified code', async () => {
  const folder = copyWith('', {
    'Assets/Logo.png': () => png(48),
    'xamlet-package.json': (text) => JSON.stringify({ ...JSON.parse(text), declared: [] }),
  });
  const { code, stdout } = await xamlet(scratch, ['certify', folder, ...WITHOUT_BROWSER]);
  expect(stdout).toMatch(
    /^ {2}Package\.appxmanifest:7:\d+: error bad-picture: .* is 48x48, where 44x44 is wanted/m,
  );
  expect(stdout).toMatch(/index-.*\.js:1:1: error undeclared-capability: .* capability picturesLibrary\./);
  expect([code, stdout]).toEqual([1, expect.stringContaining('1 passed, 2 failed, 4 skipped.')]);
});

it.each([
  ['shell/protocol.js', 'HELLO', 'the simulator or its agent'],
  ['store.js', 'CurrentAppSimulator', 'CurrentAppSimulator'],
])('fails a build that has from %s its %s, minified', async (file, name, part) => {
  const { rolldown } = await import('rolldown');
  const source = JSON.stringify(join(import.meta.dirname, '../dist', file));
  const bundle = await rolldown({
    input: join(folderWith({ 'a.js': `export { ${name} } from ${source};` }), 'a.js'),
  });
  const { output } = await bundle.generate({ minify: true });
  const folder = copyWith('', { [script()]: (code) => code + output.map((chunk) => chunk.code).join('') });
  expect(await errorsOf(folder, ['simulator'])).toEqual(
    matching(`simulator-in-build: The build has ${part} in it`),
  );
});

it('fails an unnamed button, a refused capability, an unfinished deferral and a start that needs the network', async () => {
  expect(await errorsOf(copyWith('unnamed library deferral online'), CHECKS, { suspend: 0.1 })).toEqual(
    matching(
      /^capabilities undeclared-capability: .* musicLibrary\./,
      /^accessibility inaccessible: The button at \d+,\d+ .* first screen\. Give it an AutomationProperties.Name/,
      /^suspend slow-suspend: .* within 0.1 s/,
      /^offline not-offline: .* No data/,
    ),
  );
});

it('fails an app that never activates its window, even if that check is skipped', async () => {
  expect(await errorsOf(copyWith('inactive'), ['suspend'], { startup: 0.1 })).toEqual(
    matching(/^startup slow-start/),
  );
});

it('names the error or the missing script that stops the start', async () => {
  expect(await errorsOf(copyWith('crash'), ['startup'])).toEqual(matching(/start-failed: .* No data/));
  const folder = copyWith();
  rmSync(join(folder, script()));
  expect(await errorsOf(folder, ['startup'])).toContainEqual(
    expect.stringMatching(/lacks \/app\/assets\/index/),
  );
});

it('fails offline when a file has changed since the build', async () => {
  const folder = copyWith('', { [script()]: (code) => `${code}\n` });
  expect(await errorsOf(folder, ['offline'])).toEqual(matching(/not-offline: .* failed to install/));
});

it('passes the feed reader', async () => {
  const [root, outDir] = [join(import.meta.dirname, '../examples/feed-reader'), join(scratch, 'feed-reader')];
  await buildForProduction({ root, logLevel: 'silent', build: { outDir } });
  expect(await errorsOf(outDir, CHECKS)).toEqual([]);
});

it('only warns of a site with no manifest', async () => {
  const folder = folderWith({ 'dist/index.html': '<title>Site</title>' });
  const { code, stdout } = await xamlet(folder, ['certify', ...WITHOUT_BROWSER]);
  expect([code, stdout]).toEqual([0, expect.stringContaining('warning no-manifest')]);
});

it('refuses wrong usage with exit code 2', async () => {
  const source = folderWith({ 'index.html': '<script src="/src/main.ts"></script>' });
  const cases = [
    [[], '"dist" has no index.html'],
    [[source], "is an app's source"],
    [[outDir, '--visit', '//other.example'], '--visit is "//other.example"'],
  ];
  for (const [args, message] of cases)
    expect(await xamlet(scratch, ['certify', ...args])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
});
