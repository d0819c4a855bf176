import { define } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { Control } from '../../ui/templates/control.js';
import defaultStyle from './app-bar-separator.xaml.js';
import { commandElement, noteChange } from './command-element.js';

/** A line between the commands of a bar. */
export class AppBarSeparator extends define('AppBarSeparator', Control, commandElement) {
  override $describe(): Attributes {
    return { role: 'separator', 'aria-orientation': this.isInOverflow ? 'horizontal' : 'vertical' };
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $updateStates(useTransitions = true): void {
    const inBar = this.isCompact ? 'Compact' : 'FullSize';
    VisualStateManager.goToState(this, this.isInOverflow ? 'Overflow' : inBar, useTransitions);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (noteChange(this, property)) this.$updateStates();
  }
}
