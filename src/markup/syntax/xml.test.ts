import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isElement, parseXml, XmlError } from './xml.js';

function faultOf(text) {
  try {
    parseXml(text);
  } catch (error) {
    if (error instanceof XmlError) return error;
    throw error;
  }
  return undefined;
}

describe('the tree', () => {
  test('names carry the position of their first character', () => {
    const root = parseXml('<A xmlns:x="X"\n   x:Name = "😀" B=\'1\'>\n  <C\n/>hi</A>');
    expect(root).toMatchObject({ prefix: '', local: 'A', namespace: '', line: 1, column: 2 });
    expect(root.attributes).toEqual([
      { prefix: 'x', local: 'Name', namespace: 'X', value: '😀', line: 2, column: 4 },
      { prefix: '', local: 'B', namespace: '', value: '1', line: 2, column: 18 },
    ]);
    expect(root.children).toMatchObject([
      { text: '\n  ', line: 2, column: 24 },
      { local: 'C', line: 3, column: 4 },
      { text: 'hi', line: 4, column: 3 },
    ]);
  });

  test('a declaration holds for its whole element and no further', () => {
    const root = parseXml(
      '<A xmlns="D" xml:space="preserve"><p:B p:c="" xmlns:p="P" xmlns=""><E/></p:B><p:B/></A>',
    );
    const [declaring, later] = root.children;
    expect(root.namespace).toBe('D');
    expect(root.attributes[0].namespace).toBe('http://www.w3.org/XML/1998/namespace');
    expect(declaring).toMatchObject({ namespace: 'P', attributes: [{ namespace: 'P' }] });
    expect(declaring.children[0].namespace).toBe('');
    expect(later.namespace).toBeUndefined();
    expect(later.namespaces).toBe(root.namespaces);
  });

  test('text, CDATA and text split by comments are one node', () => {
    expect(parseXml('<A><!--c--> a&amp;<![CDATA[<&>]]><!--c--><?p?>b </A>').children).toEqual([
      { text: ' a&<&>b ', line: 1, column: 12 },
    ]);
  });

  test('a mark may follow a header comment', () => {
    expect(parseXml('<!-- licence -->\n\ufeff<A/>').local).toBe('A');
  });

  test('a mark and white space may come before the declaration', () => {
    expect(parseXml('\ufeff\n  <?xml version="1.0"?>\n<!-- <!DOCTYPE a> -->\n<A/>\n')).toMatchObject({
      line: 4,
      column: 2,
    });
  });
});

describe('faults', () => {
  test.each([
    ['<A>\n<B>\n</A>', 3, 1, '<B>, opened on line 2, is not closed before </A>. Add </B>'],
    ['<A>\n<B></b></A>', 2, 4, 'Change this end tag to </B>'],
    ['<A>\n<B>text', 2, 2, '<B>, opened on line 2, is never closed'],
    ['<A/></A>', 1, 5, '</A> has no start tag'],
    ['<A/>\n<B/>', 2, 2, 'one root'],
    ['<A>\nyou & me\n</A>', 2, 5, '&amp;'],
    ['<A b="&lt;?x=1&y=2">\n&gt;</A>', 1, 15, '&amp;'],
    ['<A>&nbsp;</A>', 1, 4, 'no entity &nbsp;'],
    ['<A>&#65;&#x1;</A>', 1, 9, '&#x1; is not a character'],
    ['<A>1 < 2</A>', 1, 7, '&lt;'],
    ['<A b="1/>\n<C/>', 1, 4, 'closing quote'],
    ['<A b=1/>', 1, 6, 'b="..."'],
    ['<A b=“1”/>', 1, 6, 'straight quotes'],
    ['<A b c="1"/>', 1, 4, 'b has no value'],
    ['<A b="1"c="2"/>', 1, 9, 'space between attributes'],
    ['<A b="1"\n b="2"/>', 2, 2, 'b is given twice'],
    ['<A b="1"\n<B/>', 2, 1, 'End the tag'],
    ['<A b="1', 1, 4, 'ends inside the tag <A>'],
    ['<A>\n<!-- a & b </A>', 2, 1, 'comment never ends'],
    ['<A><!-- a -- b --></A>', 1, 14, 'cannot hold "--"'],
    ['<A>\x01</A>', 1, 4, 'U+0001'],
    ['<a:b:c/>', 1, 2, 'single colon'],
    ['hello <A/>', 1, 1, 'outside the root'],
    ['<A/>\n bye', 2, 2, 'outside the root'],
    ['<!--c--><?xml version="1.0"?><A/>', 1, 14, 'must come first'],
    ['<?xml encoding="utf-8"?><A/>', 1, 1, 'declaration is malformed'],
    [' \n', 1, 1, 'no element'],
  ])('%j is explained at %i:%i', (text, line, column, words) => {
    const fault = faultOf(text);
    expect(fault.message).toContain(words);
    expect(fault).toMatchObject({ kind: 'malformed', line, column });
  });

  test.each([
    '<!DOCTYPE A><A/>',
    '<!DOCTYPE A [<!ENTITY a "&b;">',
    '<A><!DOCTYPE A></A>',
    '<!doctype html><p>',
  ])('the DTD in %j is refused', (text) =>
    expect(faultOf(`<?xml version="1.0"?>\n${text}`)).toMatchObject({ kind: 'dtd', line: 2 }),
  );

  test('elements nest 256 deep and no deeper', () => {
    const nested = (depth) => '<A>'.repeat(depth) + '</A>'.repeat(depth);
    expect(faultOf(nested(256))).toBeUndefined();
    expect(faultOf(nested(257))).toMatchObject({ kind: 'too-deep', column: 770 });
  });

  test('the size limit counts UTF-8 bytes', () => {
    expect(faultOf(`<A>${'a'.repeat(2 ** 24)}</A>`).kind).toBe('too-large');
    expect(faultOf(`<A>${'é'.repeat(2 ** 23)}</A>`).kind).toBe('too-large');
  });

  test('namespace declarations cannot take quadratic memory', () => {
    const prefixes = Array.from({ length: 2000 }, (_, index) => `xmlns:p${index}="P"`).join(' ');
    expect(faultOf(`<A ${prefixes}>${'<B xmlns=""/>'.repeat(2000)}</A>`).kind).toBe('too-large');
  });
});

describe('any document', () => {
  const space = fc.constantFrom(' ', '\n', '\n\t ');
  const name = fc.constantFrom('A', 'Grid.Row', 'x:Name', 'é');
  const text = fc.constantFrom('a', ' \n', '😀', '&amp;', '<!--\n-->', '<![CDATA[<\n]]>', '<?p q?>');
  const attributes = fc
    .uniqueArray(fc.tuple(name, space), { selector: ([written]) => written })
    .map((list) => list.map(([written, gap]) => `${gap}${written}="1\n&lt;"`).join(''));
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(name, attributes, fc.array(fc.oneof({ maxDepth: 3 }, text, tie('element')), { maxLength: 4 }))
      .map(([tag, list, inner]) => `<${tag}${list}${inner.length ? `>${inner.join('')}</${tag}>` : '/>'}`),
  }));
  const namesIn = (node) => [node, ...node.attributes, ...node.children.filter(isElement).flatMap(namesIn)];

  test('has each name where its position says', () => {
    fc.assert(
      fc.property(element, (source) => {
        for (const { prefix, local, line, column } of namesIn(parseXml(source))) {
          const written = prefix ? `${prefix}:${local}` : local;
          expect(source.split('\n')[line - 1].substr(column - 1, written.length)).toBe(written);
        }
      }),
    );
  });

  test('reads the same with any line ends', () => {
    fc.assert(
      fc.property(element, fc.constantFrom('\r\n', '\r'), (source, end) => {
        expect(parseXml(source.replaceAll('\n', end))).toEqual(parseXml(source));
      }),
    );
  });

  test('once damaged, parses or is explained at a place within it', () => {
    const junk = fc.constantFrom('', '<', '>', '&', '"', '/', '=', '--', '</', '<!', '<?', '\0');
    fc.assert(
      fc.property(element, fc.nat(), fc.nat(9), junk, (source, place, length, inserted) => {
        const at = place % source.length;
        const damaged = source.slice(0, at) + inserted + source.slice(at + length);
        const fault = faultOf(damaged);
        if (!fault) return;
        expect(fault.message).not.toContain('well-formed');
        expect(fault.column).toBeLessThanOrEqual(damaged.split('\n')[fault.line - 1].length + 1);
      }),
      { numRuns: 2000 },
    );
  });
});
