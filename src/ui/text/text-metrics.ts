/** Measures text in one font, by the cheapest means that gives the browser's own answer. */
import type * as Pretext from '@chenglou/pretext';
import type { Font } from './font.js';
import { sizeOfLines, withProbe } from './text-probe.js';

export interface Lines {
  readonly count: number;
  /** Of the widest. */
  readonly width: number;
}

export type Wrapping = 'NoWrap' | 'Wrap' | 'WrapWholeWords';

/** The line breaker is larger than the rest of an app, so only one that wraps a lot of text fetches it. */
const PROBES_BEFORE_PRETEXT = 50;
/** Any will do for counting lines. */
const PROBE_LINE = 100;

let context: CanvasRenderingContext2D | null | undefined;
let contextFont: Font | undefined;
let pretext: typeof Pretext | undefined;
let probeCount = 0;
let generation = 0;

/** Call when a font has arrived. */
export function forgetTextSizes(): void {
  generation++;
  context = contextFont = undefined;
  pretext?.clearCache();
}

export function cssWrapping(wrapping: Wrapping): string {
  if (wrapping === 'NoWrap') return '';
  return `white-space:pre-wrap;${wrapping === 'Wrap' ? 'overflow-wrap:break-word;' : ''}`;
}

function lineWidth(line: string, font: Font): number {
  if (typeof document === 'undefined') return line.length * (font.size / 2 + font.letterSpacing);
  context ??= document.createElement('canvas').getContext('2d');
  if (!context) return 0;
  if (font !== contextFont) {
    context.font = font.shorthand;
    context.letterSpacing = `${font.letterSpacing}px`;
    contextFont = font;
  }
  return context.measureText(line).width;
}

/** One string in one font. It keeps what it has learnt, so that wrapping it to another width is cheap. */
export class MeasuredText {
  readonly text: string;
  readonly font: Font;
  readonly #generation = generation;
  #unwrapped: Lines | undefined;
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
    const unwrapped = (this.#unwrapped ??= this.#measureUnwrapped());
    if (wrapping === 'NoWrap' || unwrapped.width <= maxWidth) return unwrapped;
    if (typeof document === 'undefined') return this.#estimate(maxWidth);
    // It always breaks a word that is too long, and gives no line to a final line break.
    if (!pretext || wrapping !== 'Wrap' || this.text.endsWith('\n')) return this.#probe(wrapping, maxWidth);
    const { shorthand, letterSpacing } = this.font;
    this.#prepared ??= pretext.prepare(this.text, shorthand, { whiteSpace: 'pre-wrap', letterSpacing });
    const { lineCount, maxLineWidth } = pretext.measureLineStats(this.#prepared, maxWidth);
    return { count: lineCount, width: maxLineWidth };
  }

  #measureUnwrapped(): Lines {
    const { text, font } = this;
    if (!/[\n\t]/.test(text)) return { count: 1, width: lineWidth(text, font) };
    // A canvas knows nothing of tab stops.
    if (text.includes('\t') && typeof document !== 'undefined') return this.#probe('NoWrap', Infinity);
    const lines = text.split('\n');
    return {
      count: lines.length,
      width: lines.reduce((most, line) => Math.max(most, lineWidth(line, font)), 0),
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

  /** Without a browser, every character is half as wide as the font is high. */
  #estimate(maxWidth: number): Lines {
    const rows = (line: string) => Math.max(1, Math.ceil(lineWidth(line, this.font) / Math.max(maxWidth, 1)));
    return { count: this.text.split('\n').reduce((sum, line) => sum + rows(line), 0), width: maxWidth };
  }
}
