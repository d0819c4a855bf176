import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { Control } from '../../ui/templates/control.js';
import { UIElement } from '../../ui/tree/ui-element.js';

/** A control that is its content and has no template. */
export class UserControl extends define('UserControl', Control, { content: property(UIElement, null) }) {
  static readonly contentPropertyName = 'Content';

  override applyTemplate(): boolean {
    return false;
  }

  protected override get $isTabStopByDefault(): boolean {
    return false;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === UserControl.contentProperty) this.$setChild(this.content);
  }
}
