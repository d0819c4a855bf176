import { basename, dirname, extname, join, parse, resolve, sep } from 'node:path';
import type { Disk } from '../disk.js';

/**
 * Stands for a value that only a real build would know, such as `$(VCTargetsPath)`. MSBuild would use an empty
 * string, which here would turn `$(Sdk)\**` into a scan of the whole disk.
 */
export const unknown = '\0';

/** Properties that double themselves would otherwise fill the memory. */
const maxLength = 32_768;
const maxNesting = 32;

/** The properties of one project, and the expansion of `$(...)` with the functions that compute paths. */
export class Properties {
  readonly #values = new Map<string, string>();
  readonly #disk: Disk;
  readonly #folder: string;

  constructor(projectFile: string, disk: Disk) {
    this.#disk = disk;
    this.#folder = dirname(projectFile);
    this.set('MSBuildProjectDirectory', this.#folder);
    this.set('MSBuildProjectFullPath', projectFile);
    this.set('MSBuildProjectName', parse(projectFile).name);
    this.set('MSBuildProjectExtension', extname(projectFile));
    this.set('ProjectName', parse(projectFile).name);
    this.set('ProjectDir', this.#folder + sep);
  }

  get(name: string): string | undefined {
    return this.#values.get(name.toLowerCase());
  }

  set(name: string, value: string): void {
    this.#values.set(name.toLowerCase(), value);
  }

  /** Expands text that is written in `file`. */
  expand(text: string, file: string, nesting = 0): string {
    let expanded = '';
    let done = 0;
    for (let start = text.indexOf('$('); start >= 0; start = text.indexOf('$(', done)) {
      const end = closingBracket(text, start + 1);
      if (end < 0 || nesting > maxNesting || expanded.length > maxLength) return unknown;
      expanded +=
        text.slice(done, start) +
        (this.#evaluate(text.slice(start + 2, end).trim(), file, nesting) ?? unknown);
      done = end + 1;
    }
    return expanded + text.slice(done);
  }

  /** The nearest file of this name in a folder or above it. */
  fileAbove(start: string, name: string): string | undefined {
    return this.#above(start, (folder) => this.#disk.locate(join(folder, name), folder));
  }

  #above(start: string, find: (folder: string) => string | undefined): string | undefined {
    for (let folder = start; ; folder = dirname(folder)) {
      const found = find(folder);
      if (found !== undefined || dirname(folder) === folder) return found;
    }
  }

  #evaluate(expression: string, file: string, nesting: number): string | undefined {
    const [, name, list] = /^\[[\w.]+\]::(\w+)\((.*)\)$/s.exec(expression) ?? [];
    if (name === undefined || list === undefined)
      return this.get(expression) ?? this.#derived(expression, file);
    const values = splitArguments(list).map((value) =>
      this.expand(value, file, nesting + 1).replaceAll('\\', '/'),
    );
    return values.some((value) => value.includes(unknown)) ? undefined : this.#call(name, values, file);
  }

  #derived(name: string, file: string): string | undefined {
    switch (name.toLowerCase()) {
      case 'msbuildthisfiledirectory':
        return dirname(file) + sep;
      case 'msbuildthisfilefullpath':
        return file;
      case 'msbuildthisfile':
        return basename(file);
      case 'msbuildthisfilename':
        return parse(file).name;
      case 'solutiondir':
        return this.#above(this.#folder, (folder) =>
          this.#disk.entries(folder).some((entry) => /\.slnx?$/i.test(entry.name)) ? folder + sep : undefined,
        );
      default:
        return undefined;
    }
  }

  #call(name: string, values: readonly string[], file: string): string | undefined {
    const [first = '', second] = values;
    switch (name.toLowerCase()) {
      case 'getdirectorynameoffileabove':
        return this.#above(resolve(this.#folder, first), (folder) =>
          this.#disk.locate(join(folder, second ?? ''), folder) ? folder : undefined,
        );
      case 'getpathoffileabove':
        return this.fileAbove(resolve(this.#folder, second ?? dirname(file)), first);
      case 'normalizepath':
      case 'getfullpath':
        return resolve(this.#folder, ...values);
      case 'normalizedirectory':
        return resolve(this.#folder, ...values) + sep;
      case 'combine':
        return join(...values);
      case 'getdirectoryname':
        return first.replace(/\/[^/]*$/, '');
      case 'ensuretrailingslash':
        return first.replace(/([^/])$/, '$1/');
      default:
        return undefined;
    }
  }
}

function closingBracket(text: string, opening: number): number {
  for (let index = opening, depth = 0; index < text.length; index++) {
    if (text[index] === '(') depth++;
    if (text[index] === ')' && --depth === 0) return index;
  }
  return -1;
}

function splitArguments(list: string): string[] {
  const values: string[] = [];
  let start = 0;
  for (let index = 0; index <= list.length; index++) {
    if (list[index] === '(') index = Math.max(index, closingBracket(list, index));
    if (index < list.length && list[index] !== ',') continue;
    values.push(
      list
        .slice(start, index)
        .trim()
        .replace(/^(['"`])(.*)\1$/s, '$2'),
    );
    start = index + 1;
  }
  return values;
}
