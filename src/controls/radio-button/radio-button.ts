import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { KeyRoutedEventArgs } from '../../ui/input/input-events.js';
import { routeOf } from '../../ui/input/routing.js';
import { isFocusable } from '../../ui/input/tab-order.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { isRightToLeft } from '../../ui/tree/coordinates.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { ToggleButton } from '../toggle-button/toggle-button.js';
import defaultStyle from './radio-button.xaml.js';

/** One of a group of choices. The group is those with its `groupName` in the window, or else its siblings. */
export class RadioButton extends define('RadioButton', ToggleButton, { groupName: property(String, '') }) {
  #hasArrived = false;

  protected override onToggle(): void {
    this.$setCurrent(RadioButton.isCheckedProperty, true);
  }

  /** The arrow keys choose a neighbour, as users of screen readers expect. */
  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    super.onKeyDown(args);
    const ahead = isRightToLeft(this) ? -1 : 1;
    const step = { Down: 1, Up: -1, Right: ahead, Left: -ahead }[args.key];
    if (!step || args.keyModifiers || args.originalSource !== this) return;
    const group = this.#group().filter(isFocusable);
    const next = group.at((group.indexOf(this) + step) % group.length);
    args.handled = true;
    if (next !== this && next?.focus('Keyboard')) next.$click();
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override get $role(): string {
    return 'radio';
  }

  protected override $isClickKey(key: string): boolean {
    return key === 'Space';
  }

  protected override get $states(): string[] {
    return [this.$interaction || 'Normal', this.$checkState];
  }

  /** Of several that arrive checked, the last one wins. */
  protected override $onLoading(): void {
    super.$onLoading();
    this.#hasArrived = true;
    if (this.isChecked) this.#uncheck(this.#group().filter((other) => other.#hasArrived));
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    if (property === RadioButton.isCheckedProperty && newValue) this.#uncheck(this.#group());
    super.$onChanged(property, oldValue, newValue);
  }

  #uncheck(group: RadioButton[]): void {
    for (const other of group) {
      if (other !== this && other.isChecked !== false)
        other.$setCurrent(RadioButton.isCheckedProperty, false);
    }
  }

  #group(): RadioButton[] {
    const { groupName } = this;
    const below = (element: UIElement): UIElement[] => [element, ...element.$children.flatMap(below)];
    const candidates = groupName
      ? routeOf(this).slice(-1).flatMap(below)
      : (this.$parent?.$children ?? [this]);
    return candidates.filter(
      (other): other is RadioButton => other instanceof RadioButton && other.groupName === groupName,
    );
  }
}
