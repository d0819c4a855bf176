/** The part of a photo to keep, in its pixels. A ratio is width over height, and 0 allows any. */
import { type Point, Rect, type Size } from '../../../foundation/geometry.js';
import { clamp } from '../../../foundation/numbers.js';

/** Which way a corner lies from the middle. */
export interface Corner {
  readonly x: 1 | -1;
  readonly y: 1 | -1;
}

/** Of the photo's shorter side. */
const LEAST = 0.1;

export function largestCrop(photo: Size, ratio: number): Rect {
  const width = ratio ? Math.min(photo.width, photo.height * ratio) : photo.width;
  const height = ratio ? width / ratio : photo.height;
  return new Rect((photo.width - width) / 2, (photo.height - height) / 2, width, height);
}

export function movedCrop({ x, y, width, height }: Rect, by: Point, photo: Size): Rect {
  return new Rect(
    clamp(x + by.x, 0, photo.width - width),
    clamp(y + by.y, 0, photo.height - height),
    width,
    height,
  );
}

/** The opposite corner stays where it is. */
export function resizedCrop(crop: Rect, corner: Corner, by: Point, photo: Size, ratio: number): Rect {
  const [isRight, isBottom] = [corner.x > 0, corner.y > 0];
  const [x, y] = [isRight ? crop.x : crop.x + crop.width, isBottom ? crop.y : crop.y + crop.height];
  const [across, down] = [isRight ? photo.width - x : x, isBottom ? photo.height - y : y];
  const least = LEAST * Math.min(photo.width, photo.height);
  const fit = (length: number, room: number) => Math.min(Math.max(length, least), room);
  const [wider, taller] = [corner.x * by.x, corner.y * by.y];
  // With a fixed shape, the side that the drag changes more decides.
  const growth = Math.abs(taller * ratio) > Math.abs(wider) ? taller * ratio : wider;
  const width = fit(crop.width + growth, ratio ? Math.min(across, down * ratio) : across);
  const height = ratio ? width / ratio : fit(crop.height + taller, down);
  return new Rect(isRight ? x : x - width, isBottom ? y : y - height, width, height);
}
