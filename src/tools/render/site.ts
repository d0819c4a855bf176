import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isWithin } from '../project/disk.js';
import { unescape } from '../project/package-layout.js';
import type { Project } from '../project/project.js';

/** Nothing listens here: the browser's requests are answered in this process, or refused. */
export const ORIGIN = 'https://xamlet.invalid';

export interface Resource {
  readonly body: Buffer | string;
  readonly headers: Record<string, string>;
}

/** The only kinds of a project's files that the page can read. */
const ASSET_TYPES: Readonly<Record<string, string>> = {
  '.avif': 'image/avif',
  '.bmp': 'image/bmp',
  '.gif': 'image/gif',
  '.ico': 'image/x-icon',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.otf': 'font/otf',
  '.ttc': 'font/collection',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};
const SCRIPT_TYPES = { '.js': 'text/javascript' };

const { resolve } = createRequire(import.meta.url);
const library = fileURLToPath(new URL('../..', import.meta.url));
const pretext = resolve('@chenglou/pretext');
const fonts = dirname(resolve('@fontsource-variable/open-sans/wght.css'));

/** Open Sans answers to these names, ahead of any installed font, so that pictures repeat across machines. */
const STAND_IN_FOR = ['Segoe UI Variable Text', 'Segoe UI'];

/** What the page can fetch: Xamlet itself, the bundled font, and the pictures and fonts of the projects. */
export class Site {
  readonly #assets: string[] = [];
  readonly #projects: Project[] = [];

  /** The address of a file that the XAML names. It keeps the last names, which may tell the picture's scale. */
  publishAsset(file: string): string {
    const tail = file.split(sep).slice(-2).map(encodeURIComponent).join('/');
    return `${ORIGIN}/asset/${indexIn(this.#assets, file)}/${tail}`;
  }

  /** The address of a project's package, for the URIs that only turn up while the page runs. */
  publishProject(project: Project): string {
    return `${ORIGIN}/project/${indexIn(this.#projects, project)}/`;
  }

  /** Undefined for anything that is not to be served. */
  async get(address: string): Promise<Resource | undefined> {
    const { origin, pathname } = new URL(address);
    if (origin !== ORIGIN) return undefined;
    const [, area, ...names] = pathname.split('/');
    const [index, ...inPackage] = names;
    switch (area) {
      case '':
        return indexPage();
      case 'fonts.css':
        return fontFaces();
      case 'files':
        return readUnder(join(fonts, 'files'), names, ASSET_TYPES);
      case 'xamlet':
        return readUnder(library, names, SCRIPT_TYPES);
      case 'pretext':
        return readUnder(dirname(pretext), names, SCRIPT_TYPES);
      case 'asset':
        return read(this.#assets[Number(index)], ASSET_TYPES);
      case 'project':
        return read(this.#projects[Number(index)]?.resolve(`/${inPackage.join('/')}`, ''), ASSET_TYPES);
      default:
        return undefined;
    }
  }
}

function indexIn<T>(list: T[], item: T): number {
  const index = list.indexOf(item);
  return index < 0 ? list.push(item) - 1 : index;
}

function indexPage(): Resource {
  const imports = JSON.stringify({ imports: { '@chenglou/pretext': `/pretext/${basename(pretext)}` } });
  const hash = createHash('sha256').update(imports).digest('base64');
  return {
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': `default-src 'self'; img-src 'self' data:; script-src 'self' 'sha256-${hash}'`,
    },
    body: `<!doctype html>
      <html lang="en">
      <script type="importmap">${imports}</script>
      <link rel="stylesheet" href="/fonts.css">
      <script type="module" src="/xamlet/tools/render/page/main.js"></script>`,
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
  const type = file && types[extname(file).toLowerCase()];
  const body = type && (await readFile(file).catch(() => undefined));
  return body ? { body, headers: { 'content-type': type } } : undefined;
}
