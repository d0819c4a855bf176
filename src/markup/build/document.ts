import { Layer } from '../../properties/value-store.js';
import { Bindings } from '../../ui/binding/compiled-binding.js';
import { ambient, type Anchor } from '../../ui/resources/lookup.js';
import { NameScope } from '../../ui/tree/name-scope.js';
import type { DocumentPlan } from '../plan.js';
import { Builder } from './builder.js';

interface DocumentOptions {
  /** The object whose methods handle events. Its `x:Bind`s wait for `bindings.initialize()`. */
  readonly code?: object;
  /** Where `x:Bind` paths start. */
  readonly root?: () => unknown;
  readonly withoutCode?: boolean | undefined;
  readonly anchor?: Anchor;
}

/** A builder with a name scope of its own. */
export function documentBuilder({
  code,
  root,
  withoutCode = false,
  anchor = ambient,
}: DocumentOptions): Builder {
  const scope = new NameScope();
  const bindings = new Bindings(root ?? (() => code), scope, code !== undefined, withoutCode);
  return new Builder({ scope, bindings, code, layer: Layer.Local }, undefined, anchor);
}

/** The root object of a document that has no code-behind; undefined if it could not be made. */
export function buildDocument(plan: DocumentPlan): unknown {
  let root: unknown;
  const builder = documentBuilder({ root: () => root, withoutCode: plan.withoutCode });
  return builder.complete(() => (root = builder.value(plan.root)));
}
