/** Measures text in one font, by the cheapest means that gives the browser's own answer. */
import type * as Pretext from '@chenglou/pretext';
import type { Font } from './font.js';
import { forgetRulers, rulerFor } from './ruler.js';
import { sizeOfLines, withProbe } from './text-probe.js';
import { type Lines, measureWords, type Words, wrapWords } from './word-wrap.js';

export type Wrapping = 'NoWrap' | 'Wrap' | 'WrapWholeWords';

/** The line breaker is larger than the rest of an app, so only one that wraps a lot of other text than prose fetches it. */
const PROBES_BEFORE_PRETEXT = 50;
/** Any will do for counting lines. */
const PROBE_LINE = 100;

let pretext: typeof Pretext | undefined;
let probeCount = 0;
let generation = 0;

/** Call when a font has arrived. */
export function forgetTextSizes(): void {
  generation++;
  forgetRulers();
  pretext?.clearCache();
}

export function cssWrapping(wrapping: Wrapping): string {
  if (wrapping === 'NoWrap') return '';
  return `white-space:pre-wrap;${wrapping === 'Wrap' ? 'overflow-wrap:break-word;' : ''}`;
}

/** One string in one font. It keeps what it has learnt, so that wrapping it to another width is cheap. */
export class MeasuredText {
  readonly text: string;
  readonly font: Font;
  readonly #generation = generation;
  #unwrapped: Lines | undefined;
  /** Null if the text is not ordinary prose. */
  #words: Words | null | undefined;
  #prepared: Pretext.PreparedText | undefined;

  constructor(text: string, font: Font) {
    this.text = text;
    this.font = font;
  }

  /** Whether what it has learnt holds for this text and font. */
  isFor(text: string, font: Font): boolean {
    return text === this.text && font === this.font && generation === this.#generation;
  }

  lines(wrapping: Wrapping, maxWidth: number): Lines {
    if (wrapping !== 'NoWrap') {
      if (this.#words === undefined) this.#words = measureWords(this.text, rulerFor(this.font)) ?? null;
      const wrapped = this.#words && wrapWords(this.#words, maxWidth);
      if (wrapped) return wrapped;
    }
    const unwrapped = (this.#unwrapped ??= this.#measureUnwrapped());
    if (wrapping === 'NoWrap' || unwrapped.width <= maxWidth) return unwrapped;
    if (typeof document === 'undefined') return this.#estimate(maxWidth);
    // It always breaks a word that is too long, and gives no line to a final line break.
    if (!pretext || wrapping !== 'Wrap' || this.text.endsWith('\n')) return this.#probe(wrapping, maxWidth);
    const { shorthand, letterSpacing } = this.font;
    this.#prepared ??= pretext.prepare(this.text, shorthand, { whiteSpace: 'pre-wrap', letterSpacing });
    let width = 0;
    let splitsWord = false;
    const count = pretext.walkLineRanges(this.#prepared, maxWidth, (line) => {
      width = Math.max(width, line.width);
      splitsWord ||= line.end.graphemeIndex > 0;
    });
    // The halves of a word are shaped anew, and only the browser knows how wide that makes them.
    return splitsWord ? this.#probe(wrapping, maxWidth) : { count, width };
  }

  #measureUnwrapped(): Lines {
    const { text } = this;
    const ruler = rulerFor(this.font);
    if (!/[\n\t]/.test(text)) return { count: 1, width: ruler.widthOf(text) };
    // A canvas knows nothing of tab stops.
    if (text.includes('\t') && typeof document !== 'undefined') return this.#probe('NoWrap', Infinity);
    const lines = text.split('\n');
    return {
      count: lines.length,
      width: lines.reduce((most, line) => Math.max(most, ruler.widthOf(line)), 0),
    };
  }

  #probe(wrapping: Wrapping, maxWidth: number): Lines {
    if (++probeCount === PROBES_BEFORE_PRETEXT) {
      // If it cannot be fetched, the probe goes on giving the right answer.
      import('@chenglou/pretext').then((module) => (pretext = module), Object);
    }
    const span = document.createElement('span');
    span.textContent = this.text.replace(/\n$/, '\n\u200b');
    const css = `${this.font.css}${cssWrapping(wrapping)}line-height:${PROBE_LINE}px;`;
    const { width, height } = withProbe([span], css, maxWidth, sizeOfLines);
    return { count: Math.max(1, Math.round(height / PROBE_LINE)), width };
  }

  /** Without a browser, a line may break anywhere. */
  #estimate(maxWidth: number): Lines {
    const rows = (line: string) =>
      Math.max(1, Math.ceil(rulerFor(this.font).widthOf(line) / Math.max(maxWidth, 1)));
    return { count: this.text.split('\n').reduce((sum, line) => sum + rows(line), 0), width: maxWidth };
  }
}
