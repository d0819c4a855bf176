import { property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { idOf } from '../../ui/automation/dom-id.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { Control } from '../../ui/templates/control.js';
import { DataTemplate } from '../../ui/templates/templates.js';

/** The label above a control, which is also its accessible name. */
export const headered = {
  header: property(Object, null),
  headerTemplate: property(DataTemplate, null),
};

export function isHeaderProperty(changed: DependencyProperty): boolean {
  return changed === headered.header || changed === headered.headerTemplate;
}

/** Shows the template's HeaderContentPresenter if there is a header, and gives the attributes that refer to it. */
export function showHeader(control: Control): Attributes {
  const content = control.getValue(headered.header) ?? control.getValue(headered.headerTemplate) ?? '';
  const part = control.$showPart('HeaderContentPresenter', content !== '');
  control.$invalidatePaint();
  return { 'aria-labelledby': part && idOf(part) };
}
