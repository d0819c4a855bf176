import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { outline, type Outline } from '../../markup/outline.js';
import { decodeText } from '../../markup/syntax/decode.js';
import { isWithin } from '../project/disk.js';

/** The XAML files of one run, by absolute path. Many projects may share a file, so its outline is kept. */
export class Sources {
  readonly #given: ReadonlyMap<string, string>;
  readonly #outlines = new Map<string, Outline | undefined>();

  /** `given` has the spelling that the user chose for each file. */
  constructor(given: ReadonlyMap<string, string>) {
    this.#given = given;
  }

  /** The file's name in output. */
  nameOf(file: string): string {
    return this.#given.get(file) ?? (isWithin('.', file) ? relative('.', file) : file);
  }

  /** Throws if the file cannot be read. */
  textOf(file: string): string {
    return decodeText(readFileSync(file));
  }

  outlineOf(file: string): Outline | undefined {
    if (!this.#outlines.has(file)) this.#outlines.set(file, this.#readOutline(file));
    return this.#outlines.get(file);
  }

  #readOutline(file: string): Outline | undefined {
    try {
      return outline(this.textOf(file));
    } catch {
      // The fault is reported when the file itself is compiled.
      return undefined;
    }
  }
}
