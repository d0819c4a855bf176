import type { ICommand } from '../../foundation/command.js';
import { enumeration } from '../../foundation/enumeration.js';
import { guard } from '../../foundation/guard.js';
import { define, event, property, readOnly } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { objectType } from '../../properties/value-type.js';
import type {
  KeyRoutedEventArgs,
  PointerRoutedEventArgs,
  RoutedEventArgs,
} from '../../ui/input/input-events.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { ContentControl } from '../content-control/content-control.js';
import { ContentPresenter } from '../content-presenter/content-presenter.js';
import { CommandWatcher } from './command-watcher.js';

export const ClickMode = enumeration('ClickMode', 'Release', 'Press', 'Hover');
export type ClickMode = keyof typeof ClickMode;

const members = {
  clickMode: property(ClickMode, 'Release'),
  /** Run on a click. While it cannot run, the button is disabled. */
  command: property(objectType<ICommand>('ICommand'), null),
  commandParameter: property(Object, null),
  isPressed: readOnly(Boolean, false),
  isPointerOver: readOnly(Boolean, false),
  click: event<RoutedEventArgs>(),
};

function hasPresenter(element: UIElement): boolean {
  return element instanceof ContentPresenter || element.$children.some(hasPresenter);
}

/** What all buttons share: a click by pointer, keyboard or assistive technology, and a command. */
export class ButtonBase extends define('ButtonBase', ContentControl, members) {
  /** The pointer or the key that holds the button down. */
  #presser: number | string | undefined;
  #commandWatcher: CommandWatcher | undefined;

  protected $click(): void {
    this.$raise(members.click, { originalSource: this });
    const { command, commandParameter } = this;
    if (command)
      guard(() => command.canExecute?.(commandParameter) === false || command.execute(commandParameter));
  }

  protected $isClickKey(key: string): boolean {
    return key === 'Space' || key === 'Enter';
  }

  /** Empty for the state of rest. */
  protected get $interaction(): '' | 'PointerOver' | 'Pressed' | 'Disabled' {
    if (!this.isEnabled) return 'Disabled';
    if (this.isPressed) return 'Pressed';
    return this.isPointerOver ? 'PointerOver' : '';
  }

  /** The states to be in, one for each group. */
  protected get $states(): string[] {
    return [this.$interaction || 'Normal'];
  }

  protected override $updateStates(useTransitions = true): void {
    const focus = {
      Keyboard: 'Focused',
      Pointer: 'PointerFocused',
      Programmatic: 'PointerFocused',
      Unfocused: 'Unfocused',
    };
    for (const state of [...this.$states, focus[this.focusState]])
      VisualStateManager.goToState(this, state, useTransitions);
  }

  protected override onPointerEntered({ pointer }: PointerRoutedEventArgs): void {
    this.$setCurrent(members.isPointerOver, true);
    if (this.#presser === pointer.pointerId) this.$setCurrent(members.isPressed, true);
    if (this.clickMode === 'Hover') this.$click();
  }

  protected override onPointerExited({ pointer }: PointerRoutedEventArgs): void {
    this.$setCurrent(members.isPointerOver, false);
    if (this.#presser === pointer.pointerId) this.$setCurrent(members.isPressed, false);
  }

  protected override onPointerPressed(args: PointerRoutedEventArgs): void {
    const isLeft = args.getCurrentPoint(null).properties.isLeftButtonPressed;
    if (!isLeft || this.clickMode === 'Hover' || this.#presser !== undefined) return;
    args.handled = true;
    if (this.allowFocusOnInteraction) this.focus('Pointer');
    this.capturePointer(args.pointer);
    this.#press(args.pointer.pointerId);
  }

  protected override onPointerReleased(args: PointerRoutedEventArgs): void {
    if (this.#presser !== args.pointer.pointerId) return;
    args.handled = true;
    this.#release(this.isPressed);
  }

  protected override onPointerCaptureLost({ pointer }: PointerRoutedEventArgs): void {
    if (this.#presser === pointer.pointerId) this.#release(false);
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.originalSource !== this) return;
    if (!this.$isClickKey(args.key) || args.keyStatus.isMenuKeyDown) {
      if (typeof this.#presser === 'string') this.#release(false);
      return;
    }
    args.handled = true;
    if (this.#presser === undefined && !args.keyStatus.wasKeyDown) this.#press(args.key);
  }

  protected override onKeyUp(args: KeyRoutedEventArgs): void {
    if (this.#presser !== args.key) return;
    args.handled = true;
    this.#release(true);
  }

  protected override onLostFocus(): void {
    if (typeof this.#presser === 'string') this.#release(false);
  }

  override $invoke(): boolean {
    this.$click();
    return true;
  }

  override $describe(): Attributes {
    const { content } = this;
    return {
      ...super.$describe(),
      role: 'button',
      // A template with no presenter may draw the text in a way that assistive technology cannot read.
      'aria-label': typeof content === 'string' && content && !hasPresenter(this) ? content : undefined,
      'aria-disabled': !this.isEnabled || undefined,
    };
  }

  override $leave(root: XamlRoot): void {
    super.$leave(root);
    this.$setCurrent(members.isPointerOver, false);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.isPressed || property === members.isPointerOver) {
      this.$updateStates();
    } else if (property === ButtonBase.contentProperty) {
      this.$invalidatePaint();
    } else if (property === members.command || property === members.commandParameter) {
      (this.#commandWatcher ??= new CommandWatcher(this)).follow(this.command, this.commandParameter);
    }
  }

  #press(presser: number | string): void {
    this.#presser = presser;
    this.$setCurrent(members.isPressed, true);
    if (this.clickMode === 'Press') this.$click();
  }

  #release(isClick: boolean): void {
    this.#presser = undefined;
    this.$setCurrent(members.isPressed, false);
    if (isClick && this.clickMode !== 'Press') this.$click();
  }
}
