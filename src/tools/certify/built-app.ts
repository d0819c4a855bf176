import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { type Diagnostic, locate, type Problem } from '../../foundation/diagnostics/diagnostic.js';
import { messageOf } from '../../foundation/guard.js';
import { decodeText } from '../../markup/syntax/decode.js';
import { type PackageRecord, RECORD_FILE, RECORD_VERSION } from '../packaging/package-record.js';
import { unescape } from '../project/package-layout.js';

export const PAGE = 'index.html';

/** The folder that `vite build` has made. Paths are from that folder, with slashes. */
export class BuiltApp {
  readonly paths: ReadonlySet<string>;
  /** The path that it was built to be served at, such as `/notes/`. */
  readonly base: string;
  readonly #folder: string;
  readonly #page: string;

  constructor(folder: string) {
    this.#folder = folder;
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const files = names.filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile());
    this.paths = new Set(files.map((name) => name.replaceAll(sep, '/')).sort());
    this.#page = this.textOf(PAGE).replace(/<!--[^]*?-->/g, '');
    this.base = this.#findBase();
  }

  /** The addresses of the page's scripts, as written. */
  get scripts(): string[] {
    return this.#tags('script').flatMap((tag) => attributeOf(tag, 'src') ?? []);
  }

  /** The web manifest that the page links to, whether or not the file is there. */
  get webManifestPath(): string | undefined {
    const link = this.#tags('link').find((tag) => attributeOf(tag, 'rel')?.toLowerCase() === 'manifest');
    return link && this.pathAt(attributeOf(link, 'href') ?? '', PAGE);
  }

  /** Whether the build should have a record, as it is of an app with a `Package.appxmanifest`. */
  get isPackaged(): boolean {
    return this.paths.has(RECORD_FILE) || this.paths.has('xamlet-splash.css');
  }

  /** @throws {Error} if it is missing, damaged or of a newer Xamlet. */
  readRecord(): PackageRecord {
    const { version, pictures, declared, needs, manifest } = this.jsonOf(RECORD_FILE);
    if (typeof version === 'number' && version > RECORD_VERSION)
      throw new Error(`${RECORD_FILE} has version ${version}, which needs a newer Xamlet.`);
    if (version !== RECORD_VERSION || ![pictures, declared, needs].every(Array.isArray))
      throw new Error(`${RECORD_FILE} is damaged. Build the app again.`);
    return { version, pictures, declared, needs, manifest } as PackageRecord;
  }

  bytesOf(path: string): Buffer {
    return readFileSync(join(this.#folder, path));
  }

  textOf(path: string): string {
    return decodeText(this.bytesOf(path));
  }

  /** @throws {Error} unless the file holds an object. */
  jsonOf(path: string): Record<string, unknown> {
    if (!this.paths.has(path)) throw new Error(`The build lacks ${path}. Build the app again.`);
    try {
      const value: unknown = JSON.parse(this.textOf(path));
      if (typeof value === 'object' && value && !Array.isArray(value))
        return value as Record<string, unknown>;
      throw new Error('It holds no object.');
    } catch (cause) {
      throw new Error(`${path} cannot be read as JSON. ${messageOf(cause)}`, { cause });
    }
  }

  /** The path that an address in the file `from` leads to. One that leads out of the build is given back. */
  pathAt(address: string, from: string): string {
    const root = `http://app${this.base}`;
    const url = URL.canParse(address, root + from) ? new URL(address, root + from) : undefined;
    return url?.href.startsWith(root) ? unescape(url.pathname.slice(this.base.length)) : address;
  }

  /** A problem of a whole file. */
  at(path: string, problem: Problem): Diagnostic {
    return locate(problem, { file: join(this.#folder, path), line: 1, column: 1 });
  }

  #tags(name: string): string[] {
    return this.#page.match(new RegExp(`<${name}\\s[^>]*>`, 'gi')) ?? [];
  }

  /** It is what the page's addresses have before the paths of their files. */
  #findBase(): string {
    const links = this.#tags('link').flatMap((tag) => attributeOf(tag, 'href') ?? []);
    for (const address of [...this.scripts, ...links].filter((written) => /^\/(?!\/)/.test(written))) {
      for (const { index } of address.matchAll(/\//g))
        if (this.paths.has(unescape(address.slice(index + 1)))) return address.slice(0, index + 1);
    }
    return '/';
  }
}

function attributeOf(tag: string, name: string): string | undefined {
  const [, ...forms] =
    new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i').exec(tag) ?? [];
  return forms.find((value) => value !== undefined);
}
