import fc from 'fast-check';
import { expect, test } from 'vitest';
import { make } from '../../../test/support/elements.js';
import { DoubleAnimation, Duration, KeyTime, RepeatBehavior } from './index.js';

test.each([
  ['0', 0],
  ['1', 86_400_000],
  ['0:1', 60_000],
  [' 00:00:00.083 ', 83],
  ['0:0:.5', 500],
  ['1.2:3:4.5', 93_784_500],
  ['automatic', NaN],
  ['Forever', Infinity],
])('the duration "%s" is %d ms', (text, milliseconds) => {
  expect(Duration.parse(text)).toBe(milliseconds);
});

test.each(['', '0.5', '200ms', '-0:0:1', '0:0:0:1', '0:0:1,5'])('"%s" is refused, with the form', (text) => {
  expect(() => Duration.parse(text)).toThrow(/hours:minutes:seconds/);
  expect(() => KeyTime.parse(text)).toThrow(/hours:minutes:seconds/);
});

test('any whole number of milliseconds is read exactly', () => {
  fc.assert(
    fc.property(fc.nat(86_399_999), (time) => {
      expect(KeyTime.parse(new Date(time).toISOString().slice(11, 23))).toBe(time);
    }),
  );
});

test('only BeginTime may be negative or null', () => {
  expect(make(DoubleAnimation, { beginTime: '-0:0:2' }).beginTime).toBe(-2000);
  expect(make(DoubleAnimation, { beginTime: null }).beginTime).toBeNull();
  expect(() => make(DoubleAnimation, { duration: -1 })).toThrow(/Timeline.Duration/);
});

test('a repeat is a count, a time or for ever', () => {
  expect(RepeatBehavior.parse('2.5x')).toMatchObject({ type: 'Count', count: 2.5 });
  expect(RepeatBehavior.parse('0:0:3')).toMatchObject({ type: 'Duration', duration: 3000 });
  expect(RepeatBehavior.parse('FOREVER').type).toBe('Forever');
  expect(() => RepeatBehavior.parse('twice')).toThrow(/3x/);
});
