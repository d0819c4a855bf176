import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { pngSize } from './picture-size.js';

/** A picture in the package. */
export interface Picture {
  readonly file: string;
  /** Under the app's base URL. */
  readonly path: string;
}

export interface Icon extends Picture {
  /** In pixels. Infinity for SVG. */
  readonly size: number;
  readonly type: string;
}

/** Those for contrast themes, which a browser would show in any. */
export function isForContrast({ path }: Picture): boolean {
  return /contrast-(?!standard)/i.test(path);
}

/** One square picture of each size, smallest first. Where several have a size, the first is taken. */
export function iconsAmong(pictures: readonly Picture[]): Icon[] {
  const bySize = new Map<number, Icon>();
  for (const picture of pictures) {
    const isSvg = extname(picture.file).toLowerCase() === '.svg';
    const size = isSvg ? Infinity : sideOf(readFileSync(picture.file));
    if (size && !bySize.has(size))
      bySize.set(size, { ...picture, size, type: isSvg ? 'image/svg+xml' : 'image/png' });
  }
  return [...bySize.values()].sort((first, second) => first.size - second.size);
}

/** The smallest that need not be enlarged, or else the largest. */
export function iconFor(size: number, icons: readonly Icon[]): Icon | undefined {
  return icons.find((icon) => icon.size >= size) ?? icons.at(-1);
}

/** Undefined unless it is a square PNG. */
function sideOf(bytes: Buffer): number | undefined {
  const size = pngSize(bytes);
  return size?.width === size?.height ? size?.width : undefined;
}
