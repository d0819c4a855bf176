import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { installedBrowser } from './installed.js';
import { findBrowser, launchBrowser, NoBrowserError } from './launch.js';

vi.mock('./installed.js', { spy: true });

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function folderWith(...names) {
  const root = mkdtempSync(join(tmpdir(), 'xamlet-browser-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of names) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), '');
  }
  return root;
}

test('XAMLET_BROWSER comes first, and must name a file', () => {
  const root = folderWith('mine');
  vi.stubEnv('XAMLET_BROWSER', join(root, 'mine'));
  expect(findBrowser()).toBe(join(root, 'mine'));
  vi.stubEnv('XAMLET_BROWSER', root);
  expect(findBrowser).toThrow(`XAMLET_BROWSER is "${root}", which is not a file`);
});

test('PATH comes before the usual places, and Chrome before Chromium', () => {
  const edge = 'Microsoft/Edge/Application/msedge.exe';
  const root = folderWith('a/chromium.exe', 'b/chrome.exe', edge);
  const environment = { PATH: `${root}/a;;${root}/b`, 'PROGRAMFILES(X86)': root };
  expect(installedBrowser('win32', environment)).toBe(join(root, 'b/chrome.exe'));
  expect(installedBrowser('win32', { ...environment, PATH: '' })).toBe(join(root, edge));
});

test("Playwright's browser comes last, and with none the error says how to get one", async () => {
  const root = folderWith('downloaded');
  vi.stubEnv('XAMLET_BROWSER', '');
  vi.mocked(installedBrowser).mockReturnValueOnce(undefined).mockReturnValueOnce(undefined);
  const downloaded = vi.spyOn(chromium, 'executablePath').mockReturnValue(join(root, 'downloaded'));
  expect(findBrowser()).toBe(join(root, 'downloaded'));

  downloaded.mockReturnValue(join(root, 'absent'));
  const error = await launchBrowser().catch((caught) => caught);
  expect(error).toBeInstanceOf(NoBrowserError);
  expect(error.message).toContain('playwright-core install chromium');
});

test('a program that does not start is named', async () => {
  const program = join(folderWith('broken'), 'broken');
  vi.stubEnv('XAMLET_BROWSER', program);
  await expect(launchBrowser()).rejects.toThrow(`The browser at ${program} did not start`);
});

test('the browser lays out a page', async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<div style="width: 42px"></div>');
  expect(await page.evaluate(() => document.querySelector('div').offsetWidth)).toBe(42);
});
