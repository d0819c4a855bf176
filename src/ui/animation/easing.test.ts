import fc from 'fast-check';
import { expect, test } from 'vitest';
import { make } from '../../../test/support/elements.js';
import * as animation from './index.js';

const { BounceEase, KeySpline } = animation;
const EASES = Object.keys(animation).filter((name) => name.endsWith('Ease'));

test.each([
  ['QuadraticEase', 0.25],
  ['CubicEase', 0.125],
  ['QuarticEase', 0.0625],
  ['QuinticEase', 0.03125],
  ['PowerEase', 0.25],
  ['SineEase', 0.2929],
  ['CircleEase', 0.134],
  ['ExponentialEase', 0.2689],
  ['BackEase', -0.375],
  ['ElasticEase', -0.129],
])('%s is at %d half-way in', (name, progress) => {
  expect(make(animation[name], { easingMode: 'EaseIn' }).ease(0.5)).toBeCloseTo(progress, 3);
});

test.each(EASES)('%s runs from 0 to 1, and EaseOut mirrors EaseIn', (name) => {
  const modes = ['EaseIn', 'EaseOut', 'EaseInOut'].map((easingMode) => make(animation[name], { easingMode }));
  for (const easing of modes)
    expect([easing.ease(0), easing.ease(1)]).toEqual([expect.closeTo(0), expect.closeTo(1)]);
  const [easeIn, easeOut] = modes;
  fc.assert(
    fc.property(fc.double({ min: 0, max: 1, noNaN: true }), (time) => {
      expect(easeOut.ease(time)).toBeCloseTo(1 - easeIn.ease(1 - time));
    }),
  );
});

test('each bounce is lower and shorter by the bounciness', () => {
  // Arcs of 1 and 2 units, then half of one of 4.
  const bounce = make(BounceEase, { easingMode: 'EaseIn', bounces: 2 });
  const heights = [0.5, 1, 2, 3, 5].map((units) => bounce.ease(units / 5));
  expect(heights).toEqual([0.25, 0, 0.5, 0, 1].map((height) => expect.closeTo(height)));
});

test('a key spline is a cubic Bézier curve', () => {
  expect(KeySpline.parse('0.25,0.1 0.25,1').$ease(0.5)).toBeCloseTo(0.8024, 4);
  expect(new KeySpline().$ease(0.3)).toBeCloseTo(0.3, 5);
  expect(() => KeySpline.parse('2,0 0,1')).toThrow(/from 0 to 1/);
});
