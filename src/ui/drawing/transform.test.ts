import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  CompositeTransform,
  RotateTransform,
  ScaleTransform,
  SkewTransform,
  TransformGroup,
  TranslateTransform,
} from './index.js';

const make = (Type, values) => Object.assign(new Type(), values);
const number = fc.integer({ min: -40, max: 40 });

describe('transforms', () => {
  it('rotate clockwise about their centre', () => {
    const turn = make(RotateTransform, { angle: 90, centerX: 10, centerY: 10 });
    expect({ ...turn.transformPoint({ x: 20, y: 10 }) }).toEqual({ x: 10, y: 20 });
    expect(Object.values(turn.transformBounds({ x: 0, y: 0, width: 20, height: 10 }))).toEqual([
      10, 0, 10, 20,
    ]);
  });

  it('have no inverse when they flatten the plane', () => {
    expect(make(ScaleTransform, { scaleX: 0 }).inverse).toBeNull();
  });

  it('compose as scale, skew, rotate, translate, and undo with their inverse', () => {
    fc.assert(
      fc.property(
        number.filter(Boolean),
        number,
        number,
        number,
        number,
        (scaleX, skewX, angle, x, centerX) => {
          const composite = make(CompositeTransform, {
            scaleX,
            skewX,
            rotation: angle,
            translateX: x,
            centerX,
          });
          const group = new TransformGroup();
          group.children.push(
            make(ScaleTransform, { scaleX, centerX }),
            make(SkewTransform, { angleX: skewX, centerX }),
            make(RotateTransform, { angle, centerX }),
            make(TranslateTransform, { x }),
          );
          const back = composite.inverse.transformPoint(group.transformPoint({ x: 3, y: 7 }));
          expect(back.x).toBeCloseTo(3);
          expect(back.y).toBeCloseTo(7);
        },
      ),
    );
  });
});
