import type { Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { Shape } from '../../ui/drawing/shape.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { RangeBase } from '../range-base/range-base.js';
import { PartMotion } from './part-motion.js';
import defaultStyle from './progress-ring.xaml.js';

const REDRAWS = Flags.Arrange | Flags.Paint;
/** The share of the circle that turns while the progress is unknown. */
const SWEEP = 0.35;

export class ProgressRing extends define('ProgressRing', RangeBase, {
  /** An inactive ring keeps its room and shows nothing. */
  isActive: property(Boolean, true, REDRAWS),
  isIndeterminate: property(Boolean, true, REDRAWS),
}) {
  readonly #turn = new PartMotion(
    [0, 1].map((turns) => ({ rotate: `${turns}turn`, transformOrigin: 'center' })),
    1200,
  );

  protected override arrangeOverride(finalSize: Size): Size {
    super.arrangeOverride(finalSize);
    const arc = this.$part('Arc', Shape);
    if (!arc?.strokeThickness) return finalSize;
    // Dashes are measured in thicknesses of the stroke.
    const around = (Math.PI * (arc.renderSize.width - arc.strokeThickness)) / arc.strokeThickness;
    const share = this.isIndeterminate ? SWEEP : this.$share;
    arc.strokeDashArray.replaceAll([around * share, around]);
    arc.opacity = share ? 1 : 0;
    return finalSize;
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  override $paint(): string {
    this.#turn.run(this.isActive && this.isIndeterminate ? this.$part('Rotor', FrameworkElement) : undefined);
    return '';
  }

  override $describe(): Attributes {
    const unknown = this.isIndeterminate && { 'aria-valuenow': undefined };
    return {
      ...super.$describe(),
      role: 'progressbar',
      'aria-hidden': !this.isActive || undefined,
      ...unknown,
    };
  }

  protected override $updateStates(useTransitions = true): void {
    const active = this.isIndeterminate ? 'Active' : 'DeterminateActive';
    VisualStateManager.goToState(this, this.isActive ? active : 'Inactive', useTransitions);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === ProgressRing.isActiveProperty || property === ProgressRing.isIndeterminateProperty)
      this.$updateStates();
  }
}
