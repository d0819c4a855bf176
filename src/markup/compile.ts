import { type Diagnostic, locate } from '../foundation/diagnostics/diagnostic.js';
import type { CompileHost } from './host.js';
import type { Link } from './link.js';
import type { DocumentPlan, ObjectPlan } from './plan.js';
import { compact, type Context, type NameScope } from './resolve/context.js';
import { findKept, prune } from './resolve/prune.js';
import { resolveRoot } from './resolve/root.js';
import { declareKeys, declareNames } from './resolve/scopes.js';
import { resolveValue } from './resolve/values.js';
import { readXaml, type Report } from './syntax/read-xaml.js';
import { type ObjectNode, textOf } from './syntax/xaml.js';

export interface Compilation {
  /** Holds all that was sound, even after errors. Undefined only if the file has no usable root. JSON-safe. */
  readonly plan: DocumentPlan<Link> | undefined;
  /** In the order of the file. */
  readonly diagnostics: readonly Diagnostic[];
  /** The root's `x:Class`, with its namespace. */
  readonly className: string | undefined;
  /** What has an `x:Name` outside templates. */
  readonly names: readonly { readonly name: string; readonly type: Link; readonly isDeferred: boolean }[];
  /** It merges a dictionary that cannot be read. See the host's `hasExternalResources`. */
  readonly hasUnreadDictionary: boolean;
}

/** Checks XAML and makes its plan. Bad input gives diagnostics, never an exception. */
export function compile(text: string, host: CompileHost): Compilation {
  const found = new Map<string, Diagnostic>();
  const report: Report = (problem, { line, column }) => {
    found.set(`${line}:${column}:${problem.message}`, locate(problem, { file: host.file, line, column }));
  };
  const tree = readXaml(text, report);
  const resolved = tree && resolveDocument(tree, host, report);
  return {
    plan: resolved?.plan,
    diagnostics: [...found.values()].sort((a, b) => a.line - b.line || a.column - b.column),
    className: textOf(tree?.directives.get('Class')),
    names: resolved?.names ?? [],
    hasUnreadDictionary: resolved?.hasUnreadDictionary ?? false,
  };
}

function resolveDocument(tree: ObjectNode, host: CompileHost, report: Report) {
  const scope = declareNames([tree], undefined, host, report);
  const keys = declareKeys(tree);
  const document: Context['document'] = {
    keys,
    handlers: new Set(),
    hasUnreadDictionary: false,
    made: new Map(),
    needs: new Map(),
  };
  const root = resolveRoot(tree, { host, report, document, scope, resolve: resolveValue });
  if (!root) return undefined;
  const kept = findKept(root, document);
  const plan = compact({
    root: prune(root, kept, document),
    handlers: [...document.handlers],
    withoutCode: host.withoutCode || undefined,
  });
  return { plan, names: listNames(scope, kept), hasUnreadDictionary: document.hasUnreadDictionary };
}

function listNames(scope: NameScope, kept: ReadonlyMap<ObjectNode, object>): Compilation['names'] {
  return [...scope.nodes.values()].flatMap((node) => {
    const { name, type, load } = (kept.get(node) ?? {}) as Partial<ObjectPlan<Link>>;
    return name === undefined ? [] : { name, type: type as Link, isDeferred: load !== undefined };
  });
}
