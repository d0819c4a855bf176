import type { BrowserContext, Page } from 'playwright-core';
import { messageOf } from '../../foundation/guard.js';
import { within } from '../browser/within.js';
import { LOBBY } from './build-host.js';
import * as probe from './probe.js';

/** For an answer to get from the page to this process, on top of a deadline that is kept by the page's own clock. */
const ALLOWANCE = 500;
/** An app that never stops moving is looked at as it is by then. */
const TIME_TO_SETTLE = 3000;

/** One run of the app. */
export class AppTab {
  readonly page: Page;
  /** The other origins that the app has asked for in vain. */
  readonly outsiders = new Set<string>();
  readonly #faults: string[] = [];
  readonly #faulted: Promise<undefined>;

  private constructor(page: Page, origin: string) {
    this.page = page;
    this.#faulted = new Promise((resolve) => {
      const note = (fault: string) => resolve(void this.#faults.push(fault));
      page.on('pageerror', (error) => note(`It threw an error: ${messageOf(error)}`));
      page.on('crash', () => note('Its page crashed.'));
      page.on('response', (response) => {
        const isCode = /^(script|stylesheet)$/.test(response.request().resourceType());
        if (isCode && response.status() >= 400) note(`The build lacks ${new URL(response.url()).pathname}.`);
      });
    });
    page.on('request', (request) => {
      const url = new URL(request.url());
      if (/^https?:$/.test(url.protocol) && url.origin !== origin) this.outsiders.add(url.origin);
    });
  }

  static async open(context: BrowserContext, origin: string): Promise<AppTab> {
    const page = await context.newPage();
    // The time that the browser takes to start a process and find its fonts is not the app's.
    await page.goto(origin + LOBBY);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return new AppTab(page, origin);
  }

  /** What has gone wrong since this was last called. */
  takeFaults(): string[] {
    return [...new Set(this.#faults.splice(0))];
  }

  /** The milliseconds until the first window. Undefined if that is past the deadline, or a fault comes first. */
  async start(url: string, deadline: number): Promise<number | undefined> {
    const load = async () => {
      await this.page.goto(url, { waitUntil: 'commit', timeout: 0 });
      return this.#afterRedirects(() => this.page.evaluate(probe.timeShown));
    };
    const shown = load().catch(
      (error) => void this.#faults.push(`It did not load: ${messageOf(error).split('\n')[0]}`),
    );
    const time = await this.timed(deadline, Promise.race([shown, this.#faulted]));
    if (time !== undefined) await this.#settle();
    return time;
  }

  /** The time that the page tells, if it is within the deadline. */
  async timed(deadline: number, work: Promise<number | undefined>): Promise<number | undefined> {
    const time = await within(deadline + ALLOWANCE, work);
    return time !== undefined && time <= deadline ? time : undefined;
  }

  refusedCapabilities(): Promise<string[]> {
    return this.page.evaluate(probe.refusedCapabilities).catch(() => []);
  }

  /** Goes to another address of the app, which may or may not load the page anew. */
  async visit(url: string): Promise<void> {
    await this.page.goto(url, { waitUntil: 'commit' });
    await this.page.evaluate(probe.timeShown);
    await this.#settle();
  }

  async useTheme(colorScheme: 'light' | 'dark'): Promise<void> {
    await this.page.emulateMedia({ colorScheme });
    await this.#settle();
  }

  async #settle(): Promise<void> {
    await within(
      TIME_TO_SETTLE,
      this.#afterRedirects(() => this.page.evaluate(probe.settle)),
    );
  }

  /** An app may load another page of its own as it starts. */
  async #afterRedirects<T>(work: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await work();
      } catch (error) {
        if (this.page.isClosed() || !/context was destroyed/.test(messageOf(error))) throw error;
      }
    }
  }
}
