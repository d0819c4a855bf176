import { type Rect, Size } from '../../../foundation/geometry.js';
import { createCanvas, type Pen2D } from '../../../ui/imaging/pixels.js';
import { ImageEncodingProperties } from '../encoding.js';
import { encodePhoto } from '../photo.js';
import type { CaptureRequest } from './capture-settings.js';

export async function croppedPhoto({ canvas }: Pen2D, crop: Rect, request: CaptureRequest): Promise<File> {
  const scale = Math.min(1, Math.sqrt(request.mostPixels / (canvas.width * canvas.height)));
  const pixels = (length: number) => Math.max(1, Math.round(length * scale));
  const { width, height } = request.exactSize ?? new Size(pixels(crop.width), pixels(crop.height));
  const kept = createCanvas(width, height);
  kept.imageSmoothingQuality = 'high';
  kept.drawImage(canvas, crop.x, crop.y, crop.width, crop.height, 0, 0, width, height);
  const content = await encodePhoto(kept, ImageEncodingProperties[`create${request.format}`]());
  return new File([content], request.format === 'Png' ? 'Photo.png' : 'Photo.jpg');
}
