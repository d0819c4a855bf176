/** How a block of text is set. */
import { enumeration } from '../../foundation/enumeration.js';
import type { Thickness } from '../../foundation/thickness.js';
import { property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import type { ValueStore } from '../../properties/value-store.js';
import { atLeast, Int32, flagsType } from '../../properties/value-type.js';
import { drawing } from '../rendering/drawing-properties.js';
import { contrastPalette, cssContrastInk } from '../resources/contrast.js';
import { typography } from './typography.js';

export const TextWrapping = enumeration('TextWrapping', 'NoWrap', 'Wrap', 'WrapWholeWords');
export type TextWrapping = keyof typeof TextWrapping;

export const TextTrimming = enumeration('TextTrimming', 'None', 'CharacterEllipsis', 'WordEllipsis', 'Clip');
export type TextTrimming = keyof typeof TextTrimming;

export const TextAlignment = enumeration(
  'TextAlignment',
  ...(['Center', 'Left', 'Start', 'Right', 'End', 'Justify', 'DetectFromContent'] as const),
);
export type TextAlignment = keyof typeof TextAlignment;

export const LineStackingStrategy = enumeration(
  'LineStackingStrategy',
  ...(['MaxHeight', 'BlockLineHeight', 'BaselineToBaseline'] as const),
);
export type LineStackingStrategy = keyof typeof LineStackingStrategy;

export const TextDecorations = { None: 0, Underline: 1, Strikethrough: 2 } as const;

const RESETS = Flags.Measure | Flags.Paint;

export const textDecorations = property(flagsType('TextDecorations', TextDecorations), 0, Flags.Paint);
export const textAlignment = property(TextAlignment, 'Left', Flags.Paint | Flags.Arrange);

export const lineFormat = {
  /** 0 takes the font's. A line is never less high than that, unless `lineStackingStrategy` allows it. */
  lineHeight: property(atLeast(0), 0, RESETS),
  lineStackingStrategy: property(LineStackingStrategy, 'MaxHeight', RESETS),
};

export const textFlow = {
  textWrapping: property(TextWrapping, 'NoWrap', RESETS),
  /** 0 for no limit. */
  maxLines: property(atLeast(0, Int32), 0, RESETS),
};

export function cssDecorations(flags: number): string {
  return flags ? `text-decoration:${flags & 1 ? 'underline' : ''} ${flags & 2 ? 'line-through' : ''};` : '';
}

/** Left and Right turn over with the flow direction, as all of XAML's layout does. */
export function cssAlignment(alignment: TextAlignment): string {
  if (alignment === 'DetectFromContent') return 'text-align:start;unicode-bidi:plaintext;';
  return `text-align:${alignment.replace('Left', 'Start').replace('Right', 'End').toLowerCase()};`;
}

/** The colour of text, or a gradient or picture seen through it. */
export function cssInk(store: ValueStore, width: number, height: number): string {
  const brush = store.get(typography.foreground);
  const color = brush ? brush.$color() : 'transparent';
  const palette = contrastPalette();
  const isAdjusted = palette && store.get(drawing.highContrastAdjustment) !== 'None';
  if (isAdjusted && !/^transparent|,0\)$/.test(color ?? '')) return cssContrastInk(color, palette);
  return color
    ? `color:${color};`
    : `color:transparent;background:${brush?.$background(width, height)};background-clip:text;`;
}

/** A margin or padding whose left is where lines start, in either direction. */
export function cssFlowEdges(name: 'margin' | 'padding', { left, top, right, bottom }: Thickness): string {
  return `${name}-block:${top}px ${bottom}px;${name}-inline:${left}px ${right}px;`;
}

/** Windows ends a line with any of these. */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
