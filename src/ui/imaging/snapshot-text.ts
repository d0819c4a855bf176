/** Draws text word by word, each where the browser put it, so that lines break and run as they do on the screen. */
import { Rect } from '../../foundation/geometry.js';
import { elementAt } from '../rendering/dom-box.js';
import { TextBlock } from '../text/text-block.js';
import type { Pen2D } from './pixels.js';
import type { Paints } from './snapshot-paints.js';
import { type Box, boxOf, middleOf, turnAround } from './snapshot-places.js';

/** Returns how far the baseline lies below the middle of a line. */
function useFont(context: Pen2D, style: CSSStyleDeclaration): number {
  context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  context.letterSpacing = `${parseFloat(style.letterSpacing) || 0}px`;
  context.direction = style.direction as CanvasDirection;
  context.textAlign = 'center';
  context.fillStyle = style.color;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('');
  return (ascent - descent) / 2;
}

/** Each word with its place. One that is broken over lines, or runs both ways, comes letter by letter. */
function* piecesOf(text: Text): Generator<[string, DOMRect]> {
  const range = document.createRange();
  const rectsOf = (start: number, piece: string) => {
    range.setStart(text, start);
    range.setEnd(text, start + piece.length);
    return [...range.getClientRects()].filter(({ width, height }) => width && height);
  };
  for (const { 0: word, index } of text.data.matchAll(/\S+| +/g)) {
    const [whole, more] = rectsOf(index, word);
    if (whole && !more) yield [word, whole];
    if (!more) continue;
    for (const { segment, index: offset } of new Intl.Segmenter().segment(word)) {
      const rect = rectsOf(index + offset, segment).at(-1);
      if (rect) yield [segment, rect];
    }
  }
}

/** Lines are not inherited, but are drawn through all that is inside the node that has them. */
function decorationsOf(node: HTMLElement | null): string {
  if (!node) return '';
  const { textDecorationLine, position } = getComputedStyle(node);
  return textDecorationLine + (position === 'absolute' ? '' : decorationsOf(node.parentElement));
}

export function drawText(context: Pen2D, text: Text, box: Box, paints: Paints): void {
  const { node, style, place, width, height } = box;
  if (style.visibility !== 'visible') return;
  const drop = useFont(context, style);
  const brush = style.backgroundClip === 'text' && elementAt(node)?.$store.get(TextBlock.foregroundProperty);
  const area = new Rect(0, 0, width, height);
  if (brush) context.fillStyle = paints.styleOf(brush.$paint(area), area, context);
  const size = parseFloat(style.fontSize);
  const decorations = decorationsOf(node);
  const toBox = place.inverse();
  for (const [piece, rect] of piecesOf(text)) {
    const { x, y } = toBox.transformPoint(middleOf(rect));
    context.fillText(piece, x, y + drop);
    const length = decorations.includes('line') ? context.measureText(piece).width : 0;
    const rule = (offset: number) =>
      context.fillRect(x - length / 2, y + drop + offset, length, Math.max(1, Math.floor(size / 10)));
    if (decorations.includes('underline')) rule(Math.ceil(size / 20));
    if (decorations.includes('line-through')) rule(-size / 3);
  }
}

const FLOW =
  /^(font|letter-spacing|line-height|text-align|padding|direction|color$|tab-size|overflow-wrap|white-space)/;

/** A field does not tell where its words are, so a twin with the same text stands in for a moment. */
export function drawField(
  context: Pen2D,
  field: HTMLInputElement | HTMLTextAreaElement,
  box: Box,
  paints: Paints,
): void {
  const twin = document.createElement('div');
  for (const name of box.style)
    if (FLOW.test(name)) twin.style.setProperty(name, box.style.getPropertyValue(name));
  Object.assign(twin.style, {
    position: 'absolute',
    left: `${field.offsetLeft - field.scrollLeft}px`,
    top: `${field.offsetTop - field.scrollTop}px`,
    width: `${field.clientWidth}px`,
  });
  if (field instanceof HTMLInputElement) twin.style.whiteSpace = 'pre';
  const text = new Text(field.type === 'password' ? '•'.repeat(field.value.length) : field.value);
  twin.append(text);
  field.after(twin);
  try {
    drawText(context, text, { ...boxOf(twin, turnAround(twin)), place: box.place }, paints);
  } finally {
    twin.remove();
  }
}
