import type { SourceLocation } from '../../foundation/diagnostics/diagnostic.js';
import { enumeration } from '../../foundation/enumeration.js';
import { attached, define, event, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { atLeast } from '../../properties/value-type.js';
import { PropertyPath } from '../binding/path.js';
import type { NameScope } from '../tree/name-scope.js';
import type { Effect, Playback } from './clock.js';
import { BeginTimeType, DurationType, RepeatBehavior } from './timing.js';

export const FillBehavior = enumeration('FillBehavior', 'HoldEnd', 'Stop');
export type FillBehavior = keyof typeof FillBehavior;

/** Storyboard's attached properties. A timeline without them has those of the storyboard around it. */
export const targeting = {
  targetName: attached(String, ''),
  targetProperty: attached(PropertyPath, null),
};

/** A hint with no effect: here an animation that changes layout runs without asking. */
export const enableDependentAnimation = /* @__PURE__ */ property(Boolean, false);

/** What a timeline is aimed at. */
export interface Aim {
  readonly object?: DependencyObject | undefined;
  readonly name?: string | undefined;
  readonly path?: PropertyPath | undefined;
  readonly scope?: NameScope | undefined;
}

/** A stretch of time. Its timing is read when its storyboard begins. */
export class Timeline extends define('Timeline', DependencyObject, {
  /** Counted from the start of the storyboard around it. Null is never. */
  beginTime: property(BeginTimeType, 0),
  duration: property(DurationType, NaN),
  repeatBehavior: property(RepeatBehavior, new RepeatBehavior()),
  /** Each run goes forwards, then backwards. */
  autoReverse: property(Boolean, false),
  fillBehavior: property(FillBehavior, 'HoldEnd'),
  speedRatio: property(atLeast(0), 1),
  /** Raised in the frame in which it ends, and never from inside `begin`. Stopping does not raise it. */
  completed: event<null>(),
}) {
  $scope: NameScope | undefined;
  $at: SourceLocation | undefined;
  /** What `Storyboard.setTarget` gave. */
  $target: DependencyObject | undefined;

  /** What the timeline does as its time passes, for one playback. Undefined if it can do nothing. */
  $createEffect(_playback: Playback, _aim: Aim): Effect | undefined {
    return undefined;
  }

  $aim(outer: Aim): Aim {
    const name = this.$store.get(targeting.targetName);
    const { object, name: aimedName } = this.$target || name ? { object: this.$target, name } : outer;
    const path = this.$store.get(targeting.targetProperty) ?? outer.path;
    return { object, name: aimedName, path, scope: this.$scope ?? outer.scope };
  }
}
