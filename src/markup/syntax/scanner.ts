import { ValueError } from '../../foundation/numbers.js';

/** A position in a short text, for the parsers of attribute values. White space between tokens is skipped. */
export class Scanner {
  readonly text: string;
  position = 0;
  #depth = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** The next character that is not white space, or empty at the end. */
  peek(): string {
    while (/[ \t\r\n]/.test(this.text.charAt(this.position))) this.position++;
    return this.text.charAt(this.position);
  }

  /** Moves past `character` if it is next. */
  skip(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.position++;
    return isNext;
  }

  expect(character: string): void {
    if (!this.skip(character)) this.fail(`"${character}"`);
  }

  /** Moves past a match of a sticky pattern, if one is next. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    this.peek();
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  /** Text in the quotes that come next. `escape` makes the character after it literal. */
  quoted(escape: string): string {
    const quote = this.peek();
    let result = '';
    for (this.position++; this.position < this.text.length; this.position++) {
      if (this.text.charAt(this.position) === escape) this.position++;
      else if (this.text.charAt(this.position) === quote) break;
      result += this.text.charAt(this.position);
    }
    if (this.position++ < this.text.length) return result;
    throw new ValueError(`A quote is never closed. Add ${quote} where the text ends.`);
  }

  /** Runs a parser that may call itself, within a depth that the stack can bear. */
  nested<T>(parse: () => T): T {
    if (++this.#depth > 64) throw new ValueError('It is nested more than 64 deep. Simplify it.');
    const result = parse();
    this.#depth--;
    return result;
  }

  fail(expected: string): never {
    const rest = this.text.slice(this.position, this.position + 30).trim();
    throw new ValueError(`Write ${expected} ${rest ? `before "${rest}"` : 'at the end'}.`);
  }
}
