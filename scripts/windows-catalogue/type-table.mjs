import { readFileSync } from 'node:fs';
import { declaration, shortName } from './declaration.mjs';

/** Types that the table marks as private, because only markup can name them. */
const markupOnly = /\.(StaticResource|ThemeResource|CustomResource|TemplateBinding|NullExtension)$/;
/** What the table has for no content property, and for a collection or value that is its own content. */
const placeholder = /^(UnknownProperty|ContentProperty)$/;

/**
 * Reads the table that WinUI's own XAML parser looks names up in. It has the members and content properties
 * that exist only in markup, and so are in neither the IDL nor the reference.
 */
export function readTypeTable(file) {
  const tables = readFileSync(file, 'utf8').split('extern const ');
  const rows = (name) => {
    const table = tables.find((text) => text.includes(` ${name}[`));
    return [...table.matchAll(/\/\/ ([\w.]+)\s+\{([^}]*)\}/g)].map(([, id, row]) => ({ id, row }));
  };

  const types = new Map();
  for (const { id, row } of rows('c_aTypeProperties')) {
    const type = declaration(id, markupOnly.test(id) ? 'class' : undefined);
    const content = /_(\w+), \/\/ Content property/.exec(row)[1];
    if (!placeholder.test(content)) type.contentProperty = content;
    types.set(id, type);
  }
  for (const { id, row } of rows('c_aProperties')) {
    const dot = id.lastIndexOf('.');
    const owner = types.get(id.slice(0, dot));
    const name = id.slice(dot + 1);
    if (!owner || placeholder.test(name)) continue;
    const isPublic = row.includes('::IsPublic') || markupOnly.test(id.slice(0, dot));
    if (!isPublic && name !== owner.contentProperty) continue;
    const type = shortName(/(\w+), \/\/ Property type/.exec(row)[1].replace(/Of[A-Z]\w+$/, ''));
    owner.members.push({ name, kind: row.includes('::IsAttached') ? 'attached' : 'property', type });
  }
  return [...types.values()];
}
