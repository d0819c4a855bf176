import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { declaration, shortName } from './declaration.mjs';

const kinds = { class: 'class', enum: 'enum', enumeration: 'enum', struct: 'struct', structure: 'struct' };

/** The types of a checkout of API reference, which has a folder for each namespace and a page for each name. */
export function readDocs(checkout) {
  const found = [];
  for (const folder of readdirSync(checkout).filter((name) => /^(windows|microsoft)\./.test(name))) {
    const pages = readdirSync(join(checkout, folder)).filter((name) => name.endsWith('.md'));
    for (const page of pages.sort()) {
      const type = declarationIn(readFileSync(join(checkout, folder, page), 'utf8'));
      if (type) found.push(type);
    }
  }
  return found;
}

function declarationIn(page) {
  const id = /^-api-id: *\w:([\w.]+)/m.exec(page)?.[1];
  const kind = /^-api-type: *winrt (\w+)/m.exec(page)?.[1];
  if (!id || !kind) return undefined;
  const syntax = /^(?:public|protected) .*/m.exec(page.split('## -description')[0])?.[0] ?? '';
  if (Object.hasOwn(kinds, kind)) return typeIn(page, declaration(id, kinds[kind]), syntax);

  const dot = id.lastIndexOf('.');
  const member = memberIn(page, kind, id.slice(dot + 1), syntax);
  return member && { ...declaration(id.slice(0, dot), undefined), members: [member] };
}

function typeIn(page, type, syntax) {
  const fields = [...page.matchAll(/^#+ *-field +(\w+)/gm)].map(([, name]) => name);
  if (type.kind === 'enum') type.values = fields;
  if (type.kind === 'struct') type.members = fields.map((name) => ({ name, kind: 'property', type: '' }));
  if (type.kind === 'class' && syntax.includes(':')) type.base = shortName(syntax.split(/[:,]/)[1].trim());
  return type;
}

function memberIn(page, kind, name, syntax) {
  if (kind === 'attachedproperty') return { name, kind: 'attached', type: '' };
  if (/^protected|\bstatic\b/.test(syntax) && kind !== 'method') return undefined;
  const type = shortName(/^public (?:static )?(.+?) \w+ *[{(]/.exec(syntax)?.[1] ?? '');
  if (kind === 'event') return { name, kind, type: '' };
  if (kind === 'property') return { name, kind, type };
  // An attached property's own page has no signature, and some have no page, but the getter's page tells both.
  const description = /## -description([^#]*)/.exec(page)?.[1] ?? '';
  if (kind === 'method' && name.startsWith('Get') && /attached property/i.test(description)) {
    return { name: name.slice('Get'.length), kind: 'attached', type };
  }
  return undefined;
}
