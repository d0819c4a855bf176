import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ValueError } from '../../foundation/numbers.js';
import { parseAttributeValue as parse } from './extension.js';

const extension = (name, positional = [], named = []) => ({ name, positional, named });

describe('attribute values', () => {
  it.each([
    ['plain text', 'plain text'],
    ['{}{0} left', '{0} left'],
    [' {Binding}', ' {Binding}'],
    ['{x:Null}', extension('x:Null')],
    ['{ Binding  A.B , Mode = TwoWay , }', extension('Binding', ['A.B'], [['Mode', 'TwoWay']])],
    ['{A B={C D, E={F}}}', extension('A', [], [['B', extension('C', ['D'], [['E', extension('F')]])]])],
    ["{A 'row {0}, size=2'}", extension('A', ['row {0}, size=2'])],
    ["{A '{0:N2}'}", extension('A', ['{0:N2}'])],
    ["{A '{}{B}'}", extension('A', ['{B}'])],
    ["{A '{B C}'}", extension('A', [extension('B', ['C'])])],
    ['{A left\\,right\\ }', extension('A', ['left,right '])],
    ['{A B={}{0:d} days}', extension('A', [], [['B', '{0:d} days']])],
    [
      "{x:Bind F(a, '}^'', b[1]), Mode=OneWay}",
      extension('x:Bind', ["F(a, '}^'', b[1])"], [['Mode', 'OneWay']]),
    ],
  ])('reads %s', (text, expected) => expect(parse(text)).toEqual(expected));

  it.each([
    ['{Binding A', 'Write "}" at the end'],
    ['{0} items', 'put {} before it'],
    ['{A} tail', 'Text follows'],
    ["{A 'open}", 'never closed'],
    ['{A B=1, C}', 'Write Name= before "C}"'],
    ['{Binding A Mode=TwoWay}', 'Put a comma'],
    ['{A '.repeat(5000), 'nested more than 64'],
  ])('says what is wrong with %.30s', (text, cause) => expect(() => parse(text)).toThrow(cause));

  it('gives back any text that was escaped, with quotes or without', () => {
    fc.assert(
      fc.property(fc.string({ minLength: 1 }), fc.constantFrom('', "'", '"'), (text, quote) => {
        const written = `{A B=${quote}${text.replace(/./gs, '\\$&')}${quote}}`;
        expect(parse(written)).toEqual(extension('A', [], [['B', text]]));
      }),
    );
  });

  it('throws nothing but ValueError', () => {
    const piece = fc.constantFrom(...'{}=,\'"\\ ()^', 'A', 'x:Bind ');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
        try {
          parse(`{${pieces.join('')}`);
        } catch (error) {
          expect(error).toBeInstanceOf(ValueError);
        }
      }),
      { numRuns: 2000 },
    );
  });
});
