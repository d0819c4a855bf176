/** Draws one node's background, border and picture. */
import { Rect } from '../../foundation/geometry.js';
import { NO_THICKNESS, type Thickness } from '../../foundation/thickness.js';
import { Image } from '../drawing/image.js';
import { background, chrome } from '../panels/chrome.js';
import { elementAt } from '../rendering/dom-box.js';
import { createCanvas, type Pen2D } from './pixels.js';
import type { Paints } from './snapshot-paints.js';
import type { Box } from './snapshot-places.js';

export function cornersOf({ style }: Box): number[] {
  const {
    borderTopLeftRadius: a,
    borderTopRightRadius: b,
    borderBottomRightRadius: c,
    borderBottomLeftRadius: d,
  } = style;
  return [a, b, c, d].map((radius) => parseFloat(radius) || 0);
}

function outlineOf(box: Box, { left, top, right, bottom } = NO_THICKNESS): Path2D {
  const insets = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  const radii = cornersOf(box).map((radius, corner) => {
    const [x, y] = (insets[corner] ?? []).map((inset) => Math.max(0, radius - inset));
    return { x, y };
  });
  const path = new Path2D();
  path.roundRect(
    left,
    top,
    Math.max(0, box.width - left - right),
    Math.max(0, box.height - top - bottom),
    radii,
  );
  return path;
}

export function drawBox(context: Pen2D, box: Box, paints: Paints): void {
  const { node, style, width, height } = box;
  const mask = /^url\("(.*)"\)$/.exec(style.maskImage)?.[1];
  if (mask) return drawStencil(context, paints.imageAt(mask), box);
  const owner = elementAt(node);
  const element = owner?.$visual?.node === node ? owner : undefined;
  const area = new Rect(0, 0, width, height);
  const edge = element?.$box.roundThickness(element.$store.get(chrome.borderThickness));
  // The brush says what a gradient is more plainly than its CSS does.
  const brush = style.backgroundImage === 'none' ? undefined : element?.$store.get(background);
  if (style.backgroundClip !== 'text') {
    context.fillStyle = paints.styleOf(brush?.$paint(area) ?? style.backgroundColor, area, context);
    context.fill(outlineOf(box, style.backgroundClip === 'content-box' ? edge : undefined));
  }
  const hasBorder = style.borderTopStyle === 'solid' || node.matches('.line,.band');
  const stroke = hasBorder && element?.$store.get(chrome.borderBrush);
  if (stroke) {
    const band = outlineOf(box);
    band.addPath(outlineOf(box, edge));
    context.fillStyle = paints.styleOf(stroke.$paint(area), area, context);
    context.fill(band, 'evenodd');
  }
  if (element instanceof Image && style.borderImageSource !== 'none') {
    const image = node.querySelector('img');
    if (image && paints.ready(image)) drawSlices(context, image, element.nineGrid, box);
  }
  drawPicture(context, box, paints);
}

/** An icon that is the shape of a picture, in one colour. */
function drawStencil(context: Pen2D, image: HTMLImageElement | undefined, box: Box): void {
  if (!image) return;
  const { naturalWidth: width, naturalHeight: height } = image;
  const inked = createCanvas(width, height);
  inked.drawImage(image, 0, 0);
  inked.globalCompositeOperation = 'source-in';
  inked.fillStyle = box.style.backgroundColor;
  inked.fillRect(0, 0, width, height);
  const scale = Math.min(box.width / width, box.height / height);
  const [across, down] = [width * scale, height * scale];
  context.drawImage(inked.canvas, (box.width - across) / 2, (box.height - down) / 2, across, down);
}

function drawPicture(context: Pen2D, { node, style, width, height }: Box, paints: Paints): void {
  context.imageSmoothingQuality = 'high';
  if (node instanceof HTMLCanvasElement || (node instanceof HTMLImageElement && paints.ready(node))) {
    context.drawImage(node, 0, 0, width, height);
  } else if (node instanceof HTMLVideoElement && node.videoWidth) {
    const [across, down] = [width / node.videoWidth, height / node.videoHeight];
    const scale = { contain: Math.min(across, down), cover: Math.max(across, down), none: 1 }[
      style.objectFit
    ];
    const [drawnWidth, drawnHeight] = scale
      ? [node.videoWidth * scale, node.videoHeight * scale]
      : [width, height];
    context.clip(new Path2D(`M0 0H${width}V${height}H0Z`));
    context.drawImage(node, (width - drawnWidth) / 2, (height - drawnHeight) / 2, drawnWidth, drawnHeight);
  }
}

function drawSlices(
  context: Pen2D,
  image: HTMLImageElement,
  { left, top, right, bottom }: Thickness,
  box: Box,
): void {
  const thirds = (before: number, after: number, from: number, to: number) =>
    [
      [0, before, 0, before],
      [before, from - before - after, before, to - before - after],
      [from - after, after, to - after, after],
    ] as const;
  for (const [x, width, toX, toWidth] of thirds(left, right, image.naturalWidth, box.width)) {
    for (const [y, height, toY, toHeight] of thirds(top, bottom, image.naturalHeight, box.height))
      context.drawImage(image, x, y, width, height, toX, toY, toWidth, toHeight);
  }
}
