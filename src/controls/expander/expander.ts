import { enumeration } from '../../foundation/enumeration.js';
import { CornerRadius } from '../../foundation/thickness.js';
import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { idOf, writeAttributes } from '../../ui/automation/dom-id.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { ContentControl } from '../content-control/content-control.js';
import { headered } from '../header/header.js';
import defaultStyle from './expander.xaml.js';

export const ExpandDirection = enumeration('ExpandDirection', 'Down', 'Up');
export type ExpandDirection = keyof typeof ExpandDirection;

const members = {
  ...headered,
  isExpanded: property(Boolean, false),
  expandDirection: property(ExpandDirection, 'Down'),
  expanding: event<null>(),
  collapsed: event<null>(),
};

/** A header that shows and hides the content below or above it. */
export class Expander extends define('Expander', ContentControl, members) {
  /** For the template: the halves of `cornerRadius`, for the header and the content where they meet. */
  get templateSettings(): { readonly topCorners: CornerRadius; readonly bottomCorners: CornerRadius } {
    const { topLeft, topRight, bottomRight, bottomLeft } = this.cornerRadius;
    return {
      topCorners: new CornerRadius(topLeft, topRight, 0, 0),
      bottomCorners: new CornerRadius(0, 0, bottomRight, bottomLeft),
    };
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $updateStates(useTransitions = true): void {
    const { isExpanded, expandDirection } = this;
    const collapsed = expandDirection === 'Down' ? 'CollapseUp' : 'CollapseDown';
    VisualStateManager.goToState(this, expandDirection, useTransitions);
    VisualStateManager.goToState(this, isExpanded ? `Expand${expandDirection}` : collapsed, useTransitions);
    const header = this.$part('ExpanderHeader', UIElement);
    const content = isExpanded ? this.$part('ExpanderContent', UIElement) : undefined;
    if (header)
      writeAttributes(header, {
        'aria-pressed': null,
        'aria-expanded': isExpanded,
        'aria-controls': content && idOf(content),
      });
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.isExpanded || property === members.expandDirection) this.$updateStates();
    if (property === members.isExpanded) this.$raise(newValue ? members.expanding : members.collapsed, null);
  }
}
