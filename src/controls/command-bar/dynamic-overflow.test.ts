import fc from 'fast-check';
import { expect, it } from 'vitest';
import { overflowing } from './dynamic-overflow.js';

/** A digit is a command of that order, ten wide, and a bar is a separator, one wide. */
function staying(row, room) {
  const commands = [...row].map((sign) => ({
    sign,
    width: sign === '|' ? 1 : 10,
    order: Number(sign) || 0,
    isSeparator: sign === '|',
  }));
  const gone = overflowing(commands, room);
  return commands.map((command) => (gone.has(command) ? '.' : command.sign)).join('');
}

it.each([
  ['000', 30, '000'],
  ['000', 29, '00.'],
  ['2101', 39, '2.0.'],
  ['2101', 19, '..0.'],
  ['00|0', 30, '00..'],
  ['0|1|0', 31, '0|..0'],
])('of %s in %i keeps %s', (row, room, expected) => expect(staying(row, room)).toBe(expected));

it('keeps what fits, and never less in more room', () => {
  const rows = fc.string({ unit: fc.constantFrom('0', '1', '2', '|'), maxLength: 12 });
  fc.assert(
    fc.property(rows, fc.nat(120), fc.nat(30), (row, room, more) => {
      const kept = [...staying(row, room)];
      expect(kept.reduce((sum, sign) => sum + ({ '.': 0, '|': 1 }[sign] ?? 10), 0)).toBeLessThanOrEqual(room);
      const wider = staying(row, room + more);
      expect(kept.every((sign, index) => sign === '.' || wider[index] === sign)).toBe(true);
    }),
  );
});
