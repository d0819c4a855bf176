import { enumeration } from '../../foundation/enumeration.js';
import { ORIGIN, Point } from '../../foundation/geometry.js';
import { Vector3 } from '../../foundation/vector.js';
import { property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { objectType } from '../../properties/value-type.js';
import type { RectangleGeometry } from '../drawing/geometry.js';
import type { ThemeShadow } from '../drawing/theme-shadow.js';
import { Transform } from '../drawing/transform.js';
import type { Projection, Transform3D } from '../projection/spatial.js';

export const ElementHighContrastAdjustment = enumeration(
  'ElementHighContrastAdjustment',
  'None',
  'Application',
  'Auto',
);
export type ElementHighContrastAdjustment = keyof typeof ElementHighContrastAdjustment;

/** How any element is drawn, once layout has placed it. */
export const drawing = {
  opacity: property(Number, 1, Flags.Paint),
  renderTransform: property(Transform, null, Flags.Paint),
  /** As fractions of the element's size. */
  renderTransformOrigin: property(Point, ORIGIN, Flags.Paint),
  /** Moves the element where it is drawn. Z is its height above what is behind it, for a shadow. */
  translation: property(Vector3, Vector3.zero, Flags.Paint),
  /** In degrees, clockwise about `centerPoint`. */
  rotation: property(Number, 0, Flags.Paint),
  scale: property(Vector3, new Vector3(1), Flags.Paint),
  centerPoint: property(Vector3, Vector3.zero, Flags.Paint),
  projection: property(objectType<Projection>('Projection'), null, Flags.Paint),
  transform3D: property(objectType<Transform3D>('Transform3D'), null, Flags.Paint),
  shadow: property(objectType<ThemeShadow>('Shadow'), null, Flags.Paint),
  clip: property(objectType<RectangleGeometry>('RectangleGeometry'), null, Flags.Paint),
  /** None lets text keep its own colour under a contrast theme. */
  highContrastAdjustment: property(
    ElementHighContrastAdjustment,
    'Application',
    Flags.Inherits | Flags.Paint,
  ),
  isHitTestVisible: property(Boolean, true, Flags.Paint),
};
