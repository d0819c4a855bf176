import { enumeration } from '../../foundation/enumeration.js';
import { NO_THICKNESS, Thickness } from '../../foundation/thickness.js';
import { property, readOnly } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { Int32, objectType } from '../../properties/value-type.js';
import { Brush } from '../drawing/brush.js';
import type { UIElement } from '../tree/ui-element.js';

export const FocusState = enumeration('FocusState', 'Unfocused', 'Pointer', 'Keyboard', 'Programmatic');
export type FocusState = keyof typeof FocusState;

export const KeyboardNavigationMode = enumeration('KeyboardNavigationMode', 'Local', 'Cycle', 'Once');
export type KeyboardNavigationMode = keyof typeof KeyboardNavigationMode;

export const XYFocusKeyboardNavigationMode = enumeration(
  'XYFocusKeyboardNavigationMode',
  'Auto',
  'Enabled',
  'Disabled',
);
export type XYFocusKeyboardNavigationMode = keyof typeof XYFocusKeyboardNavigationMode;

const Neighbour = objectType<UIElement>('UIElement');

export const focusing = {
  /** Whether the element can have the focus. True for controls, unless their style says otherwise. */
  isTabStop: property(Boolean, false, Flags.Paint),
  /** Lower numbers come first among the elements of one container. */
  tabIndex: property(Int32, 2 ** 31 - 1),
  tabFocusNavigation: property(KeyboardNavigationMode, 'Local'),
  /** Enabled lets the arrow keys move the focus among all that is inside. */
  xyFocusKeyboardNavigation: property(XYFocusKeyboardNavigationMode, 'Auto'),
  /** Where an arrow key leads from here, in place of the nearest element. */
  xyFocusUp: property(Neighbour, null),
  xyFocusDown: property(Neighbour, null),
  xyFocusLeft: property(Neighbour, null),
  xyFocusRight: property(Neighbour, null),
  focusState: readOnly(FocusState, 'Unfocused'),
  allowFocusOnInteraction: property(Boolean, true, Flags.Inherits),
  useSystemFocusVisuals: property(Boolean, false),
  focusVisualMargin: property(Thickness, NO_THICKNESS),
  focusVisualPrimaryBrush: property(Brush, null),
  focusVisualSecondaryBrush: property(Brush, null),
};

/** ScrollViewer's: false keeps the view still when something inside takes the focus. */
export const bringIntoViewOnFocusChange = property(Boolean, true);
