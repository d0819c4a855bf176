import { encode } from 'modern-gif';
import { createCanvas } from '../imaging/pixels.js';
import { boundsOfStrokes, inDrawingOrder, type InkStroke } from './ink-stroke.js';

/** Ink that spreads further is shown smaller. Its strokes are stored as they are. */
const LONGEST_SIDE = 2048;
const MARGIN = 2;

function isPale({ drawingAttributes: { color } }: InkStroke): boolean {
  return Math.min(color.r, color.g, color.b) > 200;
}

/** A picture of just the ink. A GIF has no partial transparency, so it is on white, or on black if all ink is pale. */
export async function gifOf(strokes: readonly InkStroke[]): Promise<Uint8Array<ArrayBuffer>> {
  const bounds = boundsOfStrokes(strokes);
  const scale = Math.min(1, (LONGEST_SIDE - 2 * MARGIN) / Math.max(bounds.width, bounds.height));
  const width = Math.ceil(bounds.width * scale) + 2 * MARGIN;
  const height = Math.ceil(bounds.height * scale) + 2 * MARGIN;
  const context = createCanvas(width, height);
  context.fillStyle = strokes.length && strokes.every(isPale) ? 'black' : 'white';
  context.fillRect(0, 0, width, height);
  context.setTransform(scale, 0, 0, scale, MARGIN - bounds.x * scale, MARGIN - bounds.y * scale);
  for (const { $shape: shape } of inDrawingOrder(strokes)) {
    context.fillStyle = shape.fill;
    context.fill(new Path2D(shape.outline));
  }
  const { data } = context.getImageData(0, 0, width, height);
  return new Uint8Array(await encode({ width, height, frames: [{ data }] }));
}
