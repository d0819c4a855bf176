/** A place in a XAML file. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export type Severity = 'error' | 'warning';

/** What is wrong, apart from where. */
export interface Problem {
  readonly severity: Severity;
  readonly code: string;
  /** The cause, then the fix. */
  readonly message: string;
}

export interface Diagnostic extends SourceLocation, Problem {}

export function locate(problem: Problem, { file, line, column }: SourceLocation): Diagnostic {
  return { file, line, column, ...problem };
}

export function formatDiagnostic({ file, line, column, severity, code, message }: Diagnostic): string {
  return `${file ? `${file}:${line}:${column}: ` : ''}${severity} ${code}: ${message}`;
}

/**
 * One entry of the catalogue. Its wording is a function of named parts, so that the documentation can show
 * it with a placeholder for each.
 * @__NO_SIDE_EFFECTS__
 */
export function message<Part extends string = never>(
  severity: Severity,
  code: string,
  text: (parts: Record<Part, string>) => string,
): (parts: Record<Part, string>) => Problem {
  return (parts) => ({ severity, code, message: text(parts).trim() });
}
