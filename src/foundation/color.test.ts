import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Color } from './color.js';

describe('Color', () => {
  it('reads back what it prints', () => {
    const channel = fc.integer({ min: 0, max: 255 });
    fc.assert(
      fc.property(channel, channel, channel, channel, (...argb) => {
        expect(Color.parse(String(new Color(...argb)))).toEqual(new Color(...argb));
      }),
    );
  });

  it.each([
    ['#2C6', '#FF22CC66'],
    ['#80F4', '#8800FF44'],
    [' cornflowerBLUE ', '#FF6495ED'],
    ['Transparent', '#00FFFFFF'],
    ['sc#1,1,0,0', '#FFFF0000'],
  ])('reads %s with alpha first', (text, argb) => expect(String(Color.parse(text))).toBe(argb));

  it('says which forms it takes', () => expect(() => Color.parse('#12345')).toThrow('#AARRGGBB'));
});
