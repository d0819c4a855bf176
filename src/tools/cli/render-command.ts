import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { renderFailed } from '../../foundation/diagnostics/catalogue.js';
import { type Diagnostic, formatDiagnostic, locate } from '../../foundation/diagnostics/diagnostic.js';
import { messageOf } from '../../foundation/guard.js';
import { commonFolder, expandPaths } from './paths.js';
import { parseRenderArguments } from './render-arguments.js';

/** Runs `xamlet render`, and gives its exit code. */
export async function render(args: string[]): Promise<number> {
  const options = parseRenderArguments(args);
  const files = expandPaths(options.paths);
  const root = commonFolder(options.paths);
  // Only now, since the engine and the browser driver take a while to load.
  const { renderFiles } = await import('../render/renderer.js');
  let failures = 0;

  await renderFiles(files, options, ({ path, file, diagnostics: found, tree, png }) => {
    // Across Windows drives there is no common folder, and the route starts with a drive letter.
    const route = relative(root, path).replace(/^(\w):/, '$1');
    const picture = join(options.out, route.replace(/\.xaml$/i, '.png'));
    const unsaved = png ? save(png, picture, file) : [];
    const diagnostics = [...found, ...unsaved];
    if (diagnostics.some(({ severity }) => severity === 'error')) failures++;
    if (options.format === 'json') return console.log(JSON.stringify({ file, diagnostics, tree }));
    for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic));
    if (png && !unsaved.length) console.log(picture);
  });

  if (failures && options.format === 'png') console.error(`Files with errors: ${failures} of ${files.size}.`);
  return failures ? 1 : 0;
}

/** Gives the diagnostic for `file` if its picture cannot be written. */
function save(png: Buffer, picture: string, file: string): Diagnostic[] {
  try {
    mkdirSync(dirname(picture), { recursive: true });
    writeFileSync(picture, png);
    return [];
  } catch (error) {
    const cause = `"${picture}" could not be written (${messageOf(error)}). Choose another --out.`;
    return [locate(renderFailed({ cause }), { file, line: 1, column: 1 })];
  }
}
