/** The ways in which `xamlet check` prints what it finds. */
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Diagnostic, formatDiagnostic } from '../../foundation/diagnostics/diagnostic.js';
import { codeFrame } from './code-frame.js';

export interface FileReport {
  /** The path as the user wrote it. */
  readonly file: string;
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** A terminal would obey the control characters in a file or its name. */
const printable = (text: string) => text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
export const oneLine = (text: string) => printable(text).replaceAll('\n', ' ');
export const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

function text(reports: readonly FileReport[]): string[] {
  const all = reports.flatMap(({ diagnostics }) => diagnostics);
  const errors = all.filter(({ severity }) => severity === 'error').length;
  const frames = reports.flatMap(({ text, diagnostics }) => {
    const lines = diagnostics.length ? text.split(/\r\n?|\n/) : [];
    return diagnostics.map(
      (found) => `${oneLine(formatDiagnostic(found))}\n${printable(codeFrame(lines, found))}\n`,
    );
  });
  const found = `${count(errors, 'error')} and ${count(all.length - errors, 'warning')}`;
  return [...frames, `${found} in ${count(reports.length, 'file')}.`];
}

function json(reports: readonly FileReport[]): string[] {
  return reports.map(({ file, diagnostics }) => JSON.stringify({ file, diagnostics }));
}

/** MSBuild's pattern for a code allows a hyphen, so Visual Studio lists these as they are. */
function msbuild(reports: readonly FileReport[]): string[] {
  return reports
    .flatMap(({ diagnostics }) => diagnostics)
    .map(({ file, line, column, severity, code, message }) =>
      oneLine(`${file}(${line},${column}): ${severity} ${code}: ${message}`),
    );
}

function sarif(reports: readonly FileReport[]): string[] {
  const all = reports.flatMap(({ diagnostics }) => diagnostics);
  const uriOf = (file: string) =>
    isAbsolute(file) ? pathToFileURL(file).href : file.split(/[\\/]/).map(encodeURIComponent).join('/');
  const results = all.map(({ file, line, column, severity, code, message }) => ({
    ruleId: code,
    level: severity,
    message: { text: message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
  }));
  const rules = [...new Set(all.map(({ code }) => code))].sort().map((id) => ({ id }));
  const run = { tool: { driver: { name: 'xamlet', rules } }, columnKind: 'utf16CodeUnits', results };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return [JSON.stringify(log, undefined, 2)];
}

/** Each gives the lines to print. */
export const FORMATS = { text, json, sarif, msbuild };
