import { define, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import { isChecked, MenuFlyoutItem } from './menu-flyout-item.js';

const members = { isChecked, groupName: property(String, '') };

/** Of the items in one flyout that share a group name, one is checked. */
export class RadioMenuFlyoutItem extends define('RadioMenuFlyoutItem', MenuFlyoutItem, members) {
  override get $isCheckable(): boolean {
    return true;
  }

  override $invoke(): boolean {
    this.$setCurrent(members.isChecked, true);
    return super.$invoke();
  }

  override $describe(): Attributes {
    return { ...super.$describe(), role: 'menuitemradio', 'aria-checked': this.isChecked };
  }

  /** An app's template may know only Checked. */
  protected override get $states(): string[] {
    return [...super.$states, ...(this.isChecked ? ['Checked', 'Selected'] : ['Unchecked'])];
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property !== members.isChecked) return;
    this.$updateStates();
    for (const other of newValue ? itemsBelow(this.$flyout ?? this.$owner) : []) {
      if (other !== this && other instanceof RadioMenuFlyoutItem && other.groupName === this.groupName)
        other.$setCurrent(members.isChecked, false);
    }
  }
}

function itemsBelow(menu: object | undefined): object[] {
  const items = (menu as { items?: Iterable<object> } | undefined)?.items ?? [];
  return [...items].flatMap((item) => [item, ...itemsBelow(item)]);
}
