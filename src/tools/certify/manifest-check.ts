/** The web manifest, which browsers and stores read, and the pictures that `Package.appxmanifest` names. */
import * as say from '../../foundation/diagnostics/catalogue.js';
import { type Diagnostic, locate, type Problem } from '../../foundation/diagnostics/diagnostic.js';
import { messageOf } from '../../foundation/guard.js';
import { count } from '../check/formats.js';
import type { NamedPicture } from '../packaging/appx-manifest.js';
import { jpegSize, type PixelSize, pngSize } from '../packaging/picture-size.js';
import { LEAST_TO_INSTALL } from '../packaging/web-package.js';
import { splitQualifiers } from '../project/qualifiers.js';
import { type BuiltApp, PAGE } from './built-app.js';
import { NO_MANIFEST, type Outcome, skipped } from './outcome.js';

/** These limits are those of Windows' manifest schema and of its certification kit. */
const LONGEST = { name: 256, short_name: 40, description: 2048 };
const BYTE_LIMIT = 204_800;
const STORE_ICON = 512;

type Json = Readonly<Record<string, unknown>>;

export function checkManifest(app: BuiltApp): Outcome {
  const path = app.webManifestPath;
  if (path === undefined && !app.isPackaged) return skipped(NO_MANIFEST, app.at(PAGE, say.noManifest({})));
  const record = app.isPackaged ? app.readRecord() : undefined;
  const ofPictures = (record?.pictures ?? []).flatMap(({ line, column, ...picture }) =>
    pictureProblems(app, picture).map((problem) =>
      locate(problem, { file: record?.manifest ?? '', line, column }),
    ),
  );
  const files = new Set(record?.pictures.flatMap((picture) => picture.files));
  const detail = record ? `${count(files.size, 'picture')}.` : 'Only a web manifest.';
  return { detail, diagnostics: [...checkWebManifest(app, path), ...ofPictures] };
}

function checkWebManifest(app: BuiltApp, path: string | undefined): Diagnostic[] {
  if (path === undefined)
    return [
      app.at(PAGE, say.badManifest({ cause: 'The page has no link to its manifest. Build the app again.' })),
    ];
  let manifest: Json;
  try {
    manifest = app.jsonOf(path);
  } catch (error) {
    return [app.at(path, say.badManifest({ cause: messageOf(error) }))];
  }
  const causes = [...textFaults(manifest), ...launchFaults(manifest, app, path)];
  return [
    ...causes.map((cause) => say.badManifest({ cause })),
    ...iconProblems(manifest, app, path),
    ...(manifest.description ? [] : [say.storeAdvice({ lack: 'a Description' })]),
  ].map((problem) => app.at(path, problem));
}

function* textFaults(manifest: Json): Iterable<string> {
  if (typeof manifest.name !== 'string' || !manifest.name.trim())
    yield 'The app has no name. Give it a DisplayName.';
  for (const [member, longest] of Object.entries(LONGEST)) {
    const texts = [manifest[member], ...Object.values((manifest[`${member}_localized`] ?? {}) as Json)];
    const length = Math.max(...texts.map((text) => (typeof text === 'string' ? text.length : 0)));
    if (length > longest) yield `The ${member} has ${length} characters. Shorten it to ${longest}.`;
  }
}

function* launchFaults({ display, start_url: start }: Json, app: BuiltApp, from: string): Iterable<string> {
  if (display !== 'standalone' && display !== 'fullscreen' && display !== 'minimal-ui')
    yield 'A browser installs only an app whose display is standalone, fullscreen or minimal-ui. Set one.';
  if (typeof start !== 'string') yield 'There is no start_url. Set it to "./".';
  else if (!app.paths.has(app.pathAt(start, from).replace(/(^|\/)$/, `$1${PAGE}`)))
    yield `The start_url "${start}" is no page of the build. Set it to "./".`;
}

function* iconProblems({ icons }: Json, app: BuiltApp, from: string): Iterable<Problem> {
  const sides = [];
  for (const icon of Array.isArray(icons) ? (icons as (Json | null)[]) : []) {
    const picture = app.pathAt(String(icon?.src), from);
    if (!app.paths.has(picture)) {
      yield say.badPicture({ picture, cause: 'is an icon, and is not in the build. Add it.' });
      continue;
    }
    const stated = typeof icon?.sizes === 'string' ? icon.sizes.toLowerCase() : '';
    const size = pngSize(app.bytesOf(picture));
    if (size && !stated.split(/\s+/).includes(nameOf(size)))
      yield say.badPicture({
        picture,
        cause: `is ${nameOf(size)}, but its sizes are "${stated}". Correct one.`,
      });
    sides.push(isSvg(app, picture) ? Infinity : size?.width === size?.height ? (size?.width ?? 0) : 0);
  }
  if (!sides.some((side) => side >= LEAST_TO_INSTALL))
    yield { ...say.smallLogos({ size: String(LEAST_TO_INSTALL) }), severity: 'error' };
  else if (!sides.some((side) => side >= STORE_ICON && side < Infinity))
    yield say.storeAdvice({
      lack: `a square PNG logo of ${STORE_ICON} pixels or more, such as Square150x150Logo at scale-400`,
    });
}

function pictureProblems(
  app: BuiltApp,
  { value, files, ...wanted }: Omit<NamedPicture, 'line' | 'column'> & { files: readonly string[] },
): Problem[] {
  return (files.length > 0 ? files : [value]).flatMap((picture) =>
    pictureFaults(app, picture, wanted).map((cause) => say.badPicture({ picture, cause })),
  );
}

function pictureFaults(app: BuiltApp, path: string, unscaled: PixelSize): string[] {
  if (!app.paths.has(path)) return ['is not in the build. Add it, or correct its path.'];
  const bytes = app.bytesOf(path);
  return [
    bytes.length >= BYTE_LIMIT ? `has ${bytes.length} bytes. Make it smaller than ${BYTE_LIMIT}.` : undefined,
    isSvg(app, path) ? undefined : sizeFault(path, pngSize(bytes) ?? jpegSize(bytes), unscaled),
  ].filter((fault) => fault !== undefined);
}

function sizeFault(path: string, size: PixelSize | undefined, unscaled: PixelSize): string | undefined {
  if (!size) return 'is no PNG, JPEG or SVG. Save it as one.';
  const { scale, targetsize } = splitQualifiers(path.split('/'), ['scale', 'targetsize']).qualifiers;
  if (scale && targetsize) return 'has both a scale and a targetsize in its name. Keep one.';
  const scaled = (length: number) => Number(targetsize ?? (length * Number(scale ?? 100)) / 100);
  const [width, height] = [scaled(unscaled.width), scaled(unscaled.height)];
  // Tools differ in how they round a size such as 187.5.
  if (Math.abs(size.width - width) < 1 && Math.abs(size.height - height) < 1) return undefined;
  return `is ${nameOf(size)}, where ${nameOf({ width, height })} is wanted. Resize it, or use an SVG.`;
}

function isSvg(app: BuiltApp, path: string): boolean {
  return /\.svg$/i.test(path) && /<(\w+:)?svg[\s/>]/.test(app.textOf(path));
}

function nameOf({ width, height }: PixelSize): string {
  return `${Math.round(width)}x${Math.round(height)}`;
}
