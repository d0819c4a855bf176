import type { Diagnostic } from '../../foundation/diagnostics/diagnostic.js';

/** What one check has found. */
export interface Outcome {
  /** What was measured, or why nothing was. */
  readonly detail: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly isSkipped?: boolean;
}

export function skipped(detail: string, ...diagnostics: Diagnostic[]): Outcome {
  return { detail, diagnostics, isSkipped: true };
}

export const NO_MANIFEST = 'The app has no manifest.';
