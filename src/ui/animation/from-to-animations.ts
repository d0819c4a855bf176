/** Animations that go from one value to another. */
import { Color } from '../../foundation/color.js';
import { Point } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import type { TypeSpec } from '../../properties/value-type.js';
import { between, type Blend, colors, numbers, points, suited } from './blending.js';
import type { Effect, Playback } from './clock.js';
import { EasingFunctionBase } from './easing.js';
import { animate, type Curve } from './property-effect.js';
import { type Aim, enableDependentAnimation, Timeline } from './timeline.js';

const DEFAULT_DURATION = 1000;

/** @__NO_SIDE_EFFECTS__ */
function fromTo<Spec extends TypeSpec>(type: Spec) {
  return {
    /** Without it, the animation starts from the value that shows. */
    from: property(type, null),
    /** Without it or `by`, the animation ends on the value that the property has when not animated. */
    to: property(type, null),
    by: property(type, null),
    easingFunction: property(EasingFunctionBase, null),
    enableDependentAnimation,
  };
}

interface FromTo<T> extends Timeline {
  readonly from: T | null;
  readonly to: T | null;
  readonly by: T | null;
  readonly easingFunction: EasingFunctionBase | null;
}

function effectOf<T>(animation: FromTo<T>, blend: Blend<T>, playback: Playback, aim: Aim): Effect {
  const curve: Curve = (time, duration, origin) => {
    const { by, easingFunction } = animation;
    const from = animation.from ?? origin.handedOver ?? origin.base;
    const to = animation.to ?? (by === null ? origin.base : blend.mix(blend.read(from), 1, by, 1));
    const fraction = duration ? time / duration : 1;
    return between(
      blend,
      from,
      to,
      fraction < 1 && easingFunction ? easingFunction.ease(fraction) : fraction,
    );
  };
  return animate(animation, playback, aim, {
    naturalDuration: DEFAULT_DURATION,
    curveFor: (target) => suited(blend, target, curve),
  });
}

export class DoubleAnimation extends define('DoubleAnimation', Timeline, fromTo(Number)) {
  override $createEffect(playback: Playback, aim: Aim): Effect {
    return effectOf(this, numbers, playback, aim);
  }
}

export class ColorAnimation extends define('ColorAnimation', Timeline, fromTo(Color)) {
  override $createEffect(playback: Playback, aim: Aim): Effect {
    return effectOf(this, colors, playback, aim);
  }
}

export class PointAnimation extends define('PointAnimation', Timeline, fromTo(Point)) {
  override $createEffect(playback: Playback, aim: Aim): Effect {
    return effectOf(this, points, playback, aim);
  }
}
