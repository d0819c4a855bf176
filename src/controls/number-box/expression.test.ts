import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluate } from './expression.js';
import { formatterFor } from './number-format.js';

const valueOf = (text, language = 'en') => evaluate(text, formatterFor(language).parseDouble);

it.each([
  ['1 + 2 * 3', 7],
  ['8/4/2', 1],
  ['1-2-3', -4],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2*-(1+1e-1)', -2.2],
  ['１＋２', 3],
])('gives %s the value %d', (text, value) => expect(valueOf(text)).toBe(value));

it.each(['', '1+', '(1', '1)', '1 2', 'x^0', 'alert(1)', '0x10', '1,5', '1_000', '('.repeat(100_000)])(
  'refuses text that is not arithmetic, case %#',
  (text) => expect(valueOf(text)).toBeNaN(),
);

it('agrees with a tree that is written out in parentheses', () => {
  const operations = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
  };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.integer({ min: -99, max: 99 }).map((value) => [String(value), value]),
      fc
        .tuple(tie('tree'), fc.constantFrom(...Object.keys(operations)), tie('tree'))
        .map(([a, sign, b]) => [`(${a[0]} ${sign}${b[0]})`, operations[sign](a[1], b[1])]),
    ),
  }));
  fc.assert(fc.property(tree, ([text, value]) => void expect(valueOf(text)).toBe(value)));
});

it('reads what a language writes, with or without groups', () => {
  const languages = fc.constantFrom('en', 'de', 'fr', 'sv', 'de-CH', 'hi', 'ar-EG', 'fa', 'he');
  fc.assert(
    fc.property(languages, fc.integer(), (language, hundredths) => {
      const value = hundredths / 100;
      const { formatDouble, parseDouble } = formatterFor(language);
      const texts = [formatDouble(value), value.toLocaleString(language)];
      expect([...texts.map(parseDouble), valueOf(texts[0], language)]).toEqual([value, value, value]);
    }),
  );
});
