import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ASSET_TYPES } from '../project/asset-types.js';
import { isWithin, realPath } from '../project/disk.js';
import { unescape } from '../project/package-layout.js';
import type { Project } from '../project/project.js';
import { folderCost } from '../project/qualifiers.js';

/** That of `render`. Nothing listens here: the browser's requests are answered in this process, or refused. */
export const ORIGIN = 'https://xamlet.invalid';

export interface Resource {
  readonly body: Buffer | string;
  readonly headers: Record<string, string>;
}

const SCRIPT_TYPES = { '.js': 'text/javascript' };

const { resolve } = createRequire(import.meta.url);
const bundles = fileURLToPath(new URL('../pages', import.meta.url));
const fonts = dirname(resolve('@fontsource-variable/open-sans/wght.css'));

/** Open Sans answers to these names, ahead of any installed font, so that pictures repeat across machines. */
const STAND_IN_FOR = ['Segoe UI Variable Text', 'Segoe UI'];

/** What the page can fetch: Xamlet itself, the bundled font, and the pictures and fonts of the projects. */
export class Site {
  readonly origin: string;
  readonly #pages: ReadonlyMap<string, string>;
  readonly #assets: string[] = [];
  readonly #projects: Project[] = [];

  /** `pages` maps the name in each page's address to that of its bundle. */
  constructor(origin: string, pages: Readonly<Record<string, string>>) {
    this.origin = origin;
    this.#pages = new Map(Object.entries(pages));
  }

  /** The address of a file that the XAML names. It keeps the names that may tell the picture's scale. */
  publishAsset(file: string): string {
    const names = [
      ...dirname(file)
        .split(sep)
        .filter((name) => folderCost(name) !== undefined),
      basename(file),
    ];
    const tail = names.map(encodeURIComponent).join('/');
    return `${this.origin}/asset/${indexIn(this.#assets, file)}/${tail}`;
  }

  /** The address of a project's package, for the URIs that only turn up while the page runs. */
  publishProject(project: Project): string {
    return `${this.origin}/project/${indexIn(this.#projects, project)}/`;
  }

  /** Undefined for anything that is not to be served. */
  async get(address: string): Promise<Resource | undefined> {
    const { origin, pathname } = new URL(address);
    if (origin !== this.origin) return undefined;
    const [, area = '', ...names] = pathname.split('/');
    const [index, ...inPackage] = names;
    const bundle = names.length === 0 ? this.#pages.get(area) : undefined;
    if (bundle) return pageFor(bundle);
    switch (area) {
      case 'fonts.css':
        return fontFaces();
      case 'files':
        return readUnder(join(fonts, 'files'), names, ASSET_TYPES);
      case 'xamlet':
        return readUnder(bundles, names, SCRIPT_TYPES);
      case 'asset':
        return read(this.#assets[Number(index)], ASSET_TYPES);
      case 'project':
        return read(packagedFile(this.#projects[Number(index)], inPackage), ASSET_TYPES);
      default:
        return undefined;
    }
  }
}

function indexIn<T>(list: T[], item: T): number {
  const index = list.indexOf(item);
  return index < 0 ? list.push(item) - 1 : index;
}

/** Markup with no app around it may name pictures in the folders above, but those are not its package. */
function packagedFile(project: Project | undefined, names: readonly string[]): string | undefined {
  const file = project?.resolve(`/${names.join('/')}`, '');
  return project && file && (project.appFile || isWithin(project.root, file)) ? file : undefined;
}

function pageFor(bundle: string): Resource {
  return {
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': `default-src 'self'; img-src 'self' data:; frame-ancestors 'self'`,
    },
    body: `<!doctype html>
      <html lang="en">
      <title>Xamlet</title>
      <link rel="icon" href="data:,">
      <link rel="stylesheet" href="/fonts.css">
      <script type="module" src="/xamlet/${bundle}.generated.js"></script>`,
  };
}

async function fontFaces(): Promise<Resource> {
  const sheets = await Promise.all(
    ['wght.css', 'wght-italic.css'].map((name) => readFile(join(fonts, name), 'utf8')),
  );
  const faces = STAND_IN_FOR.map((family) => sheets.join('').replaceAll('Open Sans Variable', family));
  return { headers: { 'content-type': 'text/css' }, body: faces.join('') };
}

function readUnder(
  folder: string,
  names: string[],
  types: typeof ASSET_TYPES,
): Promise<Resource | undefined> {
  const file = join(folder, ...names.map(unescape));
  return read(isWithin(folder, file) ? file : undefined, types);
}

async function read(file: string | undefined, types: typeof ASSET_TYPES): Promise<Resource | undefined> {
  // By what a link leads to, so that one named as a picture opens no other kind of file.
  const type = file && types[extname(realPath(file)).toLowerCase()];
  const body = type && (await readFile(file).catch(() => undefined));
  // An SVG that is opened on its own could otherwise run a script.
  const policy = types === ASSET_TYPES && { 'content-security-policy': 'sandbox' };
  return body ? { body, headers: { 'content-type': type, ...policy } } : undefined;
}
