import { existsSync } from 'node:fs';
import { validateHeaderName, validateHeaderValue } from 'node:http';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { formatDiagnostic } from '../../foundation/diagnostics/diagnostic.js';
import { BuiltApp, PAGE } from '../certify/built-app.js';
import { certifyApp, CHECKS, type Result } from '../certify/certification.js';
import { oneLine } from '../check/formats.js';
import { choose, readOptions, wordsOf } from './options.js';
import { UsageError } from './usage.js';

const FORMATS = {
  text,
  json: (results: readonly Result[]) => results.map((result) => JSON.stringify(result)),
};
const MOST_SECONDS = 600;

/** Runs `xamlet certify`, and gives its exit code. */
export async function certify(args: string[]): Promise<number> {
  const { values, positionals } = readOptions(args, {
    format: { type: 'string', default: 'text' },
    skip: { type: 'string', multiple: true, default: [] },
    startup: { type: 'string', default: '5' },
    suspend: { type: 'string', default: '2' },
    visit: { type: 'string', multiple: true, default: [] },
    header: { type: 'string', multiple: true, default: [] },
  });
  const [folder = 'dist', extra] = positionals;
  if (extra !== undefined) throw new UsageError('Name one folder to certify.');
  const format = choose('format', values.format, FORMATS);
  const checks = Object.fromEntries(CHECKS.map((check) => [check, check]));
  const options = {
    skip: wordsOf(values.skip).map((word) => choose('skip', word, checks)),
    startup: seconds('startup', values.startup),
    suspend: seconds('suspend', values.suspend),
    visit: values.visit.map(addressInApp),
    headers: Object.fromEntries(values.header.map(header)),
  };
  const app = buildIn(folder);

  let browser: Browser | undefined;
  const getBrowser = async () => (browser = await (await import('../browser/launch.js')).launchBrowser());
  const results = await certifyApp(app, options, getBrowser).finally(() => browser?.close());
  process.stdout.write(`${format(results).join('\n')}\n`);
  return results.some(({ status }) => status === 'failed') ? 1 : 0;
}

function buildIn(folder: string): BuiltApp {
  const advice = 'Run "vite build", and name the folder that it makes.';
  if (!existsSync(join(folder, PAGE))) throw new UsageError(`"${folder}" has no ${PAGE}. ${advice}`);
  // Before the folder is listed, since a project's has all its packages.
  if (existsSync(join(folder, 'node_modules')))
    throw new UsageError(`"${folder}" is an app's source. ${advice}`);
  const app = new BuiltApp(folder);
  if (app.scripts.some((script) => /\.tsx?$/.test(script)))
    throw new UsageError(`"${folder}" is an app's source. ${advice}`);
  return app;
}

function seconds(option: string, written: string): number {
  if (Number(written) > 0 && Number(written) <= MOST_SECONDS) return Number(written);
  throw new UsageError(`--${option} is "${written}". Write a number of seconds, up to ${MOST_SECONDS}.`);
}

function addressInApp(written: string): string {
  const base = 'http://app/';
  if (URL.canParse(written, base) && new URL(written, base).href.startsWith(base) && !URL.canParse(written))
    return written;
  throw new UsageError(
    `--visit is "${written}". Write what follows the app's own address, such as "#/Settings".`,
  );
}

function header(written: string): [string, string] {
  const [, name = '', value = ''] = /^([^:]*):(.*)$/s.exec(written) ?? [];
  try {
    validateHeaderName(name.trim());
    validateHeaderValue(name, value);
  } catch {
    throw new UsageError(`--header is "${oneLine(written)}". Write it as "Name: value".`);
  }
  return [name.trim().toLowerCase(), value.trim()];
}

function text(results: readonly Result[]): string[] {
  const lines = results.flatMap(({ check, status, detail, diagnostics }) => [
    `${status.padEnd(8)} ${check.padEnd(14)} ${oneLine(detail)}`.trimEnd(),
    ...diagnostics.map((diagnostic) => `  ${oneLine(formatDiagnostic(diagnostic))}`),
  ]);
  const having = (wanted: string) => `${results.filter(({ status }) => status === wanted).length} ${wanted}`;
  return [...lines, '', `${['passed', 'failed', 'skipped'].map(having).join(', ')}.`];
}
