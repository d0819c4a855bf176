#!/usr/bin/env node
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { messageOf } from '../../foundation/guard.js';
import { HELP, UsageError } from './usage.js';

type Command = (args: string[]) => Promise<number> | number;

/** Each is loaded on demand, so that help is shown at once. */
const commands = new Map<string, () => Promise<Command>>([
  ['certify', async () => (await import('./certify-command.js')).certify],
  ['check', async () => (await import('./check.generated.js')).check],
  ['preview', async () => (await import('./preview-command.js')).preview],
  ['lsp', async () => (await import('./lsp-command.js')).lsp],
  ['migrate', async () => (await import('./migrate-command.js')).migrate],
  ['new', async () => (await import('./new-command.js')).create],
  ['render', async () => (await import('./render-command.js')).render],
]);

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (name === 'help' || options.includes('--help') || options.includes('-h')) {
    process.stdout.write(HELP);
    return 0;
  }
  if (options.includes('--version') || options.includes('-v')) {
    console.log((createRequire(import.meta.url)('../../../package.json') as { version: string }).version);
    return 0;
  }
  const load = commands.get(name ?? '');
  if (load) return (await load())(rest);
  const fault = name === undefined ? 'Name a command' : `There is no command "${name}"`;
  throw new UsageError(`${fault}. The commands are: ${[...commands.keys()].join(', ')}.`);
}

// A reader such as `head` may stop early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

// Playwright answers these by closing the browser alone, which would turn every later file into an error.
for (const signal of ['SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const isUsage = error instanceof UsageError;
  console.error(`xamlet: ${messageOf(error)}${isUsage ? '\nRun "xamlet --help" for usage.' : ''}`);
  process.exitCode = isUsage ? 2 : 1;
}
