// Writes the outlines that stand in for Segoe's icons. glyph-names.txt pairs each code point with an open icon:
// the one of the same name where there is one, and else the nearest in meaning, as a model judged it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { writeOutput } from './files.mjs';

const NOTICE = '/*! Fluent UI MDL2 icons. Copyright (c) Microsoft Corporation. MIT License. */';

export function emitGlyphs(sources) {
  const { icons } = createRequire(import.meta.url)('@iconify-json/fluent-mdl2/icons.json');
  const pairs = readFileSync(join(import.meta.dirname, 'glyph-names.txt'), 'utf8')
    .trim()
    .split(/\s+/);
  const all = pairs
    .map((pair) => pair.split(':'))
    .map(([code, name]) => [code, / d="([^"]+)"/.exec(icons[name].body)[1]]);
  const templates = [...sources]
    .flatMap(([file, text]) => (file.endsWith('.xaml') ? [text.toUpperCase()] : []))
    .join();
  const write = (name, glyphs) =>
    writeOutput(
      `controls/icons/${name}.generated.js`,
      `${NOTICE}\nexport default ${JSON.stringify(Object.fromEntries(glyphs), null, 1)};\n`,
    );
  write('all-glyphs', all);
  write(
    'template-glyphs',
    all.filter(([code]) => templates.includes(`&#X${code};`)),
  );
}
