import { define } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { ContentControl } from '../content-control/content-control.js';
import { commandElement, noteChange } from './command-element.js';

/** Lets any content stand among the commands of a CommandBar. */
export class AppBarElementContainer extends define('AppBarElementContainer', ContentControl, commandElement) {
  protected override get $isTabStopByDefault(): boolean {
    return false;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    noteChange(this, property);
  }
}
