/** The properties that place every element. They stand apart from their classes so that layout can read them. */
import { enumeration } from '../../foundation/enumeration.js';
import { NO_THICKNESS, Thickness } from '../../foundation/thickness.js';
import { property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { atLeast } from '../../properties/value-type.js';
import { HorizontalAlignment, VerticalAlignment } from './alignment.js';

export const Visibility = enumeration('Visibility', 'Visible', 'Collapsed');
export type Visibility = keyof typeof Visibility;

export const FlowDirection = enumeration('FlowDirection', 'LeftToRight', 'RightToLeft');
export type FlowDirection = keyof typeof FlowDirection;

const Length = /* @__PURE__ */ atLeast(0);
const RESIZES = Flags.Measure | Flags.ParentMeasure;

export const presence = {
  visibility: property(Visibility, 'Visible', RESIZES | Flags.Paint),
  useLayoutRounding: property(Boolean, true, Flags.Measure | Flags.Inherits),
};

export const sizing = {
  width: property(Length, NaN, RESIZES),
  height: property(Length, NaN, RESIZES),
  minWidth: property(Length, 0, Flags.Measure),
  minHeight: property(Length, 0, Flags.Measure),
  maxWidth: property(Length, Infinity, Flags.Measure),
  maxHeight: property(Length, Infinity, Flags.Measure),
  margin: property(Thickness, NO_THICKNESS, Flags.Measure),
  horizontalAlignment: property(HorizontalAlignment, 'Stretch', Flags.Arrange),
  verticalAlignment: property(VerticalAlignment, 'Stretch', Flags.Arrange),
  flowDirection: property(FlowDirection, 'LeftToRight', Flags.Paint | Flags.Inherits),
};
