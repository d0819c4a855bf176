export { AcrylicBackgroundSource, AcrylicBrush } from './acrylic-brush.js';
export {
  CompositeTransform,
  RotateTransform,
  ScaleTransform,
  SkewTransform,
  TransformCollection,
  TransformGroup,
  TranslateTransform,
} from './affine-transforms.js';
export { Ellipse, Rectangle } from './box-shapes.js';
export { Brush, SolidColorBrush } from './brush.js';
export { FillRule, Geometry, RectangleGeometry } from './geometry.js';
export { Line, Path, Polygon, Polyline } from './geometry-shapes.js';
export {
  BrushMappingMode,
  ColorInterpolationMode,
  GradientBrush,
  GradientSpreadMethod,
  GradientStop,
  GradientStopCollection,
} from './gradient-brush.js';
export { Image } from './image.js';
export { AlignmentX, AlignmentY, ImageBrush, TileBrush } from './image-brush.js';
export {
  BitmapImage,
  BitmapSource,
  type ExceptionRoutedEventArgs,
  ImageSource,
  SvgImageSource,
} from './image-source.js';
export { LinearGradientBrush } from './linear-gradient-brush.js';
export { DoubleCollection, PointCollection } from './number-lists.js';
export { PathFigure } from './path-figure.js';
export { PathFigureCollection, PathGeometry } from './path-geometry.js';
export {
  ArcSegment,
  BezierSegment,
  LineSegment,
  PathSegment,
  PathSegmentCollection,
  PolyBezierSegment,
  PolyLineSegment,
  PolyQuadraticBezierSegment,
  QuadraticBezierSegment,
  SweepDirection,
} from './path-segments.js';
export { PenLineCap, PenLineJoin } from './pen.js';
export { RadialGradientBrush } from './radial-gradient-brush.js';
export { Shape } from './shape.js';
export { EllipseGeometry, GeometryCollection, GeometryGroup, LineGeometry } from './simple-geometries.js';
export { Stretch } from './stretch.js';
export { GeneralTransform, MatrixTransform, Transform } from './transform.js';
export { ThemeShadow } from './theme-shadow.js';
export { CornerRadiusFilterConverter, CornerRadiusFilterKind } from './corner-radius-filter-converter.js';
