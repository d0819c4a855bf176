import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsOf, box, desiredOf, make, show } from '../../../test/support/elements.js';
import { VariableSizedWrapGrid } from './index.js';

const tile = (columns = 1, rows = 1) =>
  box(NaN, NaN, { 'VariableSizedWrapGrid.ColumnSpan': columns, 'VariableSizedWrapGrid.RowSpan': rows });

function layOut(children, values, width = 30, height = 100) {
  const cells = { itemWidth: 10, itemHeight: 10, orientation: 'Horizontal' };
  show(make(VariableSizedWrapGrid, { children, ...cells, ...values }), width, height);
  return children.map((child) => boundsOf(child).join());
}

test('the first child sets the size of a cell, and lines run down by default', () => {
  const children = [box(20, 40), box(), box()];
  const grid = make(VariableSizedWrapGrid, { children });
  show(grid, 400, 100);
  expect(children.map((child) => boundsOf(child).join())).toEqual(['0,0,20,40', '0,40,20,40', '20,0,20,40']);
  expect(desiredOf(grid)).toEqual([40, 80]);
});

test('tiles go around those that hang down, and gaps stay', () => {
  expect(layOut([tile(1, 2), tile(), tile(2), tile()])).toEqual([
    '0,0,10,20',
    '10,0,10,10',
    '10,10,20,10',
    '0,20,10,10',
  ]);
});

test('MaximumRowsOrColumns ends a line, but does not cut a longer tile', () => {
  expect(layOut([tile(), tile(), tile(3)], { maximumRowsOrColumns: 1 })).toEqual([
    '0,0,10,10',
    '0,10,10,10',
    '0,20,30,10',
  ]);
});

test('tiles that find no place get no room', () => {
  expect(layOut([tile(3), tile()], {}, 30, 15)).toEqual(['0,0,30,10', '0,0,0,0']);
});

test.each([
  ['Center', [15, 25]],
  ['Right', [30, 40]],
  ['Stretch', [10, 30]],
])('%s aligns the block of tiles', (horizontalChildrenAlignment, lefts) => {
  const placed = layOut([tile(), tile()], { horizontalChildrenAlignment }, 50);
  expect(placed.map(parseFloat)).toEqual(lefts);
});

test('tiles never overlap or leave the panel', () => {
  const span = fc.integer({ min: -1, max: 4 });
  fc.assert(
    fc.property(fc.array(fc.tuple(span, span), { maxLength: 15 }), (spans) => {
      const children = spans.map((size) => tile(...size));
      layOut(children, {}, 50, Infinity);
      const taken = children.map(boundsOf).flatMap(([x, y, width, height]) => {
        expect(x + width).toBeLessThanOrEqual(50);
        const across = width / 10;
        const length = (across * height) / 10;
        return Array.from(
          { length },
          (_, at) => `${x / 10 + (at % across)},${y / 10 + Math.floor(at / across)}`,
        );
      });
      const area = spans.reduce((sum, [across, down]) => sum + Math.max(1, across) * Math.max(1, down), 0);
      expect(new Set(taken).size).toBe(area);
    }),
  );
});
