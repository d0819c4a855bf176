import { dirname, relative, resolve, sep } from 'node:path';
import { fold, type Disk } from '../disk.js';
import { unescape } from '../package-layout.js';
import { unknown } from './properties.js';

export interface Match {
  readonly file: string;
  /** MSBuild's `%(RecursiveDir)`: the folders under the fixed part of the pattern, with a final slash. */
  readonly recursiveDir: string;
}

const maxFolders = 20_000;

/** The existing paths that a list such as `A.xaml;Views\**\*.xaml` names, from a folder. */
export function matchFiles(list: string, folder: string, disk: Disk): Match[] {
  return list.split(';').flatMap((written) => {
    const pattern = written.trim().replaceAll('\\', '/');
    const known = pattern.replaceAll(unknown, '');
    // An unknown property may be an optional prefix, but never the root of the disk.
    if (known === '' || (pattern.startsWith(unknown) && /^[/*]/.test(known))) return [];

    const wildcard = known.search(/[*?]/);
    const fixedLength = wildcard < 0 ? known.length : known.lastIndexOf('/', wildcard) + 1;
    const fixed = disk.locate(resolve(folder, unescape(known.slice(0, fixedLength))), folder);
    if (fixed === undefined || dirname(fixed) === fixed) return [];
    return wildcard < 0
      ? { file: fixed, recursiveDir: '' }
      : matchUnder(fixed, known.slice(fixedLength), disk);
  });
}

function matchUnder(folder: string, pattern: string, disk: Disk): Match[] {
  // To MSBuild, as to DOS, `*.*` also takes in names with no dot.
  const parts = fold(unescape(pattern))
    .split(/\/+/)
    .map((part) => (part === '*.*' ? '*' : part));
  if (parts.at(-1) === '**') parts.push('*');
  return disk.filesUnder(folder, parts.length === 1 ? 1 : maxFolders).flatMap(({ path }) => {
    const names = relative(folder, path).split(sep);
    if (!matches(parts, names.map(fold), '**', matchesName)) return [];
    return { file: path, recursiveDir: [...names.slice(0, -1), ''].join('/') };
  });
}

function matchesName(pattern: string, name: string): boolean {
  return matches(pattern, name, '*', (wanted, found) => wanted === '?' || wanted === found);
}

/** Matches a sequence in which `star` stands for any run. Going back to just the last star keeps it quadratic. */
function matches(
  pattern: ArrayLike<string>,
  values: ArrayLike<string>,
  star: string,
  fits: (wanted: string, found: string) => boolean,
): boolean {
  let place = 0;
  let retry: { place: number; index: number } | undefined;
  for (let index = 0; index < values.length;) {
    const wanted = pattern[place];
    if (wanted === star) retry = { place: ++place, index };
    else if (wanted !== undefined && fits(wanted, values[index] ?? ''))
      [place, index] = [place + 1, index + 1];
    else if (retry) [place, index] = [retry.place, ++retry.index];
    else return false;
  }
  while (pattern[place] === star) place++;
  return place === pattern.length;
}
