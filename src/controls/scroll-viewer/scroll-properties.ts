import { enumeration } from '../../foundation/enumeration.js';
import { property, readOnly } from '../../properties/define.js';
import { bringIntoViewOnFocusChange } from '../../ui/input/focus-properties.js';

export const ScrollBarVisibility = enumeration(
  'ScrollBarVisibility',
  'Disabled',
  'Auto',
  'Hidden',
  'Visible',
);
export type ScrollBarVisibility = keyof typeof ScrollBarVisibility;

export const ScrollMode = enumeration('ScrollMode', 'Disabled', 'Enabled', 'Auto');
export type ScrollMode = keyof typeof ScrollMode;

export const ZoomMode = enumeration('ZoomMode', 'Disabled', 'Enabled');
export type ZoomMode = keyof typeof ZoomMode;

/** How an element scrolls. A ScrollViewer has these, and they attach to any control that scrolls inside. */
export const scrolling = {
  /** Disabled limits the content to the viewport's width. */
  horizontalScrollBarVisibility: property(ScrollBarVisibility, 'Disabled'),
  verticalScrollBarVisibility: property(ScrollBarVisibility, 'Visible'),
  /** Disabled stops the user from scrolling. Code still can. */
  horizontalScrollMode: property(ScrollMode, 'Auto'),
  verticalScrollMode: property(ScrollMode, 'Auto'),
  /** Whether scrolling past the end goes on in an outer viewer. */
  isHorizontalScrollChainingEnabled: property(Boolean, true),
  isVerticalScrollChainingEnabled: property(Boolean, true),
  /** Whether dragging a bar's thumb scrolls only when it is let go. */
  isDeferredScrollingEnabled: property(Boolean, false),
  /** Disabled stops the user from zooming. Code still can. */
  zoomMode: property(ZoomMode, 'Disabled'),
  bringIntoViewOnFocusChange,
};

/** Where the view is, and how large. */
export const viewFigures = {
  horizontalOffset: readOnly(Number, 0),
  verticalOffset: readOnly(Number, 0),
  zoomFactor: readOnly(Number, 1),
  extentWidth: readOnly(Number, 0),
  extentHeight: readOnly(Number, 0),
  viewportWidth: readOnly(Number, 0),
  viewportHeight: readOnly(Number, 0),
  scrollableWidth: readOnly(Number, 0),
  scrollableHeight: readOnly(Number, 0),
};
