import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ValueError } from '../../foundation/numbers.js';
import { endOf, pointOnCurve, svgPath } from './outline.js';
import { PathGeometry } from './path-geometry.js';

const drawn = (data) => svgPath(PathGeometry.parse(data).$outline());
const boundsOf = (data) =>
  Object.values(PathGeometry.parse(data).bounds).map((n) => Math.round(n * 10) / 10 + 0);
const coordinate = fc.integer({ min: -500, max: 500 });
const point = fc.tuple(coordinate, coordinate);

describe('path data', () => {
  it.each([
    ['M1,2 3,4 5,6', 'M1,2L3,4L5,6'],
    ['m1 2 3 4h2v-1z', 'M1,2L4,6L6,6L6,5Z'],
    ['M0,0L1-2.5.5.5e1', 'M0,0L1,-2.5L0.5,5'],
    ['M1,1 h4 z l2,2', 'M1,1L5,1ZM1,1L3,3'],
    ['M0,0 C0,1 2,3 4,3 S8,1 8,0', 'M0,0C0,1 2,3 4,3C6,3 8,1 8,0'],
    ['M0,0 Q3,3 6,0 T12,0', 'M0,0C2,2 4,2 6,0C8,-2 10,-2 12,0'],
    ['M0,0 L3,0 S6,3 9,0', 'M0,0L3,0C3,0 6,3 9,0'],
    ['M0,0 A0,5 0 0 1 4,4', 'M0,0L4,4'],
    ['\r\n', ''],
  ])('reads %j', (data, expected) => expect(drawn(data)).toBe(expected));

  it('fills even-odd unless it starts with F1', () => {
    const rules = ['M0,0', 'F0 M0,0', 'F1M0,0', ' f 1 M0,0'].map((data) => PathGeometry.parse(data).fillRule);
    expect(rules).toEqual(['EvenOdd', 'EvenOdd', 'Nonzero', 'Nonzero']);
  });

  it.each([
    ['M0,0 A10,10 0 0 1 20,0', [0, -10, 20, 10]],
    ['M0,0 A10,10 0 0 0 20,0', [0, 0, 20, 10]],
    ['M0,0 a1,1 0 0120,0', [0, -10, 20, 10]],
    ['M0,0 A10,10 0 0 1 10,10', [0, 0, 10, 10]],
    ['M0,0 A10,10 0 1 1 10,10', [0, -10, 20, 20]],
    ['M0,0 A20,10 90 0 1 20,0', [0, -20, 20, 20]],
    ['M0,0 C0,40 10,40 10,0', [0, 0, 10, 30]],
  ])('gives %j its tight bounds', (data, expected) => expect(boundsOf(data)).toEqual(expected));

  it('says what is missing and where', () => {
    expect(() => drawn('M0,0 L5')).toThrow('needs a number at its end');
    expect(() => drawn('M0,0 X5,5')).toThrow('at character 6 ("X5,5")');
    expect(() => drawn('M0,0 A1,1 0 2 0 5,5')).toThrow('flag, 0 or 1');
  });

  it('reads back what it draws', () => {
    const piece = fc.oneof(
      point.map((end) => `L${end}`),
      fc.tuple(point, point, point).map((points) => `C${points.join(' ')}`),
    );
    const figure = fc
      .tuple(point, fc.array(piece, { minLength: 1 }), fc.constantFrom('', 'Z'))
      .map(([start, pieces, close]) => `M${start}${pieces.join('')}${close}`);
    fc.assert(fc.property(fc.array(figure), (figures) => drawn(figures.join('')) === figures.join('')));
  });

  it('draws relative commands as their absolute twins', () => {
    fc.assert(
      fc.property(point, point, point, ([x, y], a, b) => {
        const moved = ([dx, dy]) => [x + dx, y + dy];
        expect(drawn(`M${x},${y} q${a} ${b}`)).toBe(drawn(`M${x},${y} Q${moved(a)} ${moved(b)}`));
      }),
    );
  });

  it('keeps every curve and arc within its bounds, and ends it where asked', () => {
    const flag = fc.constantFrom(0, 1);
    const command = fc.oneof(
      fc.tuple(point, point).map((controls) => `C${controls.join(' ')}`),
      fc.tuple(point, coordinate, flag, flag).map((shape) => `A${shape.join(' ')}`),
    );
    fc.assert(
      fc.property(command, point, fc.double({ min: 0, max: 1, noNaN: true }), (start, end, t) => {
        const geometry = PathGeometry.parse(`M1000,1000 ${start} ${end}`);
        const { x, y, width, height } = geometry.bounds;
        let from = { x: 1000, y: 1000 };
        for (const piece of geometry.$outline()[0].pieces) {
          const on = piece.length === 3 ? pointOnCurve(from, ...piece, t) : piece[0];
          expect(Math.min(on.x - x, x + width - on.x, on.y - y, y + height - on.y)).toBeGreaterThan(-1e-6);
          from = endOf(piece);
        }
        expect([from.x, from.y]).toEqual(end);
      }),
    );
  });

  it('reads any text or refuses it with a ValueError', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'MmLlHvCsQtAaZzF01259.-+e, x') }), (text) => {
        try {
          return !drawn(text).includes('NaN');
        } catch (error) {
          return error instanceof ValueError;
        }
      }),
      { numRuns: 2000 },
    );
  });
});
