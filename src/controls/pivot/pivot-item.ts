import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { prefersReducedMotion } from '../../ui/animation/reduced-motion.js';
import { idOf } from '../../ui/automation/dom-id.js';
import type { Attributes, Visual } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { isRightToLeft } from '../../ui/tree/coordinates.js';
import { ContentControl } from '../content-control/content-control.js';
import { PivotHeaderItem } from './pivot-header-item.js';
import defaultStyle from './pivot-item.xaml.js';
import { listenForSwipes } from './swipe.js';

const members = { header: property(Object, null) };
const SLIDE = { duration: 250, easing: 'cubic-bezier(0.1,0.9,0.2,1)' };

/** A page of a Pivot. Its content is not built until it is first shown. */
export class PivotItem extends define('PivotItem', ContentControl, members) {
  /** What stands for it among the Pivot's headers. */
  readonly $tab = new PivotHeaderItem();
  $swiped: ((step: number) => void) | undefined;
  #isAway = false;

  /** Hides it, and leaves `visibility` to the app. */
  $setAway(isAway: boolean): void {
    if (isAway === this.#isAway) return;
    this.#isAway = isAway;
    this.invalidateMeasure();
    this.$invalidatePaint();
    if (isAway) this.$root?.$focus.revokeWithin(this);
  }

  /** `side` is 1 to come from the far side, and -1 from the near. */
  $slideIn(side: number): void {
    const node = this.$visual?.node;
    if (node && !prefersReducedMotion())
      node.animate([{ marginLeft: `${side * 40}px`, opacity: 0, offset: 0 }], SLIDE);
  }

  override get $isCollapsed(): boolean {
    return this.#isAway || super.$isCollapsed;
  }

  override $setUpNode(node: HTMLElement): void {
    listenForSwipes(node, (step) => this.$swiped?.(isRightToLeft(this) ? -step : step));
  }

  /** A swipe may start on a bare part of the page. */
  override $paint(visual: Visual): string {
    return `${super.$paint(visual)}touch-action:pan-y pinch-zoom;pointer-events:auto;`;
  }

  override $describe(): Attributes {
    const labelledBy = this.$tab.$root && idOf(this.$tab);
    return { ...super.$describe(), role: 'tabpanel', 'aria-labelledby': labelledBy };
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.header) this.$tab.content = newValue;
    else if (property === PivotItem.isEnabledProperty) this.$tab.isEnabled = this.isEnabled;
    else if (property === PivotItem.dataContextProperty) this.$tab.dataContext = newValue;
  }
}
