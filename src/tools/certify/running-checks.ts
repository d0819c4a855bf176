import type { Browser, BrowserContext } from 'playwright-core';
import { STEP_BEGUN, STEP_ENDED } from '../../app/lifecycle/lifecycle.js';
import * as say from '../../foundation/diagnostics/catalogue.js';
import type { Problem } from '../../foundation/diagnostics/diagnostic.js';
import { within } from '../browser/within.js';
import { checkAccessibility } from './accessibility-check.js';
import { AppTab } from './app-tab.js';
import { BuildHost } from './build-host.js';
import { type BuiltApp, PAGE } from './built-app.js';
import { NO_MANIFEST, type Outcome, skipped } from './outcome.js';
import * as probe from './probe.js';

export interface RunOptions {
  /** The deadlines, in seconds. */
  readonly startup: number;
  readonly suspend: number;
  /** More screens to check for accessibility, by addresses that start from the app's own. */
  readonly visit: readonly string[];
  readonly headers: Readonly<Record<string, string>>;
}

/** For work that has no deadline of its own. */
const PATIENCE = 120_000;
/** For a question to a page that may be stuck. */
const TIME_TO_ANSWER = 2000;

const took = (milliseconds: number | undefined, deadline: number) =>
  milliseconds === undefined ? '' : `${(milliseconds / 1000).toFixed(2)} s of ${deadline} s.`;

/** The checks that run the app, in a profile of its own. `startup` comes first, and `offline` last. */
export class RunningChecks {
  hasStarted = false;
  readonly #app: BuiltApp;
  readonly #options: RunOptions;
  readonly #host: BuildHost;
  readonly #context: BrowserContext;
  readonly #tab: AppTab;
  #refused: readonly string[] = [];
  #workerFault: Promise<string | null> | undefined;

  private constructor(app: BuiltApp, options: RunOptions, host: BuildHost, tab: AppTab) {
    this.#app = app;
    this.#options = options;
    this.#host = host;
    this.#context = tab.page.context();
    this.#tab = tab;
  }

  /** The caller closes it. */
  static async open(app: BuiltApp, browser: Browser, options: RunOptions): Promise<RunningChecks> {
    const host = new BuildHost(app, options.headers);
    await host.listen();
    try {
      // Without this bypass list, a browser goes straight to the other ports of this computer.
      const proxy = { server: host.origin, bypass: '<-loopback>' };
      const context = await browser.newContext({ proxy, viewport: { width: 1366, height: 768 } });
      await context.addInitScript(probe.installProbe);
      return new RunningChecks(app, options, host, await AppTab.open(context, host.origin));
    } catch (error) {
      host.close();
      throw error;
    }
  }

  /** The capabilities that the app asked for in vain as it started. */
  get refused(): readonly string[] {
    return this.#refused;
  }

  async close(): Promise<void> {
    this.#host.close();
    await this.#context.close();
  }

  async startup(): Promise<Outcome> {
    const { startup: seconds } = this.#options;
    const time = await this.#tab.start(this.#host.url, seconds * 1000);
    this.hasStarted = time !== undefined;
    const problems = this.#tab.takeFaults().map((cause) => say.startFailed({ cause }));
    const isSlow = !this.hasStarted && problems.length === 0;
    this.#refused = (await within(TIME_TO_ANSWER, this.#tab.refusedCapabilities())) ?? [];
    const outsiders = [...this.#tab.outsiders].join(', ');
    const detail = `${took(time, seconds)} ${outsiders && `Requests were refused to ${outsiders}.`}`.trim();
    return this.#outcome(detail, isSlow ? [say.slowStart({ seconds: String(seconds) })] : problems);
  }

  async accessibility(): Promise<Outcome> {
    const others = this.#options.visit.map((address) => new URL(address, this.#host.url));
    const outcome = await within(
      PATIENCE * (others.length + 1),
      checkAccessibility(this.#app, this.#tab, others),
    );
    if (!outcome) throw new Error('The app stopped answering.');
    return outcome;
  }

  async suspend(): Promise<Outcome> {
    const { suspend: seconds } = this.#options;
    // A page that hangs as it suspends could not tell afterwards.
    await this.#waitForWorker();
    this.#tab.takeFaults();
    const suspending = this.#tab.page.evaluate(probe.suspend, [STEP_BEGUN, STEP_ENDED] as const);
    const time = await this.#tab.timed(seconds * 1000, suspending);
    const problems = this.#tab.takeFaults().map((cause) => say.suspendFailed({ cause }));
    if (time === undefined) problems.push(say.slowSuspend({ seconds: String(seconds) }));
    return this.#outcome(took(time, seconds), problems);
  }

  async offline(): Promise<Outcome> {
    if (!this.#app.isPackaged && this.#app.webManifestPath === undefined) return skipped(NO_MANIFEST);
    const { startup: seconds } = this.#options;
    const fault = await this.#waitForWorker();
    if (fault) return this.#outcome('', [say.notOffline({ cause: fault })]);
    await this.#tab.page.close();
    const tab = await AppTab.open(this.#context, this.#host.origin);
    this.#host.isOffline = true;
    await this.#context.setOffline(true);
    const time = await tab.start(this.#host.url, seconds * 1000);
    const causes = tab.takeFaults();
    if (time === undefined && causes.length === 0) causes.push(`It showed no window within ${seconds} s.`);
    return this.#outcome(
      took(time, seconds),
      causes.map((cause) => say.notOffline({ cause })),
    );
  }

  #waitForWorker(): Promise<string | null> {
    return (this.#workerFault ??= within(PATIENCE, this.#tab.page.evaluate(probe.workerFault)).then(
      (fault) => (fault === undefined ? 'Its service worker never finished installing.' : fault),
    ));
  }

  #outcome(detail: string, problems: readonly Problem[]): Outcome {
    return { detail, diagnostics: problems.map((problem) => this.#app.at(PAGE, problem)) };
  }
}
