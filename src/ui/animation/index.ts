export { ClockState } from './clock.js';
export {
  BackEase,
  BounceEase,
  CircleEase,
  CubicEase,
  EasingFunctionBase,
  EasingMode,
  ElasticEase,
  ExponentialEase,
  PowerEase,
  QuadraticEase,
  QuarticEase,
  QuinticEase,
  SineEase,
} from './easing.js';
export { ColorAnimation, DoubleAnimation, PointAnimation } from './from-to-animations.js';
export {
  ColorAnimationUsingKeyFrames,
  DoubleAnimationUsingKeyFrames,
  ObjectAnimationUsingKeyFrames,
} from './key-frame-animations.js';
export {
  ColorKeyFrame,
  DiscreteColorKeyFrame,
  DiscreteDoubleKeyFrame,
  DiscreteObjectKeyFrame,
  DoubleKeyFrame,
  EasingColorKeyFrame,
  EasingDoubleKeyFrame,
  LinearColorKeyFrame,
  LinearDoubleKeyFrame,
  ObjectKeyFrame,
  SplineColorKeyFrame,
  SplineDoubleKeyFrame,
} from './key-frames.js';
export { KeySpline } from './key-spline.js';
export { Storyboard } from './storyboard.js';
export { FillBehavior, Timeline } from './timeline.js';
export { Duration, KeyTime, RepeatBehavior, RepeatBehaviorType } from './timing.js';
