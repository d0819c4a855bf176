import type { Diagnostic } from '../foundation/diagnostics/diagnostic.js';
import type { CompileHost } from './host.js';
import type { Link } from './link.js';
import type { DocumentPlan } from './plan.js';

export interface Compilation {
  /** Holds all that was sound, even after errors. Undefined only if the file has no usable root. JSON-safe. */
  readonly plan: DocumentPlan<Link> | undefined;
  /** In the order of the file. */
  readonly diagnostics: readonly Diagnostic[];
  /** The root's `x:Class`, with its namespace. */
  readonly className: string | undefined;
  /** What has an `x:Name` outside templates. */
  readonly names: readonly { readonly name: string; readonly type: Link; readonly isDeferred: boolean }[];
}

/** Checks XAML and makes its plan. Bad input gives diagnostics, never an exception. */
export declare function compile(text: string, host: CompileHost): Compilation;
