import { Size } from '../../foundation/geometry.js';
import { withLoadableUrl } from '../../foundation/uri.js';

const pending = new Set<Promise<unknown>>();

/** The loads that are under way. Each settles after its source has heard the result. */
export function pendingImages(): Promise<unknown>[] {
  return [...pending];
}

let chooseVariant: ((url: string) => string | undefined) | undefined;

/** How an app that has pictures for several displays plugs in, so that others carry none of that. */
export function servePictureVariants(choose: typeof chooseVariant): void {
  chooseVariant = choose;
}

/** The file that suits the display. A watcher hears when that may have changed. */
export function variantOf(url: string): string {
  return chooseVariant?.(url) ?? url;
}

/** Fetches a picture for `owner`. Calls back with its size in pixels, or undefined, and the address to show it by. */
export function loadImage(
  url: string,
  owner: object,
  done: (size: Size | undefined, url: string, image: HTMLImageElement) => void,
): Promise<void> | undefined {
  if (typeof document === 'undefined') return undefined;
  const image = document.createElement('img');
  const load = new Promise<Size | undefined>((resolve) => {
    image.onload = () => resolve(new Size(image.naturalWidth, image.naturalHeight));
    image.onerror = () => resolve(undefined);
  }).then((size) => {
    pending.delete(load);
    done(size, image.getAttribute('src') ?? url, image);
  });
  pending.add(load);
  withLoadableUrl(url, owner, (loadable) => (image.src = loadable));
  return load;
}

/** Pixels for each unit of layout: 2 for an app's own `Logo.scale-200.png`. */
export function densityOf(url: string): number {
  const isForeign = /^(https?:)?\/\//i.test(url) && !url.startsWith(`${location.origin}/`);
  const percent = isForeign ? undefined : /[./_]scale-(\d+)[./_-]/i.exec(url)?.[1];
  return Number(percent) / 100 || 1;
}
