/** Reads `Package.appxmanifest`, of Windows 8 to 11. Their schemas differ in namespaces, so those are ignored. */
import type { PackageFacts, PackageVersion } from '../../app/package/package.js';
import { Color } from '../../foundation/color.js';
import { languageTag } from '../../markup/strings/languages.js';
import type { Position } from '../../markup/syntax/line-map.js';
import { attributeOf, childrenNamed, textIn } from '../../markup/syntax/xml-queries.js';
import { parseXml, type XmlElement, XmlError } from '../../markup/syntax/xml.js';
import type { ContractDeclarations } from '../../platform/contracts/declarations.js';
import { isContract, readContracts } from './appx-contracts.js';

/** Something that the manifest says, and where. */
export interface Written extends Position {
  readonly value: string;
}

/** A picture that the manifest names, and the size that Windows wants for it at a scale of 100%. */
export interface NamedPicture extends Written {
  readonly width: number;
  readonly height: number;
}

export interface AppxManifest {
  readonly facts: PackageFacts;
  readonly name: Written;
  readonly shortName: Written | undefined;
  readonly description: Written | undefined;
  readonly defaultLanguage: string | undefined;
  /** For CSS. Undefined for `transparent`, which on Windows is the user's accent. */
  readonly color: string | undefined;
  readonly splashColor: string | undefined;
  readonly splashImage: Written | undefined;
  /** The square ones, those with the least margin first. */
  readonly logos: readonly Written[];
  /** Every picture that it names. */
  readonly pictures: readonly NamedPicture[];
  readonly capabilities: readonly Written[];
  readonly protocols: readonly Written[];
  readonly contracts: ContractDeclarations;
  /** The classes of the background tasks that run in a worker. */
  readonly taskEntryPoints: readonly Written[];
  /** The categories of all other extensions. */
  readonly otherExtensions: readonly Written[];
}

const SQUARE_LOGOS = {
  Square44x44Logo: 44,
  Square30x30Logo: 30,
  SmallLogo: 30,
  Square150x150Logo: 150,
  Logo: 150,
};
const TILE_LOGOS = { Square310x310Logo: 310, Square71x71Logo: 71, Square70x70Logo: 70 };

/** @throws {XmlError} if the text is no manifest, or a value in it cannot be right. */
export function parseAppxManifest(text: string): AppxManifest {
  if (text.trim() === '')
    throw fault('The manifest is empty. It starts with <Package>.', { line: 1, column: 1 });
  const root = parseXml(text);
  if (root.local !== 'Package') throw fault(`A manifest starts with <Package>, not <${root.local}>.`, root);
  const [identity] = at(root, 'Identity');
  const name = attribute(identity, 'Name');
  if (!name)
    throw fault('The package has no name. Add <Identity Name="..." Version="1.0.0.0"/>.', identity ?? root);
  const [app] = at(root, 'Applications', 'Application');
  const [visual] = at(app, 'VisualElements');
  const [tile] = at(visual, 'DefaultTile');
  const [splash] = at(visual, 'SplashScreen');
  const property = (name: string) =>
    at(root, 'Properties', name).map((found) => written(found, textIn(found)))[0];
  const appName = attribute(visual, 'DisplayName');
  const description = attribute(visual, 'Description') ?? property('Description');
  const extensions = at(app, 'Extensions', 'Extension');
  const logos = [
    ...Object.entries(SQUARE_LOGOS).flatMap(([name, side]) => sized(attribute(visual, name), side)),
    ...Object.entries(TILE_LOGOS).flatMap(([name, side]) => sized(attribute(tile, name), side)),
    ...sized(property('Logo'), 50),
  ];
  const splashImage = attribute(splash, 'Image');
  const wide = attribute(tile, 'Wide310x150Logo') ?? attribute(tile, 'WideLogo');
  const color = colorOf(visual);
  const capabilities = valuesOf(
    ['Capability', 'DeviceCapability'].flatMap((kind) => at(root, 'Capabilities', kind)),
    'Name',
  );
  return {
    facts: {
      id: {
        name: name.value,
        publisher: attribute(identity, 'Publisher')?.value ?? '',
        version: versionOf(attribute(identity, 'Version') ?? { ...name, value: '' }),
      },
      displayName: (property('DisplayName') ?? appName ?? name).value,
      publisherDisplayName: property('PublisherDisplayName')?.value ?? '',
      description: (property('Description') ?? description)?.value ?? '',
      capabilities: capabilities.map(({ value }) => value),
    },
    name: appName ?? property('DisplayName') ?? name,
    shortName: attribute(tile, 'ShortName'),
    description,
    defaultLanguage: languageTag(valuesOf(at(root, 'Resources', 'Resource'), 'Language')[0]?.value ?? ''),
    color,
    splashColor: colorOf(splash) ?? color,
    splashImage,
    logos,
    pictures: [...logos, ...sized(wide, 310, 150), ...sized(splashImage, 620, 300)],
    capabilities,
    protocols: valuesOf(at(app, 'Extensions', 'Extension', 'Protocol'), 'Name'),
    contracts: readContracts(extensions),
    taskEntryPoints: valuesOf(extensions.filter(isOfTasks), 'EntryPoint'),
    otherExtensions: valuesOf(
      extensions.filter((extension) => !isOfTasks(extension)),
      'Category',
    ).filter(({ value }) => value !== 'windows.protocol' && !isContract(value)),
  };
}

function isOfTasks(extension: XmlElement): boolean {
  return attribute(extension, 'Category')?.value === 'windows.backgroundTasks';
}

function at(start: XmlElement | undefined, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap((parent) => childrenNamed(parent, name)),
    start ? [start] : [],
  );
}

function written({ line, column }: Position, text: string | undefined): Written | undefined {
  const value = text?.trim();
  return value ? { value, line, column } : undefined;
}

function attribute(element: XmlElement | undefined, name: string): Written | undefined {
  const found = element && attributeOf(element, name);
  return found && written(found, found.value);
}

function sized(picture: Written | undefined, width: number, height = width): NamedPicture[] {
  return picture ? [{ ...picture, width, height }] : [];
}

function valuesOf(elements: readonly XmlElement[], name: string): Written[] {
  return elements.flatMap((element) => attribute(element, name) ?? []);
}

function versionOf(version: Written): PackageVersion {
  if (!/^\d+(\.\d+){3}$/.test(version.value))
    throw fault(`"${version.value}" is no package Version. Write four numbers, as in 1.0.0.0.`, version);
  const [major = 0, minor = 0, build = 0, revision = 0] = version.value.split('.').map(Number);
  return { major, minor, build, revision };
}

function colorOf(element: XmlElement | undefined): string | undefined {
  const color = attribute(element, 'BackgroundColor');
  if (!color) return undefined;
  try {
    const parsed = Color.parse(color.value);
    return parsed.a === 0 ? undefined : `#${String(parsed).slice(3).toLowerCase()}`;
  } catch {
    throw fault(
      `"${color.value}" is no BackgroundColor. Write #RRGGBB, a colour's name or transparent.`,
      color,
    );
  }
}

function fault(message: string, position: Position): XmlError {
  return new XmlError('malformed', message, position);
}
