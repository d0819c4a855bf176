// Installs a folder's dependencies unless those of its lock file are there already. The default is the root.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '..', process.argv[2] ?? '.');
const installed = join(folder, 'node_modules', '.package-lock.json');
const changedAt = (file) => statSync(file).mtimeMs;

if (!existsSync(installed) || changedAt(installed) < changedAt(join(folder, 'package-lock.json'))) {
  console.error('Installing the dependencies. The first time, this takes a minute or so.');
  // Its output goes to stderr, which keeps stdout for what the caller was asked to print.
  const options = { cwd: folder, shell: true, stdio: ['ignore', 2, 2] };
  process.exitCode = spawnSync('npm ci --include=dev --no-audit --no-fund', options).status ?? 1;
}
