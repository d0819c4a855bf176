/** A fault in the XML, as a person should be told of it. */
export interface XmlFault {
  readonly offset: number;
  readonly message: string;
}

/** Where the parser was when it failed. */
export interface ParseState {
  readonly source: string;
  /** The offset just after the last piece that was read whole. */
  readonly settled: number;
  /** The offset just after the character that the parser refused. */
  readonly position: number;
  /** Whether the parser ran out of text. */
  readonly atEnd: boolean;
  /** The name of the tag whose attributes were being read. */
  readonly startTag: string | undefined;
}

/**
 * Rewords a failure of saxes. Its own messages name a rule rather than a fix, and it notices a stray `&` or an
 * unclosed comment only far from the cause. Gives undefined when the text merely ends with elements open.
 */
export function explainFault(reason: string, state: ParseState): XmlFault | undefined {
  const { source, settled, position, startTag } = state;
  const unread = source.slice(settled, position);
  const start = settled + Math.max(0, unread.search(/[^ \t\n]/));
  const last = Math.max(settled, position - 1);
  const section = sections.find(({ opener }) => source.startsWith(opener, start));

  const reference = section ? undefined : badReference(unread);
  if (reference) return { offset: settled + reference.offset, message: reference.message };

  if (state.atEnd) {
    if (section) {
      return { offset: start, message: `This ${section.name} never ends. End it with "${section.closer}".` };
    }
    if (startTag === undefined && source[start] !== '<') return undefined;
    const tag = startTag === undefined ? 'a tag' : `the tag <${startTag}>`;
    return { offset: start, message: `The file ends inside ${tag}. Close any open quote, then add ">".` };
  }

  const character = source.charAt(last);
  const name = /^[^\s=/>]*/.exec(source.slice(start, start + 100))?.[0] ?? '';
  if (reason === 'disallowed character.' && character !== '<') {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    const message = `XML does not allow the character U+${code}. Remove it, or check that this is a text file.`;
    return { offset: last, message };
  }
  if (reason === 'disallowed character.') {
    const message = `The value of ${name} holds a "<". Write it as &lt;, or add the value's closing quote.`;
    return { offset: start, message };
  }
  if (reason.startsWith('attribute without value')) {
    return { offset: start, message: `The attribute ${name} has no value. Write ${name}="...".` };
  }
  if (reason.startsWith('unquoted attribute value')) {
    return { offset: last, message: `The value of ${name} is not in straight quotes. Write ${name}="...".` };
  }
  if (startTag !== undefined && reason.startsWith('disallowed character in')) {
    const fix = character === '<' ? 'End the tag with ">" or "/>"' : 'Write each attribute as Name="value"';
    return { offset: last, message: `The tag <${startTag}> cannot hold "${character}" here. ${fix}.` };
  }
  const known = plainWords.find(([pattern]) => pattern.test(reason));
  if (known) return { offset: last, message: known[1] };
  if (section?.opener === '<?') {
    const example = '<?xml version="1.0" encoding="utf-8"?>';
    return { offset: start, message: `This declaration is malformed. Remove it, or write ${example}.` };
  }
  return { offset: last, message: `This is not well-formed XML: ${reason}` };
}

const sections = [
  { name: 'comment', opener: '<!--', closer: '-->' },
  { name: 'CDATA section', opener: '<![CDATA[', closer: ']]>' },
  { name: 'declaration', opener: '<?', closer: '?>' },
];

const plainWords: readonly (readonly [RegExp, string])[] = [
  [/^disallowed character in tag name/, 'A "<" must be followed by a name. In text, write it as &lt;.'],
  [/^disallowed character in closing tag|^weird empty/, 'An end tag holds just a name. Write it as </Name>.'],
  [/^no whitespace between/, 'Put a space between attributes. A quote inside a value is written &quot;.'],
  [/^forward-slash/, 'A "/" in a tag must be followed by ">". Write "/>" with nothing between.'],
  [/^malformed comment/, 'A comment cannot hold "--" or another comment. Remove the inner hyphens.'],
  [/^the string "]]>"/, 'Text cannot hold "]]>". Write ]]&gt;.'],
  [/^incorrect syntax/, 'A "<!" must start a comment or a CDATA section. Write <!-- or <![CDATA[.'],
  [
    /XML declaration must (be|appear) at/,
    'An <?xml ?> declaration must come first. Move it up, or remove it.',
  ],
];

function badReference(text: string): XmlFault | undefined {
  for (const { 0: written, 1: name, index: offset } of text.matchAll(/&(?:(#?\w+);)?/g)) {
    if (name === undefined) return { offset, message: 'An "&" starts an entity in XML. Write it as &amp;.' };
    if (/^(amp|lt|gt|quot|apos)$/.test(name) || isCharacterCode(name)) continue;
    const message = name.startsWith('#')
      ? `${written} is not a character that XML allows. Write a valid code, such as &#160; or &#xE700;.`
      : `XML has no entity ${written}. Write the character itself, a code such as &#160;, or &amp; for "&".`;
    return { offset, message };
  }
  return undefined;
}

function isCharacterCode(name: string): boolean {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return false;
  const code = Number(name.replace('#', '0'));
  if (code < 0x20) return code === 0x09 || code === 0x0a || code === 0x0d;
  return code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}
