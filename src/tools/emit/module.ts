import {
  addMapping,
  type EncodedSourceMap,
  GenMapping,
  setSourceContent,
  toEncodedMap,
} from '@jridgewell/gen-mapping';
import { type Link, typeLink } from '../../markup/link.js';
import type { DocumentPlan } from '../../markup/plan.js';
import { type Import, Imports } from './imports.js';
import { type Line, printPlan } from './plan-printer.js';

export const RUNTIME = 'xamlet/runtime';

export interface ModuleOptions {
  /** The XAML file, as the source map names it. */
  readonly file: string;
  readonly text: string;
  /** The module specifier for the file of a `user`, `view`, `dictionary` or `asset` link. */
  readonly specifierOf: (link: Link) => string;
  /** Keeps each part's place in the markup, for messages. */
  readonly development?: boolean;
  /** A module whose `hotPlan` lets the plan be swapped while the app runs. */
  readonly hotModule?: string | undefined;
}

export function importOf(link: Link, specifierOf: ModuleOptions['specifierOf']): Import {
  if (link.kind === 'type') return { module: RUNTIME, name: link.name };
  if (link.kind === 'platform') return { module: RUNTIME, name: `$${link.name}` };
  const names = { user: link.name, view: 'default', dictionary: 'plan', asset: 'default' };
  return { module: specifierOf(link), name: names[link.kind] };
}

/** The class that a document's code-behind extends. */
export function rootTypeOf({ root }: DocumentPlan<Link>): Link {
  return (root.type as Link | undefined) ?? typeLink('ResourceDictionary');
}

/**
 * A XAML file as a module. The plan is a function, so that only the root's class is needed while modules load:
 * the rest may import the page that imports this.
 */
export function emitModule(
  plan: DocumentPlan<Link>,
  options: ModuleOptions,
): { code: string; map: EncodedSourceMap } {
  const imports = new Imports(['plan', 'at']);
  const printLink = (link: Link) => imports.use(importOf(link, options.specifierOf));
  const body = printPlan(plan, {
    printLink,
    printLocation: options.development ? ({ line, column }) => `at(${line}, ${column})` : undefined,
  });
  const root = printLink(rootTypeOf(plan));
  const defineView = imports.use({ module: RUNTIME, name: 'defineView' });
  const hotPlan = options.hotModule && imports.use({ module: options.hotModule, name: 'hotPlan' });
  const file = JSON.stringify(plan.root.at?.file ?? options.file);
  const lines: Line[] = [
    ...imports.lines().map((text) => ({ text })),
    ...(options.development
      ? [{ text: `const at = (line, column) => ({ file: ${file}, line, column });` }]
      : []),
    { text: `export const plan = ${hotPlan ? `${hotPlan}(import.meta.hot, ${root}, ` : ''}() => (` },
    ...body,
    { text: hotPlan ? '));' : ');' },
    { text: `export default /* @__PURE__ */ ${defineView}(${root}, plan);`, origin: plan.root.at },
    ...(hotPlan ? [{ text: 'import.meta.hot?.accept();' }] : []),
  ];
  return { code: lines.map(({ text }) => `${text}\n`).join(''), map: sourceMap(lines, options) };
}

function sourceMap(lines: readonly Line[], { file: source, text }: ModuleOptions): EncodedSourceMap {
  const map = new GenMapping();
  setSourceContent(map, source, text);
  lines.forEach(({ origin }, index) => {
    if (!origin) return;
    const original = { line: origin.line, column: origin.column - 1 };
    addMapping(map, { generated: { line: index + 1, column: 0 }, source, original });
  });
  return toEncodedMap(map);
}
