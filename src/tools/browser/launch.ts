import { chromium, type Browser } from 'playwright-core';
import { installedBrowser, isFile } from './installed.js';

/** There is no browser to run. The message says how to get one. */
export class NoBrowserError extends Error {
  override readonly name = 'NoBrowserError';
}

const quietNetwork = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--no-pings',
];

/** Only the last such switch counts, so this one has to name what Playwright's own does. */
export const unusedFeatures = `--disable-features=${[
  // Every new window would load the pages of an address bar, which costs more than all else that it does.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
  // These use the network unasked.
  'AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch',
  // Playwright cannot follow these.
  'AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,PaintHolding,ThirdPartyStoragePartitioning,msForceBrowserSignIn',
].join()}`;

const repeatablePictures = [
  '--font-render-hinting=none',
  '--force-color-profile=srgb',
  '--disable-lcd-text',
  '--disable-gpu',
];

/**
 * The browser that `XAMLET_BROWSER` names, else the user's Chrome, Edge or Chromium, else Playwright's own.
 * @throws {NoBrowserError} if the variable is set and names no file.
 */
export function findBrowser(): string | undefined {
  // `set NAME="..."` in cmd.exe keeps the quotes.
  const chosen = process.env.XAMLET_BROWSER?.trim().replace(/^"(.*)"$/, '$1');
  if (chosen && !isFile(chosen)) {
    throw new NoBrowserError(
      `XAMLET_BROWSER is "${chosen}", which is not a file. ` +
        'Set it to the full path of the Chrome, Edge or Chromium program, or unset it.',
    );
  }
  return chosen || (installedBrowser(process.platform, process.env) ?? downloadedBrowser());
}

/** Starts a headless browser with an empty profile. The caller closes it. */
export async function launchBrowser(switches: readonly string[] = []): Promise<Browser> {
  const executablePath = findBrowser();
  if (executablePath === undefined) {
    throw new NoBrowserError(
      'No browser was found. Install Chrome, Edge or Chromium, or run "npx playwright-core install chromium". ' +
        'If yours is in an unusual place, set XAMLET_BROWSER to the path of its program.',
    );
  }
  try {
    return await chromium.launch({
      executablePath,
      headless: true,
      args: [...quietNetwork, unusedFeatures, ...repeatablePictures, ...switches],
    });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const fix = 'Set XAMLET_BROWSER to a working Chrome, Edge or Chromium.';
    throw new Error(`The browser at ${executablePath} did not start. ${fix}\n${reason}`, { cause });
  }
}

function downloadedBrowser(): string | undefined {
  try {
    const path = chromium.executablePath();
    return isFile(path) ? path : undefined;
  } catch {
    // Playwright has no build for this platform.
    return undefined;
  }
}
