import { define } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { KeyRoutedEventArgs } from '../../ui/input/input-events.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { Button } from '../button/button.js';
import { showShortcut } from '../keyboard-accelerator/shortcut-text.js';
import { logicalKey } from '../menu-flyout/menu-navigation.js';
import defaultStyle from './app-bar-button.xaml.js';
import {
  affectsView,
  describeLabel,
  labelledCommand,
  noteCommandRan,
  viewStates,
} from './labelled-command.js';

/** A button with an icon and a label, for a CommandBar or anywhere else. */
export class AppBarButton extends define('AppBarButton', Button, labelledCommand) {
  /** An item of its flyout has been chosen. */
  $commandRan(): void {
    noteCommandRan(this);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override get $states(): string[] {
    return [...super.$states, ...viewStates(this), this.flyout ? 'HasFlyout' : 'NoFlyout'];
  }

  protected override $click(): void {
    if (!this.flyout) noteCommandRan(this);
    super.$click();
  }

  protected override $showFlyout(): void {
    this.flyout?.showAt(this, this.isInOverflow ? { placement: 'RightEdgeAlignedTop' } : {});
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    if (this.flyout && this.isInOverflow && logicalKey(this, args) === 'Right') args.handled = this.$invoke();
    else super.onKeyDown(args);
  }

  override $describe(): Attributes {
    return { ...super.$describe(), ...describeLabel(this), role: this.isInOverflow ? 'menuitem' : 'button' };
  }

  override $partChanged(): void {
    showShortcut(this);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (affectsView(this, property) || property === Button.flyoutProperty) this.$updateStates();
  }
}
