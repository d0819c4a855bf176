import * as say from '../../foundation/diagnostics/catalogue.js';
import { type Diagnostic, locate, type Problem } from '../../foundation/diagnostics/diagnostic.js';
import { PROTOCOL_PARAMETER } from '../../app/lifecycle/activation.js';
import type { StringTable } from '../../markup/strings/string-table.js';
import type { Position } from '../../markup/syntax/line-map.js';
import { contractsCode, webContracts } from './appx-contracts.js';
import type { AppxManifest, Written } from './appx-manifest.js';
import { type Icon, iconsAmong, isForContrast, type Picture } from './icons.js';

/** What a manifest refers to. */
export interface PackageContents {
  /** The manifest's name, for diagnostics. */
  readonly file: string;
  /** What a reader of each language sees, with the default first. Empty if there are no strings. */
  readonly strings: ReadonlyMap<string, StringTable>;
  /** The files that stand for a picture, best first. */
  variantsOf(path: string): Picture[];
}

/** A Windows manifest in the web's terms. */
export interface WebPackage {
  readonly appx: AppxManifest;
  readonly name: string;
  readonly description: string | undefined;
  readonly icons: readonly Icon[];
  readonly splash: Picture | undefined;
  readonly webManifest: object;
  /** Has the app listen for the contracts that it declares. */
  readonly contractsCode: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** The schemes that HTML lets a site handle, besides those that start with `web+`. */
const OPEN_SCHEMES =
  /^(web\+[a-z]+|bitcoin|ftps?|geo|im|ircs?|magnet|mailto|matrix|mms|news|nntp|openpgp4fpr|sftp|sip|sms|smsto|ssh|tel|urn|webcal|wtai|xmpp)$/;
export const LEAST_TO_INSTALL = 144;

export function urlOf({ path }: Pick<Picture, 'path'>): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

export function toWebPackage(appx: AppxManifest, contents: PackageContents): WebPackage {
  const diagnostics: Diagnostic[] = [];
  const report = (problem: Problem, { line, column }: Position) =>
    void diagnostics.push(locate(problem, { file: contents.file, line, column }));

  /** A member of the web manifest, and its translations. */
  const inWords = (member: string, text: Written | undefined): Record<string, unknown> => {
    if (!text || !/^ms-resource:/i.test(text.value)) return { [member]: text?.value };
    const [first, ...others] = [...contents.strings].map(
      ([tag, table]) => [tag, table.get(text.value)] as const,
    );
    if (first?.[1] === undefined) report(say.badManifest({ cause: missingString(text.value) }), text);
    const differing = others.filter(([, words]) => words !== first?.[1]);
    const translations = differing.length > 0 ? Object.fromEntries(differing) : undefined;
    return { [member]: first?.[1], [`${member}_localized`]: translations };
  };
  const schemeOf = (protocol: Written) => {
    const scheme = protocol.value.toLowerCase();
    if (OPEN_SCHEMES.test(scheme)) return scheme;
    const instead = `web+${scheme.replace(/^web\+|[^a-z]/g, '')}`;
    report(say.renamedProtocol({ scheme, instead }), protocol);
    return instead;
  };
  const variantsOf = (picture: Written | undefined) =>
    picture ? contents.variantsOf(picture.value).filter((variant) => !isForContrast(variant)) : [];

  for (const picture of appx.pictures)
    if (variantsOf(picture).length === 0) report(say.missingAsset({ uri: picture.value }), picture);
  for (const extension of appx.otherExtensions)
    report(say.unsupported({ feature: `the extension ${extension.value}` }), extension);
  if (appx.contracts.fileOpenPicker ?? appx.contracts.fileSavePicker)
    report(say.unsupported({ feature: 'a file picker extension outside the simulator' }), appx.name);
  const icons = iconsAmong(appx.logos.flatMap(variantsOf));
  if (icons.every(({ size }) => size < LEAST_TO_INSTALL))
    report(say.smallLogos({ size: String(LEAST_TO_INSTALL) }), appx.logos[0] ?? appx.name);
  const splashes = variantsOf(appx.splashImage);
  const texts = {
    ...inWords('name', appx.name),
    ...inWords('short_name', appx.shortName),
    ...inWords('description', appx.description),
  };
  const schemes = appx.protocols.map(schemeOf);
  const protocols = [...new Set([...appx.protocols.map(({ value }) => value.toLowerCase()), ...schemes])];
  const handlers = [...new Set(schemes)].map((protocol) => ({
    protocol,
    url: `./?${PROTOCOL_PARAMETER}=%s`,
  }));
  return {
    appx,
    name: texts.name as string,
    description: texts.description as string | undefined,
    icons,
    splash: splashes.find(({ path }) => /scale-200/i.test(path)) ?? splashes[0],
    webManifest: {
      ...texts,
      lang: [...contents.strings.keys()][0] || appx.defaultLanguage,
      start_url: './',
      scope: './',
      display: 'standalone',
      theme_color: appx.color,
      background_color: appx.splashColor,
      icons: icons.map(({ size, type, path }) => ({
        src: urlOf({ path }),
        sizes: size < Infinity ? `${size}x${size}` : 'any',
        type,
      })),
      protocol_handlers: handlers.length > 0 ? handlers : undefined,
      ...webContracts(appx.contracts),
    },
    contractsCode: contractsCode({
      ...appx.contracts,
      protocols: schemes.length > 0 ? protocols : undefined,
    }),
    diagnostics,
  };
}

function missingString(reference: string): string {
  return `The app's default language has no string for "${reference}". Add it to a .resw file, or write the text here.`;
}
