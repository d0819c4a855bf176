import fc from 'fast-check';
import { expect, it } from 'vitest';
import { modeOf, placeBeside, wishOf } from './placement.js';
import { PopupPlacementMode } from './popup.js';

const SCREEN = { width: 400, height: 300 };
const MODES = Object.keys(PopupPlacementMode).slice(1);
const between = (min, max) => fc.integer({ min, max });

it.each([
  ['Top', 150, 100, [135, 56]],
  ['Bottom', 150, 100, [135, 124]],
  ['BottomEdgeAlignedRight', 150, 100, [120, 124]],
  ['RightEdgeAlignedTop', 150, 100, [204, 100]],
  ['Top', 0, 10, [0, 34]],
  ['RightEdgeAlignedBottom', 340, 100, [256, 80]],
])('places %s of a target at %i,%i', (mode, x, y, expected) => {
  const { rect } = placeBeside(
    { x, y, width: 50, height: 20 },
    { width: 80, height: 40 },
    SCREEN,
    wishOf(mode, 4),
  );
  expect([rect.x, rect.y]).toEqual(expected);
});

it('names every placement as it read it', () => {
  expect(MODES.map((mode) => modeOf(wishOf(mode)))).toEqual(MODES);
});

it('stays on the screen, and off the target whenever a side has room', () => {
  const targets = fc.record({
    x: between(-50, 450),
    y: between(-50, 350),
    width: between(0, 200),
    height: between(0, 200),
  });
  const sizes = fc.record({ width: between(1, 500), height: between(1, 400) });
  fc.assert(
    fc.property(targets, sizes, fc.constantFrom(...MODES), (target, size, mode) => {
      const { x, y, width, height } = placeBeside(target, size, SCREEN, wishOf(mode)).rect;
      expect(Math.min(x, y, SCREEN.width - x - width, SCREEN.height - y - height)).toBeGreaterThanOrEqual(0);
      const [right, bottom] = [target.x + target.width, target.y + target.height];
      const hasRoom =
        Math.max(target.x, SCREEN.width - right) >= size.width ||
        Math.max(target.y, SCREEN.height - bottom) >= size.height;
      const covers = x < right && target.x < x + width && y < bottom && target.y < y + height;
      expect(hasRoom && covers).toBe(false);
    }),
  );
});
