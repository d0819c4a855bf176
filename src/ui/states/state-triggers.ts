import type { Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { type Rank, StateTriggerBase } from './state-trigger-base.js';

/** Is met while IsActive, which is usually bound, is true. */
export class StateTrigger extends define('StateTrigger', StateTriggerBase, {
  isActive: property(Boolean, false),
}) {
  protected override $onChanged(): void {
    this.setActive(this.isActive);
  }
}

/** Is met while the window is at least this large. With neither limit set, it never is. */
export class AdaptiveTrigger extends define('AdaptiveTrigger', StateTriggerBase, {
  minWindowWidth: property(Number, -1),
  minWindowHeight: property(Number, -1),
}) {
  override $rank(window: Size): Rank | undefined {
    const { minWindowWidth: width, minWindowHeight: height } = this;
    const isMet = Math.max(width, height) >= 0 && window.width >= width && window.height >= height;
    return isMet ? [width, height] : undefined;
  }
}
