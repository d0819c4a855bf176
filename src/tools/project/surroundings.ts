import { homedir, tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { realPath, type Disk } from './disk.js';

/** A folder that may hold the rest of a file's project, and how many folders under it are worth reading. */
export interface Surrounding {
  readonly folder: string;
  readonly maxFolders: number;
}

/** Nearest first. */
export type Surroundings = readonly [Surrounding, ...Surrounding[]];

/** How many levels up, and how many folders, a search covers where nothing shows a source tree. */
export const nearLevels = 3;
const nearFolders = 200;
const sourceTreeFolders = 20_000;

const boundary = /^(\.git|\.hg|package\.json)$/i;
/** A downloaded archive has no `.git`, but its top still shows. */
const sourceTreeSign = /^(licen[cs]e(\.\w+)?|\.gitignore|directory\.build\.props|global\.json|.*\.slnx?)$/i;

/** Folders that hold unrelated things, whatever lies in them. */
const commonFolders = new Set(
  [homedir(), dirname(homedir()), tmpdir(), '/tmp', '/var/tmp'].flatMap((path) => [path, realPath(path)]),
);

/** A folder and those above it, up to its package or repository, and never as far as a common folder. */
export function surroundingsOf(start: string, disk: Disk): Surroundings {
  const holds = (folder: string, pattern: RegExp) =>
    disk.entries(folder).some(({ name }) => pattern.test(name));
  const folders: string[] = [];
  for (let folder = start; !isCommon(folder); folder = dirname(folder)) {
    folders.push(folder);
    if (holds(folder, boundary)) break;
  }
  const top = folders.findLastIndex((folder) => holds(folder, boundary) || holds(folder, sourceTreeSign));
  const [own, ...above] = folders.map((folder, level) => {
    if (level <= top) return { folder, maxFolders: sourceTreeFolders };
    return { folder, maxFolders: level <= nearLevels ? nearFolders : 1 };
  });
  return [own ?? { folder: start, maxFolders: 1 }, ...above];
}

function isCommon(folder: string): boolean {
  return commonFolders.has(folder) || dirname(folder) === folder;
}
