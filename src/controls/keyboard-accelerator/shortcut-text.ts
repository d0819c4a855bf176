/** How a control shows the keys of its accelerator. */
import { property } from '../../properties/define.js';
import { Layer } from '../../properties/value-store.js';
import { writeAttributes } from '../../ui/automation/dom-id.js';
import type { UIElement } from '../../ui/tree/ui-element.js';

/** Unless it is set, it names the keys of the control's first accelerator. */
export const acceleratorText = property(String, '');

export function showShortcut(control: UIElement): void {
  const accelerator = control.keyboardAccelerators.at(0);
  control.$store.claim(acceleratorText, Layer.Default).set(accelerator?.$text);
  if (accelerator || control.$attributes?.['aria-keyshortcuts'])
    writeAttributes(control, { 'aria-keyshortcuts': accelerator?.$text?.replace('Ctrl', 'Control') });
}

export function shortcutState(control: UIElement): string {
  return `KeyboardAcceleratorText${control.$store.get(acceleratorText) ? 'Visible' : 'Collapsed'}`;
}
