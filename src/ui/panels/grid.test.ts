import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boundsOf, box, desiredOf, make, show, Wrapping } from '../../../test/support/elements.js';
import { ColumnDefinition, Grid, GridLength, RowDefinition } from './index.js';

const columns = (...widths) =>
  widths.map((width) => make(ColumnDefinition, typeof width === 'object' ? width : { width }));
const rows = (...heights) => heights.map((height) => make(RowDefinition, { height }));
const widthsOf = (grid) => [...grid.columnDefinitions].map((column) => column.actualWidth);

function widthsIn(width, definitions, children = [], values = {}) {
  const grid = make(Grid, { columnDefinitions: columns(...definitions), children, ...values });
  show(grid, width);
  return widthsOf(grid);
}

describe('GridLength', () => {
  test.each([
    ['auto', 1, 'Auto'],
    [' * ', 1, 'Star'],
    ['2.5*', 2.5, 'Star'],
    ['.5 *', 0.5, 'Star'],
    ['120', 120, 'Pixel'],
    ['1e2px', 100, 'Pixel'],
  ])('reads "%s"', (text, value, gridUnitType) => {
    expect(GridLength.parse(text)).toMatchObject({ value, gridUnitType });
  });

  test.each(['', '-1', '**', 'px', '1,5', 'Infinity', '1e999'])(
    'refuses "%s" and shows the forms',
    (text) => {
      expect(() => GridLength.parse(text)).toThrow(/Write Auto/);
    },
  );

  test('reads back what it prints', () => {
    const value = fc.double({ min: 0, max: 1e30, noNaN: true });
    fc.assert(
      fc.property(value, fc.constantFrom('Pixel', 'Star'), (amount, unit) => {
        const length = new GridLength(amount, unit);
        expect(GridLength.parse(String(length))).toEqual(length);
      }),
    );
  });
});

describe('tracks', () => {
  test('with no definitions, all children share one cell', () => {
    const children = [box(30, 10), box(NaN, 40, { 'Grid.Row': 3 })];
    const grid = make(Grid, { children, padding: '5', rowSpacing: 50 });
    show(grid, 110, 110);
    expect(children.map(boundsOf)).toEqual([
      [40, 50, 30, 10],
      [5, 35, 100, 40],
    ]);
    expect(desiredOf(grid)).toEqual([40, 50]);
  });

  test('stars share what pixels, Auto and spacing leave', () => {
    const children = [box(40, 10, { 'Grid.Column': 1 })];
    expect(widthsIn(400, [30, 'Auto', '*', '2*'], children, { columnSpacing: 10 })).toEqual([
      30, 40, 100, 200,
    ]);
  });

  test('stars are rounded one at a time', () => {
    expect(widthsIn(370, ['*', '*', '*', '*'])).toEqual([93, 92, 93, 92]);
  });

  test('what one star cannot take goes to the others', () => {
    expect(widthsIn(300, ['*', { maxWidth: 20 }, '*'])).toEqual([140, 20, 140]);
  });

  test('what a star needs beyond its share comes from the others, wherever it stands', () => {
    expect(widthsIn(300, [{ minWidth: 200 }, '*', '*'])).toEqual([200, 50, 50]);
    expect(widthsIn(300, ['*', '*', { minWidth: 200 }])).toEqual([50, 50, 200]);
  });

  test('a minimum beats a maximum and a set width', () => {
    expect(widthsIn(300, [{ width: 10, minWidth: 50, maxWidth: 20 }, '0*'])).toEqual([50, 0]);
  });

  test('with unlimited room, stars are measured as Auto', () => {
    const grid = make(Grid, {
      rowDefinitions: rows('*', '*'),
      children: [box(10, 10), box(10, 70, { 'Grid.Row': 1 })],
    });
    show(grid, 100, Infinity);
    expect([...grid.rowDefinitions].map((row) => row.actualHeight)).toEqual([10, 70]);
  });

  test('tracks with a free star fill the grid exactly, on whole device pixels', () => {
    const length = fc.oneof(
      fc.integer({ min: 0, max: 60 }),
      fc.constant('Auto'),
      fc.integer({ min: 1, max: 50 }).map((tenths) => `${tenths / 10}*`),
    );
    const size = fc.integer({ min: 100, max: 300 }).map((quarter) => quarter * 4);
    fc.assert(
      fc.property(
        fc.array(length, { maxLength: 6 }),
        size,
        fc.constantFrom(1, 1.25, 2),
        (some, width, scale) => {
          const grid = make(Grid, { columnDefinitions: columns(...some, '*'), children: [box(0, 5)] });
          show(grid, width, 100, scale);
          const widths = widthsOf(grid);
          expect(widths.reduce((sum, one) => sum + one)).toBeCloseTo(width);
          for (const one of widths) expect(one * scale).toBeCloseTo(Math.round(one * scale));
        },
      ),
    );
  });

  test('editing a definition lays the grid out again', () => {
    const grid = make(Grid, { columnDefinitions: columns(100, '*') });
    const root = show(grid, 400);
    const [first] = grid.columnDefinitions;
    first.width = new GridLength(3, 'Star');
    root.$update();
    expect(widthsOf(grid)).toEqual([300, 100]);
    grid.columnDefinitions.remove(first);
    root.$update();
    expect([first.actualWidth, ...widthsOf(grid)]).toEqual([0, 400]);
  });
});

describe('cells', () => {
  test('an index or span past the end stops at the last track', () => {
    const children = [box(NaN, NaN, { 'Grid.Column': 9 }), box(NaN, NaN, { 'Grid.ColumnSpan': 2e9 })];
    widthsIn(100, [30, 60], children, { columnSpacing: 10 });
    expect(children.map(boundsOf)).toEqual([
      [40, 0, 60, 300],
      [0, 0, 100, 300],
    ]);
  });

  test('a negative index and an empty span are refused by name', () => {
    expect(() => Grid.setRow(box(), -1)).toThrow(/Grid.Row.*less than 0/);
    expect(() => Grid.setColumnSpan(box(), 0)).toThrow(/Grid.ColumnSpan.*less than 1/);
  });

  const spanning = (width, span) => box(width, 10, { 'Grid.ColumnSpan': span });

  test('a span grows Auto tracks evenly, after their own cells', () => {
    expect(widthsIn(400, ['Auto', 'Auto'], [spanning(100, 2), box(40, 10)])).toEqual([70, 30]);
  });

  test('a span leaves Auto tight if a star can take it', () => {
    expect(widthsIn(400, ['Auto', '*'], [spanning(300, 2), box(40, 10)])).toEqual([40, 360]);
  });

  test('a span grows a pixel track to its maximum before an Auto track', () => {
    expect(widthsIn(400, [{ width: 20, maxWidth: 50 }, 'Auto'], [spanning(80, 2)])).toEqual([50, 30]);
  });

  test('a span past every maximum levels the tracks', () => {
    const capped = [20, 60].map((maxWidth) => ({ width: 'Auto', maxWidth }));
    expect(widthsIn(400, capped, [spanning(100, 2)])).toEqual([40, 60]);
    expect(widthsIn(400, capped, [spanning(200, 2)])).toEqual([100, 100]);
  });

  test('content in a star column is measured once the Auto columns are known', () => {
    const text = make(Wrapping, { 'Grid.Column': 1 });
    const grid = make(Grid, {
      columnDefinitions: columns('Auto', '*'),
      rowDefinitions: rows('Auto'),
      children: [text, box(50, 5)],
    });
    show(grid, 100);
    expect(text.offered).toEqual([[50, Infinity]]);
    expect(boundsOf(text)).toEqual([50, 0, 50, 20]);
  });

  test('when rows and columns wait for each other, the star row is measured twice', () => {
    const side = make(Wrapping, { 'Grid.Row': 1, longest: 60 });
    const head = make(Wrapping, { 'Grid.Column': 1 });
    const definitions = { columnDefinitions: columns('Auto', '*'), rowDefinitions: rows('Auto', '*') };
    show(make(Grid, { ...definitions, children: [head, side] }), 100, 100);
    expect(head.offered).toEqual([[40, Infinity]]);
    expect(side.offered).toEqual([
      [Infinity, Infinity],
      [Infinity, 75],
    ]);
  });
});
