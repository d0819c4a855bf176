/** Turns numbers into text and back, as Windows' DecimalFormatter and its kin do. */
export interface NumberFormatter {
  formatDouble(value: number): string;
  /** Null for text that is no number. */
  parseDouble(text: string): number | null;
}

/** As many as a double always keeps, so that 0.1 + 0.2 shows as 0.3. */
export const SIGNIFICANT_DIGITS = 15;

const DIRECTION_MARKS = /[\u200e\u200f\u061c]/g;
/** Once the group separator is `_` and the decimal one `.`. The last group has three digits, so `1,5` is never 15. */
const NUMBER = /^[+-]?(\d+((_\d{2,3})*_\d{3})?(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Writes a language's digits and separators, and reads those or ASCII or full-width digits. */
export function formatterFor(locale: string | undefined): NumberFormatter {
  const format = new Intl.NumberFormat(locale, {
    useGrouping: false,
    maximumSignificantDigits: SIGNIFICANT_DIGITS,
  });
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
  const symbol = (type: string) => parts.find((part) => part.type === type)?.value.normalize('NFKC');
  const plain = new Map([
    ['_', '?'],
    ['−', '-'],
    [symbol('group'), '_'],
    [symbol('decimal'), '.'],
    ...Array.from('0123456789', (digit) => [format.format(Number(digit)), digit] as const),
  ]);
  return {
    formatDouble: (value) => format.format(value || 0),
    parseDouble(text) {
      const letters = text.normalize('NFKC').replace(DIRECTION_MARKS, '').trim();
      const number = Array.from(letters, (letter) => plain.get(letter) ?? letter).join('');
      return NUMBER.test(number) ? Number(number.replaceAll('_', '')) : null;
    },
  };
}
