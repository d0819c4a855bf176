import { enumeration } from '../../foundation/enumeration.js';
import { define, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { Int32 } from '../../properties/value-type.js';

export const EasingMode = enumeration('EasingMode', 'EaseOut', 'EaseIn', 'EaseInOut');
export type EasingMode = keyof typeof EasingMode;

/** Bends the pace of an animation. */
export class EasingFunctionBase extends define('EasingFunctionBase', DependencyObject, {
  easingMode: property(EasingMode, 'EaseOut'),
}) {
  /** The progress at a fraction of the time. It may go outside 0 to 1 on the way. */
  ease(normalizedTime: number): number {
    const t = normalizedTime;
    if (this.easingMode === 'EaseIn') return this.$easeIn(t);
    if (this.easingMode === 'EaseOut') return 1 - this.$easeIn(1 - t);
    return t < 0.5 ? this.$easeIn(2 * t) / 2 : 1 - this.$easeIn(2 - 2 * t) / 2;
  }

  /** The curve for EaseIn. The other modes are made of it and its mirror image. */
  protected $easeIn(t: number): number {
    return t;
  }
}

export class QuadraticEase extends define('QuadraticEase', EasingFunctionBase) {
  protected override $easeIn(t: number): number {
    return t ** 2;
  }
}

export class CubicEase extends define('CubicEase', EasingFunctionBase) {
  protected override $easeIn(t: number): number {
    return t ** 3;
  }
}

export class QuarticEase extends define('QuarticEase', EasingFunctionBase) {
  protected override $easeIn(t: number): number {
    return t ** 4;
  }
}

export class QuinticEase extends define('QuinticEase', EasingFunctionBase) {
  protected override $easeIn(t: number): number {
    return t ** 5;
  }
}

export class PowerEase extends define('PowerEase', EasingFunctionBase, { power: property(Number, 2) }) {
  protected override $easeIn(t: number): number {
    return t ** Math.max(0, this.power);
  }
}

export class SineEase extends define('SineEase', EasingFunctionBase) {
  protected override $easeIn(t: number): number {
    return 1 - Math.cos((t * Math.PI) / 2);
  }
}

export class CircleEase extends define('CircleEase', EasingFunctionBase) {
  protected override $easeIn(t: number): number {
    return 1 - Math.sqrt(Math.max(0, 1 - t * t));
  }
}

export class ExponentialEase extends define('ExponentialEase', EasingFunctionBase, {
  exponent: property(Number, 2),
}) {
  protected override $easeIn(t: number): number {
    return growth(t, this.exponent);
  }
}

/** Draws back before it sets off. */
export class BackEase extends define('BackEase', EasingFunctionBase, { amplitude: property(Number, 1) }) {
  protected override $easeIn(t: number): number {
    return t ** 3 - t * Math.max(0, this.amplitude) * Math.sin(t * Math.PI);
  }
}

export class ElasticEase extends define('ElasticEase', EasingFunctionBase, {
  oscillations: property(Int32, 3),
  springiness: property(Number, 3),
}) {
  protected override $easeIn(t: number): number {
    const turns = Math.max(0, this.oscillations) + 0.25;
    return growth(t, Math.max(0, this.springiness)) * Math.sin(2 * Math.PI * turns * t);
  }
}

export class BounceEase extends define('BounceEase', EasingFunctionBase, {
  bounces: property(Int32, 3),
  bounciness: property(Number, 2),
}) {
  /** Arcs, each `bounciness` times as long and as high as the one before. The last ends at its top. */
  protected override $easeIn(t: number): number {
    const ratio = Math.max(1.001, this.bounciness);
    const last = Math.max(0, this.bounces);
    const startOf = (arc: number) => (ratio ** arc - 1) / (ratio - 1);
    const at = t * (startOf(last) + ratio ** last / 2);
    const arc = Math.floor(Math.log1p(at * (ratio - 1)) / Math.log(ratio));
    const along = (at - startOf(arc)) / ratio ** arc;
    return ratio ** (arc - last) * 4 * along * (1 - along);
  }
}

/** From 0 to 1, exponentially. */
function growth(t: number, exponent: number): number {
  return exponent ? Math.expm1(exponent * t) / Math.expm1(exponent) : t;
}
