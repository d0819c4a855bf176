import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseBindExpression as parse } from './bind-expression.js';

const root = { op: 'root' };
const name = (name) => ({ op: 'name', name });
const literal = (value) => ({ op: 'literal', value });
const member = (of, name, owner?) => ({ op: 'member', of, name, ...(owner && { owner }) });
const call = (of, name, ...args) => ({ op: 'call', of, name, args });
const cast = (type, of) => ({ op: 'cast', type, of });

function print(syntax) {
  const holder = (of) => (of.op === 'cast' ? `(${print(of)})` : print(of));
  const quote = (value) => (typeof value === 'string' ? `'${value.replace(/['^]/g, '^$&')}'` : String(value));
  switch (syntax.op) {
    case 'name':
      return syntax.name;
    case 'literal':
      return quote(syntax.value);
    case 'member':
      return `${holder(syntax.of)}.${syntax.owner ? `(${syntax.owner}.${syntax.name})` : syntax.name}`;
    case 'index':
      return `${holder(syntax.of)}[${quote(syntax.key)}]`;
    case 'call':
      return `${holder(syntax.of)}.${syntax.name}(${syntax.args.map(print).join(', ')})`;
    default:
      return `(${syntax.type})${print(syntax.of)}`;
  }
}

describe('x:Bind paths', () => {
  it.each([
    ['', root],
    ['A.B', member(name('A'), 'B')],
    ["Map['k'][2]", { op: 'index', of: { op: 'index', of: name('Map'), key: 'k' }, key: 2 }],
    ['Box.(Grid.Row)', member(name('Box'), 'Row', 'Grid')],
    ['(Grid.Row)', member(root, 'Row', 'Grid')],
    ['((TextBox)Item).Text', member(cast('TextBox', name('Item')), 'Text')],
    ['(Visibility)Box.IsChecked', cast('Visibility', member(name('Box'), 'IsChecked'))],
    ['local:Text.Of((local:Song))', call(name('local:Text'), 'Of', cast('local:Song', root))],
    [
      "F(x:True, x:Null, -1.5, 'it^'s')",
      call(root, 'F', literal(true), literal(null), literal(-1.5), literal("it's")),
    ],
  ])('reads %s', (text, expected) => expect(parse(text)).toEqual(expected));

  it.each([
    ['A..B', 'Write a name or (Owner.Name) before ".B"'],
    ['F(A', 'Write ")" at the end'],
    ['A + B', 'before "+ B"'],
    ['A[B]', 'a number or a key in quotes'],
    ['('.repeat(9000), 'nested more than 64'],
    ['A' + '.B'.repeat(9000), 'more than 256 steps'],
  ])('says what is wrong with %.20s', (text, cause) => expect(() => parse(text)).toThrow(cause));

  it('reads back any expression that is printed', () => {
    const word = fc.constantFrom('A', 'b_1', 'Größe');
    const value = fc.oneof(fc.string(), fc.integer());
    const { path } = fc.letrec((tie) => ({
      path: fc.oneof(
        { maxDepth: 5 },
        word.map(name),
        fc.tuple(tie('path'), word, fc.constantFrom(undefined, 'p:Owner')).map((parts) => member(...parts)),
        fc.tuple(tie('path'), value).map(([of, key]) => ({ op: 'index', of, key })),
        fc
          .tuple(tie('path'), word, fc.array(value.map(literal)))
          .map(([of, name, args]) => call(of, name, ...args)),
        fc.tuple(word, tie('path')).map((parts) => cast(...parts)),
      ),
    }));
    fc.assert(fc.property(path, (syntax) => void expect(parse(print(syntax))).toEqual(syntax)));
  });
});
