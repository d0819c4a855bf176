/** What the buttons, separators and containers of a CommandBar share. */
import { enumeration } from '../../foundation/enumeration.js';
import { property, readOnly } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { Int32, objectType } from '../../properties/value-type.js';
import { presence, sizing } from '../../ui/layout/layout-properties.js';
import type { UIElement } from '../../ui/tree/ui-element.js';

export const CommandBarDefaultLabelPosition = enumeration(
  'CommandBarDefaultLabelPosition',
  'Bottom',
  'Right',
  'Collapsed',
);
export type CommandBarDefaultLabelPosition = keyof typeof CommandBarDefaultLabelPosition;

/** How a bar wants a command to look: a label position in the bar, or the columns of the overflow menu. */
export type Setting = CommandBarDefaultLabelPosition | `Overflow${'' | `With${string}`}`;

export const commandElement = {
  /** Hides the label. A CommandBar sets it while it is closed. */
  isCompact: property(Boolean, false),
  isInOverflow: readOnly(Boolean, false, Flags.Paint),
  /** Commands move to the overflow menu from 1 upwards, those of one number together, and 0 last. */
  dynamicOverflowOrder: property(Int32, 0),
};

export const setting = /* @__PURE__ */ property(/* @__PURE__ */ objectType<Setting>('Setting'), 'Bottom');

export function settle(command: UIElement, value: Setting, isCompact?: boolean): void {
  const store = command.$store;
  const isInOverflow = value.startsWith('Overflow');
  const before = store.get(setting);
  store.claim(setting, Layer.Default).set(value);
  store.claim(commandElement.isCompact, Layer.Default).set(isCompact);
  store.claim(commandElement.isInOverflow, Layer.Default).set(isInOverflow);
  // The style's fixed width is for a label below the icon.
  store.claim(sizing.width, Layer.Template).set(isInOverflow || value === 'Right' ? NaN : undefined);
  store.claim(sizing.horizontalAlignment, Layer.Template).set(isInOverflow ? 'Stretch' : undefined);
  // The bar reads its width in the same pass.
  if (value !== before) command.$root?.$remeasureAll(command);
}

/** Tells the bar of what bears on its layout, and answers whether the command's own look is affected. */
export function noteChange(command: UIElement, changed: DependencyProperty): boolean {
  if (changed === presence.visibility || changed === commandElement.dynamicOverflowOrder)
    command.$owner?.$partChanged(command);
  return (
    changed === setting || changed === commandElement.isCompact || changed === commandElement.isInOverflow
  );
}
