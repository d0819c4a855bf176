/**
 * How a device lies. Its x runs to the right of its screen, y to the top and z out of it. With no rotation, those
 * point east, north and up. Windows and the web agree on all of this.
 */

export interface SensorQuaternion {
  readonly w: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Each row is one of the device's axes, in the Earth's. */
export type SensorRotationMatrix = Readonly<Record<`m${1 | 2 | 3}${1 | 2 | 3}`, number>>;

/** Anticlockwise turns: first yaw about z, then pitch about x, then roll about y. */
export interface Inclination {
  /** From -180 to 180. */
  readonly pitchDegrees: number;
  /** From -90 to 90. */
  readonly rollDegrees: number;
  /** From 0 to 360. */
  readonly yawDegrees: number;
}

export const DEGREES = 180 / Math.PI;
const NEXT_TO_NOTHING = 1e-7;
/** The sine of the pitch from which a device counts as held up. */
const UPRIGHT = 0.9;

export function compose(a: SensorQuaternion, b: SensorQuaternion): SensorQuaternion {
  return {
    w: a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z,
    x: a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y,
    y: a.w * b.y - a.x * b.z + a.y * b.w + a.z * b.x,
    z: a.w * b.z + a.x * b.y - a.y * b.x + a.z * b.w,
  };
}

export function quaternionOf({ yawDegrees, pitchDegrees, rollDegrees }: Inclination): SensorQuaternion {
  const about = (axis: 'x' | 'y' | 'z', degrees: number): SensorQuaternion => {
    const half = degrees / DEGREES / 2;
    return { w: Math.cos(half), x: 0, y: 0, z: 0, [axis]: Math.sin(half) };
  };
  return compose(compose(about('z', yawDegrees), about('x', pitchDegrees)), about('y', rollDegrees));
}

export function matrixOf({ w, x, y, z }: SensorQuaternion): SensorRotationMatrix {
  return {
    ...{ m11: 1 - 2 * (y * y + z * z), m12: 2 * (x * y + w * z), m13: 2 * (x * z - w * y) },
    ...{ m21: 2 * (x * y - w * z), m22: 1 - 2 * (x * x + z * z), m23: 2 * (y * z + w * x) },
    ...{ m31: 2 * (x * z + w * y), m32: 2 * (y * z - w * x), m33: 1 - 2 * (x * x + y * y) },
  };
}

export function inclinationOf(attitude: SensorQuaternion): Inclination {
  const { m11, m12, m13, m21, m22, m23, m33 } = matrixOf(attitude);
  // A device that faces down has pitched over, since it rolls no further than onto its side.
  const side = m33 > -NEXT_TO_NOTHING ? 1 : -1;
  const level = Math.hypot(m13, m33);
  const pitchDegrees = Math.atan2(m23, side * level) * DEGREES;
  // Upright, yaw and roll are turns about one axis.
  if (level < NEXT_TO_NOTHING) return { pitchDegrees, rollDegrees: 0, yawDegrees: bearing(m12, m11) };
  const rollDegrees = Math.atan2(-side * m13, Math.abs(m33)) * DEGREES;
  return { pitchDegrees, rollDegrees, yawDegrees: bearing(-side * m21, side * m22) };
}

/** Where the top of the device points, clockwise from north. When it is held up, where its back does. */
export function headingOf(attitude: SensorQuaternion): number {
  const { m21, m22, m23, m31, m32 } = matrixOf(attitude);
  return Math.abs(m23) < UPRIGHT ? bearing(m21, m22) : bearing(-m31, -m32);
}

/** The angle with this sine and cosine, from 0 to 360. */
function bearing(sine: number, cosine: number): number {
  return (Math.atan2(sine, cosine) * DEGREES + 360) % 360;
}
