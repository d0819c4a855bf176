import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { measureWords, wrapWords } from './word-wrap.js';

const ruler = { widthOfWord: (word) => word.length };
const wrap = (text, width) => wrapWords(measureWords(text, ruler), width);

describe('wrapping prose', () => {
  it.each([
    ['one two three', 7, 2, 7],
    ['one two three', 6, 3, 5],
    ['well-known fact', 6, 3, 5],
    ['one\n\ntwo\n', 9, 4, 3],
    ['one  ', 9, 1, 5],
    ['', 9, 1, 0],
  ])('sets %j in %d as %d lines, %d wide', (text, room, count, width) =>
    expect(wrap(text, room)).toEqual({ count, width }),
  );

  it.each(['日本語', 'a/b', '3-4', 'f(x)', 'a\tb', 'a—b'])('leaves %j to a real line breaker', (text) => {
    expect(measureWords(text, ruler)).toBeUndefined();
  });

  it('leaves a word that is longer than a line to one too', () =>
    expect(wrap('tremendous', 5)).toBeUndefined());

  it('keeps its lines when it is given just the width that it asked for', () => {
    const text = fc
      .array(fc.stringMatching(/^[a-z]{1,8}$/), { minLength: 1 })
      .map((words) => words.join(' '));
    fc.assert(
      fc.property(text, fc.integer({ min: 8, max: 60 }), (prose, room) => {
        const lines = wrap(prose, room);
        expect(lines.width).toBeLessThanOrEqual(room);
        expect(wrap(prose, lines.width)).toEqual(lines);
      }),
    );
  });
});
