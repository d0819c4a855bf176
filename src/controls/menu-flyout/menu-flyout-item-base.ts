import { define } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../ui/input/input-events.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { Control } from '../../ui/templates/control.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { FlyoutBase } from '../flyout/flyout-base.js';

/** What a menu's items have in common, which lines them up. */
export interface MenuLook {
  readonly hasChecks: boolean;
  readonly hasIcons: boolean;
  /** Rows are taller for a finger. */
  readonly isForTouch: boolean;
}

/** Anything in a menu. It is invoked by a press and release, by Enter or by Space. */
export class MenuFlyoutItemBase extends define('MenuFlyoutItemBase', Control) {
  #look: MenuLook = { hasChecks: false, hasIcons: false, isForTouch: false };
  #isPointerOver = false;
  #isPressed = false;

  /** What typing a letter looks for. */
  get $text(): string {
    return '';
  }

  get $icon(): UIElement | null {
    return null;
  }

  get $isCheckable(): boolean {
    return false;
  }

  /** The flyout that the item is in, at whatever depth. */
  get $flyout(): FlyoutBase | undefined {
    let owner: DependencyObject | undefined = this.$owner;
    while (owner && !(owner instanceof FlyoutBase)) owner = owner.$owner;
    return owner;
  }

  $lineUp(look: MenuLook): void {
    this.#look = look;
    this.$updateStates();
  }

  protected get $commonState(): string {
    if (!this.isEnabled) return 'Disabled';
    if (this.#isPressed) return 'Pressed';
    return this.#isPointerOver ? 'PointerOver' : 'Normal';
  }

  protected get $states(): string[] {
    const { hasChecks, hasIcons, isForTouch } = this.#look;
    const columns = [hasChecks && 'Check', (hasIcons || this.$icon) && 'Icon'].filter(Boolean);
    return [
      this.$commonState,
      `${columns.join('And') || 'No'}Placeholder`,
      isForTouch ? 'DefaultPadding' : 'NarrowPadding',
    ];
  }

  protected override $updateStates(useTransitions = true): void {
    for (const state of this.$states) VisualStateManager.goToState(this, state, useTransitions);
  }

  protected override onPointerEntered(): void {
    this.#track(true, false);
  }

  protected override onPointerExited(): void {
    this.#track(false, false);
  }

  protected override onPointerCanceled(): void {
    this.#track(false, false);
  }

  protected override onPointerPressed(args: PointerRoutedEventArgs): void {
    args.handled = args.getCurrentPoint(null).properties.isLeftButtonPressed;
    this.#track(true, args.handled);
  }

  protected override onPointerReleased(args: PointerRoutedEventArgs): void {
    args.handled = this.#isPressed;
    this.#track(true, false);
    if (args.handled) this.$invoke();
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key !== 'Enter' && args.key !== 'Space') return;
    args.handled = true;
    if (!args.keyStatus.wasKeyDown) this.$invoke();
  }

  override $describe(): Attributes {
    return { ...super.$describe(), role: 'menuitem', 'aria-disabled': !this.isEnabled || undefined };
  }

  override $leave(root: XamlRoot): void {
    super.$leave(root);
    this.#track(false, false);
  }

  #track(isPointerOver: boolean, isPressed: boolean): void {
    this.#isPointerOver = isPointerOver;
    this.#isPressed = isPressed;
    this.$updateStates();
  }
}
