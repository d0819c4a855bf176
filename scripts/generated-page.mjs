import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';

/** Writes docs/NAME.md. With --check it writes nothing, and fails if the page is out of date. */
export async function writePage(name, text) {
  const page = join(import.meta.dirname, '..', 'docs', `${name}.md`);
  const formatted = await format(text, { parser: 'markdown' });
  if (!process.argv.includes('--check')) writeFileSync(page, formatted);
  else if (readFileSync(page, 'utf8') !== formatted) {
    console.error(`docs/${name}.md is out of date. Run: npm run docs`);
    process.exitCode = 1;
  }
}
