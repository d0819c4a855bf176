import { ValueError } from '../../foundation/numbers.js';
import { Scanner } from './scanner.js';

/** `{Name positional, Member=value}`. */
export interface Extension {
  /** As written, with any prefix. */
  readonly name: string;
  readonly positional: readonly AttributeValue[];
  readonly named: readonly (readonly [name: string, value: AttributeValue])[];
}

export type AttributeValue = string | Extension;

const NAME = /[\p{L}_][\p{L}\p{N}_.:]*/uy;
const MEMBER = /([\p{L}_][\p{L}\p{N}_.:]*)\s*=/uy;

/** An attribute's value: a markup extension, or text without its leading `{}`. Throws ValueError. */
export function parseAttributeValue(text: string): AttributeValue {
  if (!text.startsWith('{')) return text;
  if (text.startsWith('{}')) return text.slice(2);
  const scanner = new Scanner(text);
  const extension = parseExtension(scanner);
  if (scanner.peek() === '') return extension;
  throw new ValueError(
    'Text follows its closing "}". Remove that, or start the value with {} to make it text.',
  );
}

function parseExtension(scanner: Scanner): Extension {
  scanner.expect('{');
  const name = scanner.match(NAME)?.[0];
  if (name === undefined) {
    throw new ValueError('A name must follow "{". For text that starts with a brace, put {} before it.');
  }
  const positional: AttributeValue[] = [];
  const named: [string, AttributeValue][] = [];
  while (!scanner.skip('}')) {
    const member = scanner.match(MEMBER)?.[1];
    if (member === undefined && named.length > 0) scanner.fail(scanner.peek() ? 'Name=' : '"}"');
    const isCode = name.endsWith(':Bind') && (member ?? 'Path') === 'Path';
    const value = parseArgument(scanner, isCode);
    if (member === undefined) positional.push(value);
    else named.push([member, value]);
    if (!scanner.skip(',') && scanner.peek() !== '}') scanner.fail(scanner.peek() ? '","' : '"}"');
  }
  return { name, positional, named };
}

function parseArgument(scanner: Scanner, isCode: boolean): AttributeValue {
  const first = scanner.peek();
  if (first === "'" || first === '"') return parseQuoted(scanner);
  if (scanner.text.startsWith('{}', scanner.position)) scanner.position += 2;
  else if (first === '{') return scanner.nested(() => parseExtension(scanner));
  return isCode ? readCode(scanner) : readBare(scanner);
}

/** Quotes may also wrap a nested extension, as designers once wrote them. */
function parseQuoted(scanner: Scanner): AttributeValue {
  const isEscaped = scanner.text.charAt(scanner.position + 1) === '\\';
  const text = scanner.quoted('\\');
  if (isEscaped) return text;
  return /^\{(\}|\s*\p{L}.*\}$)/su.test(text) ? parseAttributeValue(text) : text;
}

/** Up to a comma or closing brace that is neither escaped nor inside braces. */
function readBare(scanner: Scanner): string {
  const { text } = scanner;
  let result = '';
  let significant = 0;
  for (let depth = 0; scanner.position < text.length; scanner.position++) {
    const character = text.charAt(scanner.position);
    if (depth === 0 && (character === ',' || character === '}')) break;
    if (depth === 0 && character === '=') {
      throw new ValueError(`Put a comma before each Name=, or quotes around a value that holds "=".`);
    }
    if (character === '{') depth++;
    if (character === '}') depth--;
    result += character === '\\' ? text.charAt(++scanner.position) : character;
    if (!/[ \t\r\n]/.test(character)) significant = result.length;
  }
  return result.slice(0, significant);
}

/** An x:Bind path, as written: its calls hold commas, and its strings anything at all. */
function readCode(scanner: Scanner): string {
  const start = scanner.position;
  for (let depth = 0; ;) {
    const character = scanner.peek();
    if (character === '' || character === '}' || (depth <= 0 && character === ',')) break;
    if (character === '(' || character === '[') depth++;
    if (character === ')' || character === ']') depth--;
    if (character === "'" || character === '"') scanner.quoted('^');
    else scanner.position++;
  }
  // Early compilers needed a backslash before each comma of a call.
  const code = scanner.text.slice(start, scanner.position).trim();
  return code.replace(/(['"])(?:\^.|[^^])*?\1|\\,/gs, (found) => (found === '\\,' ? ',' : found));
}
