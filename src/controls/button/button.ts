import { define, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { objectType } from '../../properties/value-type.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import type { FlyoutBase } from '../flyout/flyout-base.js';
import { ButtonBase } from './button-base.js';
import defaultStyle from './button.xaml.js';

export class Button extends define('Button', ButtonBase, {
  /** Opened by a click. */
  flyout: property(objectType<FlyoutBase>('FlyoutBase'), null, Flags.Paint),
}) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $click(): void {
    super.$click();
    if (this.$root) this.$showFlyout();
  }

  protected $showFlyout(): void {
    this.flyout?.showAt(this);
  }

  override $describe(): Attributes {
    return { ...super.$describe(), ...this.flyout?.$describeOpener(this) };
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === Button.flyoutProperty) this.flyout?.$serve(this);
  }
}
