import { Size } from '../../foundation/geometry.js';

const pending = new Set<Promise<unknown>>();

/** The loads that are under way. Each settles after its source has heard the result. */
export function pendingImages(): Promise<unknown>[] {
  return [...pending];
}

/** Fetches a picture, and calls back with its size in pixels, or with undefined if it cannot be shown. */
export function loadImage(url: string, done: (size: Size | undefined) => void): void {
  if (typeof document === 'undefined') return;
  const image = document.createElement('img');
  const load = new Promise<Size | undefined>((resolve) => {
    image.onload = () => resolve(new Size(image.naturalWidth, image.naturalHeight));
    image.onerror = () => resolve(undefined);
  }).then((size) => {
    pending.delete(load);
    done(size);
  });
  pending.add(load);
  image.src = url;
}

/** Pixels for each unit of layout: 2 for an app's own `Logo.scale-200.png`. */
export function densityOf(url: string): number {
  const isForeign = /^(https?:)?\/\//i.test(url) && !url.startsWith(`${location.origin}/`);
  const percent = isForeign ? undefined : /[./_]scale-(\d+)[./_-]/i.exec(url)?.[1];
  return Number(percent) / 100 || 1;
}
