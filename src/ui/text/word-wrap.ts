/**
 * Wraps ordinary prose, where lines break only at spaces and after a hyphen between letters. That is most text,
 * and this needs neither a reflow nor a download. Anything else is left to a real line breaker.
 */
import type { Ruler } from './ruler.js';

export interface Lines {
  readonly count: number;
  /** Of the widest. */
  readonly width: number;
}

const LETTER = 'A-Za-zÀ-ɏΑ-ώЀ-џ';
/**
 * Where browsers may find other breaks: at a character that is not listed, at a hyphen that does not join two
 * words, before a bracket that opens within a word, and after a mark that ends one.
 */
const NOT_PROSE = /* @__PURE__ */ new RegExp(
  `[^${LETTER}\\d \\n.,:;'"’&_()!?-]|(?<![${LETTER}])-|-(?![${LETTER}])|[^ \\n]\\(|[!?][^ \\n]|[)’][^ \\n.,:;${LETTER}]|(?:^|\\n) `,
);

/** Browsers lay out in units of 1/64 pixel, and let a line exceed its room by one. */
const TOLERANCE = 1 / 64;
const LINE_END = -1;

/** Two numbers for each word: its width, then that of the spaces after it. LINE_END stands for a word too. */
export type Words = readonly number[];

/** Undefined if the text is not ordinary prose. */
export function measureWords(text: string, ruler: Ruler): Words | undefined {
  if (NOT_PROSE.test(text)) return undefined;
  const space = ruler.widthOfWord(' ');
  const words: number[] = [];
  let start = 0;
  for (let end = 0; end <= text.length; end++) {
    const character = text[end];
    if (character !== undefined && character !== ' ' && character !== '\n' && character !== '-') continue;
    const stop = character === '-' ? end + 1 : end;
    if (stop > start) words.push(ruler.widthOfWord(text.slice(start, stop)), 0);
    if (character === ' ') words.push((words.pop() ?? 0) + space);
    if (character === '\n') words.push(LINE_END, 0);
    start = end + 1;
  }
  return words;
}

/** Undefined if a word is longer than a line. */
export function wrapWords(words: Words, maxWidth: number): Lines | undefined {
  let count = 1;
  let widest = 0;
  let used = 0;
  for (let index = 0; index < words.length; index += 2) {
    const word = words[index] ?? 0;
    if (word > maxWidth + TOLERANCE) return undefined;
    const isFull = used + word > maxWidth + TOLERANCE;
    if (word === LINE_END || isFull) {
      count++;
      used = 0;
    }
    if (word === LINE_END) continue;
    const spaces = words[index + 1] ?? 0;
    // Spaces take room at the end of a paragraph, and hang outside a line that was wrapped.
    const isLast = (words[index + 2] ?? LINE_END) === LINE_END;
    widest = Math.max(widest, used + word + (isLast ? spaces : 0));
    used += word + spaces;
  }
  return { count, width: Math.min(widest, maxWidth) };
}
