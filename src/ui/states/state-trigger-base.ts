import type { Size } from '../../foundation/geometry.js';
import { define } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';

/** How strong a trigger's claim is. The first number decides, and the second breaks a tie. */
export type Rank = readonly [number, number];

/** A condition that puts a visual state in force. To write your own, extend it and call `setActive`. */
export class StateTriggerBase extends define('StateTriggerBase', DependencyObject) {
  #isActive = false;

  protected setActive(isActive: boolean): void {
    this.#isActive = isActive;
    this.$owner?.$partChanged(this);
  }

  /** Undefined while the condition is not met. */
  $rank(_window: Size): Rank | undefined {
    return this.#isActive ? [Infinity, 0] : undefined;
  }
}
