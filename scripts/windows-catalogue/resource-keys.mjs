import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { productFiles } from './files.mjs';

/** The keys of every theme dictionary under the folders, and those of other-keys.txt, sorted. */
export function readResourceKeys(folders) {
  const listed = readFileSync(join(import.meta.dirname, 'other-keys.txt'), 'utf8').replace(/#.*/g, '');
  const files = folders.flatMap((folder) => productFiles(folder, '.xaml'));
  return [...new Set([...listed.match(/\w+/g), ...files.flatMap(keysIn)])].sort();
}

/**
 * The keys that a dictionary defines, without those private to a template or a style, and the keys that it uses
 * but leaves for the system to define.
 */
function keysIn(file) {
  const keys = [];
  const used = [];
  const nested = new Set();
  const open = [];
  const isDictionary = (name) => /\bResourceDictionary\b/.test(name);
  const parser = new SaxesParser({ fileName: file });
  parser.on('opentag', ({ name, attributes }) => {
    const key = attributes['x:Key'] ?? attributes['x:Name'];
    if (key && open.length > 0 && open.every(isDictionary) && !isDictionary(name)) keys.push(key);
    else if (key) nested.add(key);
    for (const value of Object.values(attributes)) {
      used.push(...(/^\{(?:Theme|Static)Resource (\w+)\}$/.exec(value)?.slice(1) ?? []));
    }
    open.push(name);
  });
  parser.on('closetag', () => open.pop());
  parser.write(readFileSync(file, 'utf8').replaceAll('\ufeff', '')).close();
  return [...keys, ...used.filter((key) => !nested.has(key))];
}
