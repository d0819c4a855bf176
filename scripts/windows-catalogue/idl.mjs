import { readFileSync } from 'node:fs';
import { declaration, shortName } from './declaration.mjs';
import { productFiles } from './files.mjs';

/** The public types of the MIDL 3 files under a folder. */
export function readIdl(folder) {
  return productFiles(folder, '.idl').flatMap((file) => declarationsIn(readFileSync(file, 'utf8')));
}

const header = /\bnamespace\s+([\w.]+)|\b(runtimeclass|enum|struct)\s+(\w+)\s*(?::([^{;]*))?\{/g;

function declarationsIn(source) {
  const text = source.replace(/\/\*[^]*?\*\/|\/\/.*|^\s*#.*/gm, '');
  const found = [];
  let namespace = '';
  for (const match of text.matchAll(header)) {
    const [written, opened, keyword, name, bases] = match;
    if (opened) namespace = opened.replace(/^MU_X\w+/, 'Microsoft.UI.Xaml');
    const attributes = text.slice(
      Math.max(...['}', '{', ';'].map((end) => text.lastIndexOf(end, match.index))),
      match.index,
    );
    if (opened || attributes.includes('MUX_INTERNAL')) continue;

    const type = declaration(`${namespace}.${name}`, keyword === 'runtimeclass' ? 'class' : keyword);
    const body = blockAt(text, match.index + written.length);
    type.base = bases && shortName(withoutAttributes(bases).split(',')[0].trim());
    type.contentProperty = /contentproperty\("(\w+)"\)/.exec(attributes)?.[1];
    if (keyword === 'enum') type.values = withoutAttributes(body).match(/(?<=(^|,)\s*)[A-Za-z]\w*/g) ?? [];
    else type.members = membersIn(body);
    found.push(type);
  }
  return found;
}

/** The text from `start` to the brace that closes the block. */
function blockAt(text, start) {
  let end = start;
  for (let depth = 1; depth > 0 && end < text.length; end++) {
    if (text[end] === '{') depth++;
    if (text[end] === '}') depth--;
  }
  return text.slice(start, end - 1);
}

function withoutAttributes(text) {
  return text.replace(/\[(?:"[^"]*"|[^\]])+\]/g, '');
}

function membersIn(body) {
  const statements = withoutAttributes(body)
    .replace(/\{(\s*[gs]et\s*;)+\s*\}/g, ';')
    .split(/[;{}]/)
    .map((statement) => statement.trim());
  return statements.flatMap((statement) => {
    const getter = /^static\s+(\S+)\s+Get(\w+)\s*\([^,)]+\)$/.exec(statement);
    if (getter && new RegExp(`\\b${getter[2]}Property\\b`).test(body)) {
      return { name: getter[2], kind: 'attached', type: shortName(getter[1]) };
    }
    const [, type, name] = /^([^(]+)\s(\w+)$/.exec(statement) ?? [];
    if (!name || /^(static|protected|overridable)\b/.test(type)) return [];
    return /^event\b/.test(type)
      ? { name, kind: 'event', type: '' }
      : { name, kind: 'property', type: shortName(type.trim()) };
  });
}
