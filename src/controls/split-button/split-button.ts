import { define, event, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { writeAttributes } from '../../ui/automation/dom-id.js';
import type { KeyRoutedEventArgs } from '../../ui/input/input-events.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { ButtonBase } from '../button/button-base.js';
import { commanding, Commander } from '../button/commander.js';
import { ContentControl } from '../content-control/content-control.js';
import { FlyoutBase } from '../flyout/flyout-base.js';
import { dropDown, isDropDownKey } from './drop-down.js';
import defaultStyle from './split-button.xaml.js';

const members = { ...commanding, flyout: property(FlyoutBase, null, Flags.Paint), click: event<null>() };

/** A button in two halves: one runs a command, and the other opens a flyout. It is one tab stop. */
export class SplitButton extends define('SplitButton', ContentControl, members) {
  readonly #commander = new Commander(this);
  #stopFollowingFlyout: (() => void) | undefined;

  override $invoke(): boolean {
    this.$raise(members.click, null);
    this.#commander.run();
    return true;
  }

  override $describe(): Attributes {
    const state = { role: 'button', 'aria-disabled': !this.isEnabled || undefined };
    return { ...super.$describe(), ...state, ...this.flyout?.$describeOpener(this) };
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  /** What the names of its states start with. */
  protected get $statePrefix(): string {
    return '';
  }

  protected override onApplyTemplate(): void {
    const actions = { Primary: () => this.$invoke(), Secondary: () => dropDown(this.flyout, this) };
    for (const [name, action] of Object.entries(actions)) {
      const half = this.#half(name);
      if (!half) continue;
      half.click.add(() => {
        this.focus('Pointer');
        action();
      });
      for (const state of [ButtonBase.isPressedProperty, ButtonBase.isPointerOverProperty])
        half.$event(state).add(() => this.$updateStates());
      writeAttributes(half, { role: 'none' });
    }
  }

  protected override $updateStates(useTransitions = true): void {
    const halves = ['Primary', 'Secondary'];
    const pressed = halves.find((name) => this.#half(name)?.isPressed);
    const over = halves.find((name) => this.#half(name)?.isPointerOver);
    const touch = pressed ? `${pressed}Pressed` : over && `${over}PointerOver`;
    const state = this.$statePrefix + (this.flyout?.isOpen ? 'FlyoutOpen' : (touch ?? ''));
    VisualStateManager.goToState(this, this.isEnabled ? state || 'Normal' : 'Disabled', useTransitions);
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    const isClick = args.key === 'Enter' || args.key === 'Space';
    args.handled = args.originalSource === this && (isClick || isDropDownKey(args));
    if (!args.handled || args.keyStatus.wasKeyDown) return;
    if (isClick) this.$invoke();
    else dropDown(this.flyout, this);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    this.#commander.noteChange(property);
    if (property !== members.flyout) return;
    this.#stopFollowingFlyout?.();
    this.#stopFollowingFlyout = this.flyout
      ?.$event(FlyoutBase.isOpenProperty)
      .add(() => this.$updateStates());
    this.flyout?.$serve(this);
  }

  #half(name: string): ButtonBase | undefined {
    const half = this.getTemplateChild(`${name}Button`);
    return half instanceof ButtonBase ? half : undefined;
  }
}
