import type { Browser, BrowserContext, Page } from 'playwright-core';
import type { Size } from '../../foundation/geometry.js';
import { within } from '../browser/within.js';
import type { PageResult, RenderJob } from './job.js';
import type { Site } from './site.js';

export interface TabResult extends PageResult {
  readonly png?: Buffer;
}

/** What holds for every picture of a run. */
export interface Display {
  readonly scale: number;
  readonly language: string | undefined;
  readonly theme: RenderJob['theme'];
}

/** Loading Xamlet does not depend on the file, and may be slow on a busy machine. */
const START_LIMIT = 120_000;

/** A page that shows one file after another. After a hang or a crash, a fresh one takes its place. */
export class Tab {
  readonly #browser: Browser;
  readonly #site: Site;
  readonly #display: Display;
  #context: BrowserContext | undefined;
  #page: Page | undefined;

  constructor(browser: Browser, site: Site, display: Display) {
    this.#browser = browser;
    this.#site = site;
    this.#display = display;
  }

  /** Rejects if the page fails, or takes more than `limit` milliseconds. */
  async show(job: RenderJob, size: Size, wantsPicture: boolean, limit: number): Promise<TabResult> {
    try {
      this.#page ??= await this.#open(size);
      const { width, height } = size;
      const now = this.#page.viewportSize();
      if (now?.width !== width || now.height !== height) await this.#page.setViewportSize({ width, height });
      const shown = await within(limit, show(this.#page, job, wantsPicture));
      if (shown) return shown;
      throw new Error(
        `It took more than ${limit / 1000} seconds. Look for a very large list or text, or raise --timeout.`,
      );
    } catch (error) {
      this.#page = undefined;
      await this.#context?.close();
      throw error;
    }
  }

  async #open({ width, height }: Size): Promise<Page> {
    const { scale, language = 'en-US', theme } = this.#display;
    const context = await this.#browser.newContext({
      viewport: { width, height },
      deviceScaleFactor: scale,
      ...(theme === 'HighContrast' && { forcedColors: 'active', colorScheme: 'dark' }),
      locale: language,
      timezoneId: 'UTC',
      serviceWorkers: 'block',
    });
    this.#context = context;
    await context.route(/./, async (route) => {
      const resource = await this.#site.get(route.request().url());
      // The page may have been closed meanwhile.
      await (resource ? route.fulfill(resource) : route.abort()).catch(() => undefined);
    });
    const page = await context.newPage();
    const faults: string[] = [];
    page.once('pageerror', ({ message }) => faults.push(message));
    page.once('requestfailed', (request) => faults.push(`${request.url()} is missing.`));
    await page.goto(this.#site.origin, { timeout: START_LIMIT });
    if (await page.evaluate(() => 'renderJob' in window)) return page;
    throw new Error(`Xamlet did not load in the browser. ${faults.join(' ')}`);
  }
}

async function show(page: Page, job: RenderJob, wantsPicture: boolean): Promise<TabResult> {
  // As text, since Playwright's own encoding of a large object is many times slower.
  const answer = await page.evaluate((text) => window.renderJob(text), JSON.stringify(job));
  const result = JSON.parse(answer) as PageResult;
  return wantsPicture && result.tree
    ? { ...result, png: await page.screenshot({ caret: 'initial' }) }
    : result;
}
