import { enumeration } from '../../foundation/enumeration.js';
import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { ListSelector, singleSelectionFollowsFocus } from '../selector/list-selector.js';
import { ListBoxItem } from './list-box-item.js';
import defaultStyle from './list-box.xaml.js';

export const SelectionMode = enumeration('SelectionMode', 'Single', 'Multiple', 'Extended');
export type SelectionMode = keyof typeof SelectionMode;

const members = { selectionMode: property(SelectionMode, 'Single'), singleSelectionFollowsFocus };

/** A plain list to select from. */
export class ListBox extends define('ListBox', ListSelector, members) {
  scrollIntoView(item: unknown): void {
    this.$scrollTo(item, false);
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof ListBoxItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new ListBoxItem();
  }

  protected get $mode(): SelectionMode {
    return this.selectionMode;
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.selectionMode) this.$modeChanged();
  }
}
