/** The kinds of value that have values in between. Another kind needs only another `Blend`. */
import { Color, TRANSPARENT } from '../../foundation/color.js';
import { ORIGIN, Point } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { Curve } from './property-effect.js';

export interface Blend<T> {
  /** The types of property that it suits, by name. */
  readonly types: readonly string[];
  /** A property's value as a place to start or end. */
  read(value: unknown): T;
  /** `a` times one weight, plus `b` times another. */
  mix(a: T, aWeight: number, b: T, bWeight: number): T;
}

export const numbers: Blend<number> = {
  types: ['Double', 'Int32'],
  // Auto and unlimited sizes count as 0.
  read: (value) => (Number.isFinite(value) ? (value as number) : 0),
  mix: (a, aWeight, b, bWeight) => a * aWeight + b * bWeight,
};

export const colors: Blend<Color> = {
  types: ['Color'],
  read: (value) => (value instanceof Color ? value : TRANSPARENT),
  mix: (a, aWeight, b, bWeight) =>
    new Color(
      ...(['a', 'r', 'g', 'b'] as const).map((channel) =>
        clamp(Math.round(a[channel] * aWeight + b[channel] * bWeight), 0, 255),
      ),
    ),
};

export const points: Blend<Point> = {
  types: ['Point'],
  read: (value) => (value instanceof Point ? value : ORIGIN),
  mix: (a, aWeight, b, bWeight) => new Point(a.x * aWeight + b.x * bWeight, a.y * aWeight + b.y * bWeight),
};

/** The ends are given as they are, so that an animation can end on Auto. */
export function between<T>(blend: Blend<T>, from: unknown, to: unknown, progress: number): unknown {
  if (progress === 0) return from;
  return progress === 1 ? to : blend.mix(blend.read(from), 1 - progress, blend.read(to), progress);
}

/** Makes a curve's values fit a property. Throws if they are of another kind. */
export function suited<T>(blend: Blend<T>, property: DependencyProperty, curve: Curve): Curve {
  const type = property.$type;
  if (type.name !== 'Object' && !blend.types.includes(type.name)) {
    throw new Error(`${String(property)} takes ${type.name}, and the animation gives ${blend.types[0]}.`);
  }
  let last: unknown;
  return (time, duration, origin) => {
    try {
      last = property.$convert(curve(time, duration, origin));
    } catch {
      // An easing has overshot into what the property refuses, such as a negative width. It stays as it was.
    }
    return last;
  };
}
