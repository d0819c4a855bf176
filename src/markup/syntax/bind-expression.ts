import { ValueError } from '../../foundation/numbers.js';
import { Scanner } from './scanner.js';

/** An `{x:Bind}` path as written. Type names keep their prefixes. */
export type BindSyntax =
  | { readonly op: 'root' }
  | { readonly op: 'literal'; readonly value: string | number | boolean | null }
  /** A first step: a member of the root, a named element or a type. */
  | { readonly op: 'name'; readonly name: string }
  | { readonly op: 'member'; readonly of: BindSyntax; readonly name: string; readonly owner?: string }
  | { readonly op: 'index'; readonly of: BindSyntax; readonly key: string | number }
  | { readonly op: 'call'; readonly of: BindSyntax; readonly name: string; readonly args: BindSyntax[] }
  | { readonly op: 'cast'; readonly of: BindSyntax; readonly type: string };

const ROOT: BindSyntax = { op: 'root' };
const WORD = '[\\p{L}_$][\\p{L}\\p{N}_$]*';
const TYPE = `(?:${WORD}:)?${WORD}`;
const IDENTIFIER = new RegExp(WORD, 'uy');
const FIRST_STEP = new RegExp(TYPE, 'uy');
const ATTACHED = new RegExp(`\\(\\s*(${TYPE})\\.(${WORD})\\s*\\)`, 'uy');
/** A name in parentheses is a cast if an operand follows, or if it has no dot and so is not attached. */
const CAST = new RegExp(`\\(\\s*(${TYPE}(?:\\.${WORD})+(?=\\s*\\)\\s*[\\p{L}_$(])|${TYPE})\\s*\\)`, 'uy');
const NUMBER = /-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?/iy;
const KEYWORD = /\w+:(True|False|Null)\b(?!\s*[.(])/y;
const MAX_STEPS = 256;

/** Throws ValueError. An empty path means the root itself. */
export function parseBindExpression(text: string): BindSyntax {
  const scanner = new Scanner(text.trim() === '.' ? '' : text);
  if (scanner.peek() === '') return ROOT;
  const expression = parseExpression(scanner);
  if (scanner.peek() !== '') scanner.fail('"." or ","');
  return expression;
}

function parseExpression(scanner: Scanner): BindSyntax {
  return scanner.nested(() => {
    const type = scanner.match(CAST)?.[1];
    if (type === undefined) return parseSteps(scanner, parseFirstStep(scanner));
    if (/[\p{L}\p{N}_$('"-]/u.test(scanner.peek())) return { op: 'cast', type, of: parseExpression(scanner) };
    return parseSteps(scanner, { op: 'cast', type, of: ROOT });
  });
}

function parseFirstStep(scanner: Scanner): BindSyntax {
  const literal = parseLiteral(scanner);
  if (literal !== undefined) return { op: 'literal', value: literal };
  const keyword = scanner.match(KEYWORD)?.[1];
  if (keyword) return { op: 'literal', value: keyword === 'Null' ? null : keyword === 'True' };
  const [, owner, attached] = scanner.match(ATTACHED) ?? [];
  if (owner && attached) return { op: 'member', of: ROOT, owner, name: attached };
  if (scanner.peek() === '[') return ROOT;
  if (scanner.skip('(')) {
    const inner = parseExpression(scanner);
    scanner.expect(')');
    return inner;
  }
  const name = scanner.match(FIRST_STEP)?.[0] ?? scanner.fail('a name');
  return scanner.skip('(')
    ? { op: 'call', of: ROOT, name, args: parseArguments(scanner) }
    : { op: 'name', name };
}

function parseSteps(scanner: Scanner, first: BindSyntax): BindSyntax {
  let of = first;
  for (let count = 0; count < MAX_STEPS; count++) {
    if (scanner.skip('[')) {
      of = { op: 'index', of, key: parseLiteral(scanner) ?? scanner.fail('a number or a key in quotes') };
      scanner.expect(']');
    } else if (scanner.skip('.')) of = parseMember(scanner, of);
    else return of;
  }
  throw new ValueError(`It has more than ${MAX_STEPS} steps. Shorten it.`);
}

function parseMember(scanner: Scanner, of: BindSyntax): BindSyntax {
  const [, owner, attached] = scanner.match(ATTACHED) ?? [];
  if (owner && attached) return { op: 'member', of, owner, name: attached };
  const name = scanner.match(IDENTIFIER)?.[0] ?? scanner.fail('a name or (Owner.Name)');
  return scanner.skip('(')
    ? { op: 'call', of, name, args: parseArguments(scanner) }
    : { op: 'member', of, name };
}

function parseArguments(scanner: Scanner): BindSyntax[] {
  if (scanner.skip(')')) return [];
  const args = [parseExpression(scanner)];
  while (scanner.skip(',')) args.push(parseExpression(scanner));
  scanner.expect(')');
  return args;
}

function parseLiteral(scanner: Scanner): string | number | undefined {
  if (scanner.peek() === "'" || scanner.peek() === '"') return scanner.quoted('^');
  const number = scanner.match(NUMBER)?.[0];
  if (number === undefined) return undefined;
  if (Number.isFinite(Number(number))) return Number(number);
  throw new ValueError(`${number} is too large for a number.`);
}
