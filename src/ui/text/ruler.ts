import type { Font } from './font.js';

/** Enough for a language's common words, without growing for ever on numbers and names. */
const MAX_WORDS = 20_000;

let rulers = new WeakMap<Font, Ruler>();

/** Gives the width of text on one line in one font. Each has its own canvas, as changing a canvas's font is slow. */
export class Ruler {
  readonly #font: Font;
  readonly #context: OffscreenCanvasRenderingContext2D | null | undefined;
  readonly #words = new Map<string, number>();

  constructor(font: Font) {
    this.#font = font;
    this.#context =
      typeof OffscreenCanvas === 'function' ? new OffscreenCanvas(1, 1).getContext('2d') : undefined;
    if (this.#context)
      Object.assign(this.#context, { font: font.shorthand, letterSpacing: `${font.letterSpacing}px` });
  }

  /** Without a browser, every character is half as wide as the font is high. */
  widthOf(line: string): number {
    return (
      this.#context?.measureText(line).width ?? line.length * (this.#font.size / 2 + this.#font.letterSpacing)
    );
  }

  /** As `widthOf`, remembered. */
  widthOfWord(word: string): number {
    let width = this.#words.get(word);
    if (width === undefined) {
      if (this.#words.size === MAX_WORDS) this.#words.clear();
      this.#words.set(word, (width = this.widthOf(word)));
    }
    return width;
  }
}

export function rulerFor(font: Font): Ruler {
  let ruler = rulers.get(font);
  if (!ruler) rulers.set(font, (ruler = new Ruler(font)));
  return ruler;
}

export function forgetRulers(): void {
  rulers = new WeakMap();
}
