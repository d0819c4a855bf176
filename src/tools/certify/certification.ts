import type { Browser } from 'playwright-core';
import { checkFailed } from '../../foundation/diagnostics/catalogue.js';
import type { Diagnostic } from '../../foundation/diagnostics/diagnostic.js';
import { messageOf } from '../../foundation/guard.js';
import { type BuiltApp, PAGE } from './built-app.js';
import { checkCapabilities } from './capabilities-check.js';
import { checkManifest } from './manifest-check.js';
import { type Outcome, skipped } from './outcome.js';
import { RunningChecks, type RunOptions } from './running-checks.js';
import { checkSimulator } from './simulator-check.js';

/** In the order that they must run in. */
const RUNNING = ['startup', 'accessibility', 'suspend', 'offline'] as const;
export const CHECKS = ['manifest', 'capabilities', 'simulator', ...RUNNING] as const;
export type Check = (typeof CHECKS)[number];

export interface CertifyOptions extends RunOptions {
  readonly skip: readonly Check[];
}

export interface Result {
  readonly check: Check;
  readonly status: 'passed' | 'failed' | 'skipped';
  readonly detail: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Gives a result for every check. It asks for a browser only if one of them needs it. */
export async function certifyApp(
  app: BuiltApp,
  options: CertifyOptions,
  getBrowser: () => Promise<Browser>,
): Promise<Result[]> {
  const outcomes = new Map<Check, Outcome>();
  const isWanted = (check: Check) => !options.skip.includes(check);
  const run = async (check: Check, work: () => Outcome | Promise<Outcome>) => {
    if (isWanted(check)) outcomes.set(check, await attempt(app, work));
  };

  const running = RUNNING.some(isWanted)
    ? await RunningChecks.open(app, await getBrowser(), options)
    : undefined;
  if (running) {
    try {
      const start = await attempt(app, () => running.startup());
      // The other checks cannot pass by default because the start is not judged.
      if (isWanted('startup') || !running.hasStarted) outcomes.set('startup', start);
      for (const check of RUNNING.slice(1))
        await run(check, () => (running.hasStarted ? running[check]() : skipped('The app did not start.')));
    } finally {
      await running.close();
    }
  }
  await run('manifest', () => checkManifest(app));
  await run('capabilities', () => checkCapabilities(app, new Set(running?.refused)));
  await run('simulator', () => checkSimulator(app));
  return CHECKS.map((check) => resultOf(check, outcomes.get(check) ?? skipped('Left out by --skip.')));
}

/** A check that cannot be made fails, and the others go on. */
async function attempt(app: BuiltApp, work: () => Outcome | Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    return { detail: '', diagnostics: [app.at(PAGE, checkFailed({ cause: messageOf(error) }))] };
  }
}

function resultOf(check: Check, { detail, diagnostics, isSkipped }: Outcome): Result {
  const hasFailed = diagnostics.some(({ severity }) => severity === 'error');
  return { check, status: hasFailed ? 'failed' : isSkipped ? 'skipped' : 'passed', detail, diagnostics };
}
