/** The checks that need no browser, on a folder that is written as the build writes it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { folderWith } from '../../../test/support/cli.js';
import { png } from '../../../test/support/manifest.js';
import { capabilityNeeds, WEB_CAPABILITIES } from '../packaging/capability-needs.js';
import { jpegSize } from '../packaging/picture-size.js';
import { BuiltApp } from './built-app.js';
import { checkCapabilities } from './capabilities-check.js';
import { checkManifest } from './manifest-check.js';

const ICON = png(600);
const place = { line: 7, column: 3 };

function built({ manifest = {}, record = {}, logos = {}, files = {} } = {}) {
  const icons = [{ src: 'My%20icon.png', sizes: '600x600' }];
  const pictures = [
    { value: 'Logo.png', ...place, width: 150, height: 150, files: ['My icon.svg', ...Object.keys(logos)] },
  ];
  return new BuiltApp(
    folderWith({
      'index.html': '<script src="/a/b/app.js"></script><LINK href=/a/b/app.webmanifest REL=manifest>',
      'app.js': '',
      'My icon.png': ICON,
      'My icon.svg': '<svg/>',
      'app.webmanifest': JSON.stringify({
        name: 'Notes',
        description: 'Notes',
        display: 'standalone',
        start_url: './',
        icons,
        ...manifest,
      }),
      'xamlet-package.json': JSON.stringify({
        version: 1,
        manifest: 'Package.appxmanifest',
        pictures,
        declared: [],
        needs: [],
        ...record,
      }),
      ...logos,
      ...files,
    }),
  );
}

const found = ({ diagnostics }) =>
  diagnostics.map(({ severity, code, message }) => `${severity} ${code}: ${message}`);
const jpeg = (side) =>
  Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 2, 0xff, 0xff, 0xc2, 0, 17, 8, 0, side, 0, side]);

it('passes pictures that fit their scale, however it is rounded, at the base of the build', () => {
  const logos = {
    'Logo.scale-125.png': png(188),
    'scale-125/Logo.png': png(187),
    'Logo.targetsize-16.png': png(16),
    'Logo.jpg': jpeg(150),
  };
  const app = built({ logos });
  expect([app.base, found(checkManifest(app))]).toEqual(['/a/b/', []]);
});

it.each([
  [{ manifest: { name: ' ' } }, /^error bad-manifest: The app has no name/],
  [{ manifest: { short_name_localized: { de: 'x'.repeat(41) } } }, /short_name has 41 characters/],
  [{ manifest: { display: 'browser' } }, /display is standalone/],
  [{ manifest: { start_url: '/' } }, /start_url "\/" is no page/],
  [{ manifest: { description: undefined } }, /^warning store-advice: .* a Description/],
  [{ manifest: { icons: [] } }, /^error small-logos/],
  [{ manifest: { icons: [{ src: 'My icon.svg', sizes: 'any' }] } }, /^warning store-advice: .* 512 pixels/],
  [
    { manifest: { icons: [{ src: 'My icon.png', sizes: '512x512' }] } },
    /is 600x600, but its sizes are "512x512"/,
  ],
  [{ files: { 'app.webmanifest': '{' } }, /^error bad-manifest: app.webmanifest cannot be read/],
  [
    { logos: { 'Logo.scale-200.png': png(150) } },
    /^error bad-picture: .* is 150x150, where 300x300 is wanted/,
  ],
  [{ logos: { 'Logo.jpg': jpeg(149) } }, /is 149x149/],
  [{ logos: { 'Logo.png': Buffer.concat([png(150)], 204_800) } }, /has 204800 bytes/],
  [{ logos: { 'Logo.png': 'GIF89a' } }, /is no PNG, JPEG or SVG/],
  [{ logos: { 'Logo.scale-100_targetsize-16.png': png(16) } }, /both a scale and a targetsize/],
  [{ record: { pictures: [{ value: 'Gone.png', ...place, files: [] }] } }, /"Gone.png" is not in the build/],
])('finds the one fault of manifest %#', (changes, message) =>
  expect(found(checkManifest(built(changes)))).toEqual([expect.stringMatching(message)]),
);

it.each([
  [{ version: 2 }, 'needs a newer Xamlet'],
  [{ needs: null }, 'is damaged'],
])('refuses the record %o', (record, message) =>
  expect(() => built({ record }).readRecord()).toThrow(message),
);

it('reads a size, or none, from any bytes that start as a JPEG', () =>
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(0, 2, 9, 0xc0, 0xff), { maxLength: 30 }),
      (rest) =>
        void expect(jpegSize(Buffer.from([0xff, 0xd8, 0xff, ...rest]))?.width ?? 0).toBeGreaterThanOrEqual(0),
    ),
  ));

it('wants one capability of each need, and those refused at run time, and warns of an unused one', () => {
  const declared = ['webcam', 'location', 'internetClient', 'runFullTrust'].map((value) => ({
    value,
    ...place,
  }));
  const needs = [['webcam', 'microphone'], ['bluetooth']].map((anyOf) => ({ anyOf, script: 'app.js' }));
  const outcome = checkCapabilities(
    built({ record: { declared, needs } }),
    new Set(['bluetooth', 'microphone']),
  );
  expect(found(outcome)).toEqual(
    [/^error .* bluetooth\./, /^error .* microphone\./, /^warning .* location\./].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
  expect(outcome.diagnostics[2]).toMatchObject({ file: 'Package.appxmanifest', ...place });
});

it('takes the needs from Xamlet’s modules that still call for one, and the library from the app’s', () => {
  const own = (code) => ({ code, script: 'a.js', isXamlets: true });
  const libraries = own('requireCapability(name); open("musicLibrary"); open("videosLibrary")');
  const needsOf = (...modules) => capabilityNeeds(modules).map(({ anyOf }) => anyOf);
  expect(needsOf(own('function requireCapability(name) { "webcam" }'), own('"location"'))).toEqual([]);
  expect(needsOf(own('requireCapability$1(`location`)'), own('requireCapability("location")'))).toEqual([
    ['location'],
  ]);
  expect(needsOf(libraries)).toEqual([['musicLibrary', 'videosLibrary']]);
  expect(needsOf(libraries, { ...own('KnownFolders.videosLibrary'), isXamlets: false })).toEqual([
    ['videosLibrary'],
  ]);
});

it('knows every capability that Xamlet asks for', () => {
  const root = join(import.meta.dirname, '../../platform');
  const asked = readdirSync(root, { recursive: true })
    .filter((file) => /(?<!test)\.ts$/.test(file))
    .flatMap(
      (file) => readFileSync(join(root, file), 'utf8').match(/(?<=requireCapability\([^)]*')\w+(?=')/g) ?? [],
    );
  expect(asked).toContain('location');
  expect(WEB_CAPABILITIES).toEqual(expect.arrayContaining(asked));
});
