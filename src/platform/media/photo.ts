import type { Pen2D } from '../../ui/imaging/pixels.js';
import { DEFAULT_QUALITY, encode } from '../imaging/bitmap-encoder.js';
import { BitmapTransform, transformed } from '../imaging/bitmap-transform.js';
import type { ImageEncodingProperties } from './encoding.js';

export function encodePhoto(
  frame: Pen2D,
  { width, height, subtype }: ImageEncodingProperties,
): Promise<Blob> {
  const scaling = { scaledWidth: width, scaledHeight: height, interpolationMode: 'Fant' };
  const scaled = transformed(frame.canvas, Object.assign(new BitmapTransform(), scaling));
  return encode(scaled, `image/${subtype.toLowerCase()}`, DEFAULT_QUALITY);
}
