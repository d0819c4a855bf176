export {
  CompositeTransform,
  RotateTransform,
  ScaleTransform,
  SkewTransform,
  TransformCollection,
  TransformGroup,
  TranslateTransform,
} from './affine-transforms.js';
export { Brush, SolidColorBrush } from './brush.js';
export { FillRule, Geometry, RectangleGeometry } from './geometry.js';
export { Stretch } from './stretch.js';
export { GeneralTransform, MatrixTransform, Transform } from './transform.js';
