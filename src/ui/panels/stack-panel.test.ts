import { expect, test } from 'vitest';
import { boundsOf, box, desiredOf, make, show } from '../../../test/support/elements.js';
import { StackPanel } from './index.js';

test('children follow each other, and stretch across', () => {
  const children = [box(NaN, 20), box(50, 30)];
  const panel = make(StackPanel, { children });
  show(panel, 200);
  expect(children.map(boundsOf)).toEqual([
    [0, 0, 200, 20],
    [75, 20, 50, 30],
  ]);
  expect(desiredOf(panel)).toEqual([50, 50]);
});

test('spacing goes only between children that are not collapsed', () => {
  const hidden = () => box(10, 10, { visibility: 'Collapsed' });
  const children = [hidden(), box(10), hidden(), box(20), hidden()];
  const panel = make(StackPanel, { children, spacing: 7, orientation: 'Horizontal' });
  show(panel);
  expect([children[1], children[3]].map((child) => boundsOf(child)[0])).toEqual([0, 17]);
  expect(panel.desiredSize.width).toBe(37);
});

test('the border and the padding surround the children', () => {
  const child = box(NaN, 10);
  const panel = make(StackPanel, { children: [child], padding: '1,2,3,4', borderThickness: '5' });
  show(panel, 100);
  expect(boundsOf(child)).toEqual([6, 7, 86, 10]);
  expect(desiredOf(panel)).toEqual([14, 26]);
});

test('a child is not squeezed along the line', () => {
  const child = box(NaN, 500);
  const panel = make(StackPanel, { children: [child] });
  show(panel, 100, 100);
  expect(child.$box.clip).toBeUndefined();
  expect(panel.$box.clip).toMatchObject({ height: 100 });
});
