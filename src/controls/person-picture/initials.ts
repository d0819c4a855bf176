/** The scripts whose names can be cut to a first letter. In others the result would mean nothing, or something else. */
const FIRST_LETTER = /^[\p{P}\p{S}]*([\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]\p{M}*)/u;

/** The first letters of a name's first and last words. A remark in brackets at its end does not count. */
export function initialsOf(name: string): string {
  const remark = /[)\]}]\s*$/.test(name) ? name.search(/\s[([{]/) : -1;
  const words = (remark > 0 ? name.slice(0, remark) : name).trim().split(/\s+/);
  const ends = words.length > 1 ? [words[0], words.at(-1)] : words;
  return ends.map((word) => FIRST_LETTER.exec(word ?? '')?.[1]?.toUpperCase() ?? '').join('');
}
