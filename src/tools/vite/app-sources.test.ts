import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { AppSources } from './app-sources.js';

function appOf(files) {
  const root = mkdtempSync(join(tmpdir(), 'xamlet-sources-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const sources = new AppSources({ root, publicDir: join(root, 'public'), outDir: join(root, 'out') });
  return (namespace, name) => {
    const found = sources.findType(namespace, name);
    return found?.file ? { ...found, file: relative(root, found.file).replaceAll('\\', '/') } : found;
  };
}

describe('a type of a using: namespace', () => {
  it.each([
    ['export class Item {}', 'Item'],
    ['export enum Item { A }', 'Item'],
    ['export const Item = {};', 'Item'],
    ['class Other {} export { Other as Item };', 'Item'],
    ['export default class Item {}', 'default'],
    ['class Item {} export default Item;', 'default'],
    ['class Item {}', undefined],
    ['export interface Item {}', undefined],
    ['// export class Item {}', undefined],
    ["export { Item } from './item';", undefined],
  ])('is found in `%s` as %s', (code, exportName) => {
    expect(appOf({ 'a.ts': code })('Demo', 'Item')?.exportName).toBe(exportName);
  });

  it('is picked by the namespace’s tail, then by lying above the others', () => {
    const item = 'export class Item {}';
    const find = appOf({
      'src/item.ts': item,
      'src/view-models/item.ts': item,
      'out/item.js': item,
      'item.test.ts': item,
    });
    expect(find('Demo.ViewModels', 'Item').file).toBe('src/view-models/item.ts');
    expect(find('Demo', 'Item').file).toBe('src/item.ts');
    expect(appOf({ 'a/item.ts': item, 'b/item.ts': item })('Demo', 'Item').kind).toBe('ambiguous');
  });

  it('has the base that its chain of classes and XAML ends in', () => {
    const find = appOf({
      'card.ts': "import View from './Card.xaml'; export class Card extends View {}",
      'Card.xaml': '<UserControl/>',
      'wide.ts': "import { Card } from './card'; export class Wide extends Card {}",
      'wrap.ts': "import { Panel as Base } from 'xamlet'; export class Wrap extends Base {}",
      'loop.ts': 'export class Loop extends Loop {}',
    });
    expect(['Wide', 'Wrap', 'Loop'].map((name) => find('Demo', name).base)).toEqual([
      'UserControl',
      'Panel',
      undefined,
    ]);
  });
});
