import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { ButtonBase } from '../button/button-base.js';
import defaultStyle from './repeat-button.xaml.js';

/** A button that clicks when it is pressed, and again for as long as it is held. */
export class RepeatButton extends define('RepeatButton', ButtonBase, {
  /** Milliseconds before the first repeat. */
  delay: property(atLeast(0, Int32), 500),
  /** Milliseconds between repeats. */
  interval: property(atLeast(1, Int32), 33),
}) {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super();
    this.$store.add(ButtonBase.clickModeProperty, Layer.Default).value = 'Press';
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property !== ButtonBase.isPressedProperty) return;
    clearTimeout(this.#timer);
    if (newValue) this.#repeatAfter(this.delay);
  }

  #repeatAfter(wait: number): void {
    this.#timer = setTimeout(() => {
      if (!this.$root || !this.isEnabled) return;
      this.#repeatAfter(this.interval);
      this.$click();
    }, wait);
  }
}
