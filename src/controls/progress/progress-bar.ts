import type { Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { insetsOf } from '../../ui/panels/chrome.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { RangeBase } from '../range-base/range-base.js';
import { PartMotion } from './part-motion.js';
import defaultStyle from './progress-bar.xaml.js';

const REDRAWS = Flags.Arrange | Flags.Paint;
/** The share of the track that the moving bar covers. */
const SWEEP = 0.4;

const status = {
  isIndeterminate: property(Boolean, false, REDRAWS),
  showPaused: property(Boolean, false, REDRAWS),
  showError: property(Boolean, false, REDRAWS),
};
const STATUS: readonly DependencyProperty[] = Object.values(status);

export class ProgressBar extends define('ProgressBar', RangeBase, status) {
  readonly #sweep = new PartMotion(
    [{ translate: '-100%', easing: 'ease-in-out' }, { translate: `${100 / SWEEP}%` }],
    2000,
  );

  protected override arrangeOverride(finalSize: Size): Size {
    const { left, right } = insetsOf(this);
    const unknown = this.#trouble ? 1 : SWEEP;
    const indicator = this.#indicator;
    if (indicator)
      indicator.width =
        Math.max(0, finalSize.width - left - right) * (this.isIndeterminate ? unknown : this.$share);
    return super.arrangeOverride(finalSize);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  override $paint(): string {
    this.#sweep.run(this.isIndeterminate && !this.#trouble ? this.#indicator : undefined);
    return 'overflow:clip;';
  }

  override $describe(): Attributes {
    return {
      ...super.$describe(),
      role: 'progressbar',
      ...(this.isIndeterminate && { 'aria-valuenow': undefined }),
    };
  }

  protected override $updateStates(useTransitions = true): void {
    const state = (this.isIndeterminate ? 'Indeterminate' : '') + this.#trouble;
    VisualStateManager.goToState(this, state || 'Determinate', useTransitions);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (STATUS.includes(property)) this.$updateStates();
  }

  get #trouble(): string {
    if (this.showError) return 'Error';
    return this.showPaused ? 'Paused' : '';
  }

  /** By today's name, or by that of UWP's templates. */
  get #indicator(): FrameworkElement | undefined {
    return (
      this.$part('DeterminateProgressBarIndicator', FrameworkElement) ??
      this.$part('ProgressBarIndicator', FrameworkElement)
    );
  }
}
