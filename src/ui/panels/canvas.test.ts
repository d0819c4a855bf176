import { expect, test } from 'vitest';
import { boundsOf, box, desiredOf, make, show } from '../../../test/support/elements.js';
import { Canvas } from './index.js';

test('children go where they say, and the canvas asks for nothing', () => {
  const child = box(900, 10, { 'Canvas.Left': -5, 'Canvas.Top': 20 });
  const canvas = make(Canvas, { children: [child] });
  const root = show(canvas);
  expect(boundsOf(child)).toEqual([-5, 20, 900, 10]);
  expect(desiredOf(canvas)).toEqual([0, 0]);
  Canvas.setLeft(child, NaN);
  root.$update();
  expect(boundsOf(child)).toEqual([0, 20, 900, 10]);
});

test('a canvas larger than its slot is not clipped', () => {
  const canvas = make(Canvas, { width: 500 });
  show(canvas, 100);
  expect(canvas.$box.clip).toBeUndefined();
});
