/** For controls whose template has a TextBox, with buttons of their own over its end. */
import { writeAttributes } from '../../ui/automation/dom-id.js';
import { Grid } from '../../ui/panels/grid.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { Control } from '../../ui/templates/control.js';
import type { FrameworkElement } from '../../ui/tree/framework-element.js';
import type { TextBox } from './text-box.js';

/** Keeps the text and the clear button out from under `buttons`. TextBox's template has a third column for that. */
export function makeRoom(box: TextBox | undefined, buttons: FrameworkElement | undefined): void {
  buttons?.sizeChanged.add((_, { newSize }) => {
    const root = box?.$children[0];
    const column = root instanceof Grid ? root.columnDefinitions.$items[2] : undefined;
    if (column) column.minWidth = newSize.width;
  });
}

/** The box has the focus, so it takes the control's role and name. */
export function speakThrough(box: TextBox | undefined, control: Control, attributes: Attributes): void {
  const given = control.$attributes ?? {};
  const name = given['aria-label'];
  if (!box) return;
  writeAttributes(box, {
    ...attributes,
    'aria-label': name,
    'aria-labelledby': given['aria-labelledby'] ?? (name ? undefined : attributes['aria-labelledby']),
    'aria-description': given['aria-description'],
    'aria-required': given['aria-required'],
    'aria-invalid': given['aria-invalid'],
    autocomplete: 'off',
    // Only a plain text box may have it.
    'aria-placeholder': null,
  });
}
