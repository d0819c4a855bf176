/** Markup for tests that need no browser. The root element is given the usual namespaces. */
import { XamlReader } from '../../src/markup.js';
import { compile } from '../../src/markup/compile.js';
import { libraryOf } from '../../src/markup/host.js';
import { link } from '../../src/markup/link.js';
import * as runtime from '../../src/runtime.js';
import { show } from './elements.js';

const NAMESPACES =
  'xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" ' +
  'xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" xmlns:local="using:Test"';

const declared = (xaml) => xaml.replace(/^\s*<[\w:]+/, `$& ${NAMESPACES}`);

export const load = (xaml, types = {}) => XamlReader.load(declared(xaml), { types });

/** The class that a `.xaml` file with this text would export. */
export function view(xaml, types = {}) {
  const findType = (_, name) =>
    types[name] && { kind: 'user', file: '', exportName: name, value: types[name] };
  const { plan, diagnostics } = compile(declared(xaml), {
    file: 'Test.xaml',
    library: libraryOf(runtime),
    findType,
  });
  if (diagnostics.length) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  const linked = link(plan, ({ kind, name }) =>
    kind === 'user' ? types[name] : runtime[kind === 'platform' ? `$${name}` : name],
  );
  return runtime.defineView(linked.root.type ?? runtime.ResourceDictionary, () => linked);
}

/** A page with this content and these members as its code-behind, laid out in a window. */
export function page(content, members = {}, types = {}, attributes = '') {
  const made = Object.assign(
    new (view(`<Page x:Class="Test.Main" ${attributes}>${content}</Page>`, types))(),
    members,
  );
  const root = show(made);
  return { page: made, ui: made.ui, update: root.$update };
}

const below = (element) => [element, ...element.$children.flatMap(below)];

/** What the TextBlocks in an element say, in order. */
export const textsIn = (element) =>
  below(element)
    .filter((part) => part instanceof runtime.TextBlock)
    .map(({ text }) => text);

export const colorOf = (brush) => String(brush?.color);
