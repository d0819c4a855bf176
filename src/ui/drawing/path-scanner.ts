import { ValueError } from '../../foundation/numbers.js';

const SEPARATORS = /[\s,]*/y;
const NUMBER = /[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy;
const FLAG = /[01]/y;
const COMMAND = /[mlhvcsqtaz]/iy;
const FILL_RULE = /f\s*[01]/iy;

/** Reads the tokens of path data. As in SVG, they need no separator where the next one is plain to see. */
export class PathScanner {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get isDone(): boolean {
    this.#take(SEPARATORS);
    return this.#position === this.#text.length;
  }

  get hasNumber(): boolean {
    return !this.isDone && /[\d+.-]/.test(this.#text.charAt(this.#position));
  }

  /** Whether the data starts with `F1`. */
  isNonzero(): boolean {
    return !this.isDone && !!this.#take(FILL_RULE)?.endsWith('1');
  }

  command(): string {
    return this.#expect(COMMAND, 'a command (M, L, H, V, C, S, Q, T, A or Z)');
  }

  number(): number {
    const value = Number(this.#expect(NUMBER, 'a number'));
    return Number.isFinite(value) ? value : this.#fail('a smaller number before this');
  }

  flag(): boolean {
    return this.#expect(FLAG, "an arc's flag, 0 or 1") === '1';
  }

  #expect(pattern: RegExp, needed: string): string {
    this.#take(SEPARATORS);
    return this.#take(pattern) ?? this.#fail(needed);
  }

  #fail(needed: string): never {
    const rest = this.#text.slice(this.#position, this.#position + 12);
    const place = rest ? `character ${this.#position + 1} ("${rest}")` : 'its end';
    throw new ValueError(`The path data needs ${needed} at ${place}.`);
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#position;
    const token = pattern.exec(this.#text)?.[0];
    this.#position += token?.length ?? 0;
    return token;
  }
}
