/** The background, border and padding that Border, Grid, StackPanel, ContentPresenter and others share. */
import { enumeration } from '../../foundation/enumeration.js';
import { NO_SIZE, type Size } from '../../foundation/geometry.js';
import { CornerRadius, NO_THICKNESS, SQUARE_CORNERS, Thickness } from '../../foundation/thickness.js';
import { property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { Brush } from '../drawing/brush.js';
import { addThickness, deflate, inflate } from '../layout/insets.js';
import { drawing } from '../rendering/drawing-properties.js';
import type { Visual } from '../rendering/visual.js';
import type { UIElement } from '../tree/ui-element.js';

export const BackgroundSizing = enumeration('BackgroundSizing', 'InnerBorderEdge', 'OuterBorderEdge');
export type BackgroundSizing = keyof typeof BackgroundSizing;

export const background = property(Brush, null, Flags.Paint);
export const padding = property(Thickness, NO_THICKNESS, Flags.Measure | Flags.Paint);

export const chrome = {
  backgroundSizing: property(BackgroundSizing, 'InnerBorderEdge', Flags.Paint),
  borderBrush: property(Brush, null, Flags.Paint),
  borderThickness: property(Thickness, NO_THICKNESS, Flags.Measure | Flags.Paint),
  cornerRadius: property(CornerRadius, SQUARE_CORNERS, Flags.Paint),
  padding,
};

function edgeOf({ $box, $store }: UIElement): Thickness {
  return $box.roundThickness($store.get(chrome.borderThickness));
}

/** The border and the padding together. */
export function insetsOf(element: UIElement): Thickness {
  return addThickness(edgeOf(element), element.$store.get(padding));
}

/** Measures an only child inside its parent's border and padding. */
export function measureInside(parent: UIElement, available: Size): Size {
  const insets = insetsOf(parent);
  const child = parent.$children[0];
  child?.$box.measure(deflate(available, insets));
  return inflate(child?.$box.desired ?? NO_SIZE, insets);
}

export function cssEdges({ left, top, right, bottom }: Thickness): string {
  return `${top}px ${right}px ${bottom}px ${left}px`;
}

export function cssCorners({ topLeft, topRight, bottomRight, bottomLeft }: CornerRadius): string {
  return `border-radius:${topLeft}px ${topRight}px ${bottomRight}px ${bottomLeft}px;`;
}

export function paintChrome(visual: Visual): string {
  const { element } = visual;
  const store = element.$store;
  const { width, height } = element.$box.size;
  const fill = store.get(background);
  const holdsNodes = element.$children.length > 0 || element.$adorners !== undefined;
  // Only what has a background is hit, be it a transparent one.
  let css = fill
    ? `pointer-events:auto;background:${fill.$background(width, height)};${fill.$backdrop()}`
    : '';
  css += paintBorder(visual, fill !== null, holdsNodes);
  const corners = store.get(chrome.cornerRadius);
  const isRounded = corners.topLeft + corners.topRight + corners.bottomRight + corners.bottomLeft > 0;
  if (!isRounded || !(css || holdsNodes || store.get(drawing.shadow))) return css;
  return css + cssCorners(corners) + (holdsNodes ? 'overflow:clip;' : '');
}

function paintBorder(visual: Visual, isFilled: boolean, holdsNodes: boolean): string {
  const { element } = visual;
  const edge = edgeOf(element);
  if (edge.left + edge.top + edge.right + edge.bottom <= 0) return '';
  const widths = cssEdges(edge);
  const stroke = element.$store.get(chrome.borderBrush);
  const color = stroke?.$color();
  const isInner = isFilled && element.$store.get(chrome.backgroundSizing) === 'InnerBorderEdge';
  const clip = isInner ? 'background-clip:content-box;' : '';
  if (color && !holdsNodes && !visual.classes.includes('focus'))
    return `${clip}background-origin:border-box;border:solid ${color};border-width:${widths};`;

  // A CSS border would move what is inside, so a pseudo-element draws it, and padding keeps the fill within it.
  const css = isInner ? `${clip}padding:${widths};` : '';
  if (!stroke) return css;
  const { width, height } = element.$box.size;
  visual.classes += color ? 'line ' : 'band ';
  return `${css}--edge:${widths};--brush:${color ?? stroke.$background(width, height)};`;
}
