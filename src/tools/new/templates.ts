import { readFileSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pascalCase } from '../../foundation/names.js';
import { Disk } from '../project/disk.js';
import { ownSource } from './own-source.js';
import type { NewFiles } from './write-new.js';

const PACKAGE = join(fileURLToPath(import.meta.url), '..', '..', '..', '..');
/** The app's name in the templates' files. */
const PLACEHOLDER = 'Starter';

/** The folders of `templates` that make up each, laid one over another. */
export const TEMPLATES = {
  blank: ['app', 'blank'],
  navigation: ['app', 'navigation'],
  'list-detail': ['app', 'list-detail'],
} as const;

/** The files for an app in `folder`, named after it: what every app has, and then these layers. */
export function appFiles(folder: string, layers: readonly string[]): NewFiles {
  const words =
    basename(resolve(folder))
      .normalize()
      .match(/[\p{L}\p{Nd}]+/gu) ?? [];
  const name = words
    .map(pascalCase)
    .join('')
    .replace(/^(?=\p{Nd}|$|(Windows|Microsoft|System)$)/u, 'My');
  const files: NewFiles = new Map([
    ['package.json', packageJson(words)],
    // npm would leave a file of this name out of the package.
    ['.gitignore', 'node_modules/\ndist/\n*.xaml.d.ts\n'],
  ]);
  for (const layer of ['base', ...layers]) {
    const root = join(PACKAGE, 'templates', layer);
    for (const { path } of new Disk().filesUnder(root))
      files.set(
        relative(root, path).replaceAll(sep, '/'),
        readFileSync(path, 'utf8').replaceAll(PLACEHOLDER, name),
      );
  }
  return files;
}

function packageJson(words: readonly string[]): string {
  const { version, devDependencies } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8')) as {
    version: string;
    devDependencies: Record<'typescript' | 'vite', string>;
  };
  const plain = words.map((word) =>
    word
      .normalize('NFD')
      .toLowerCase()
      .replace(/[^a-z\d]/g, ''),
  );
  const manifest = {
    name: plain.filter(Boolean).join('-') || 'app',
    private: true,
    type: 'module',
    scripts: {
      start: 'vite',
      build: 'vite build',
      preview: 'vite preview',
      check: 'xamlet check src && tsc',
      certify: 'vite build && xamlet certify',
    },
    dependencies: { xamlet: ownSource(PACKAGE, version) },
    devDependencies: { typescript: devDependencies.typescript, vite: devDependencies.vite },
  };
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}
