import { enumeration } from '../../foundation/enumeration.js';

export const HorizontalAlignment = enumeration('HorizontalAlignment', 'Left', 'Center', 'Right', 'Stretch');
export type HorizontalAlignment = keyof typeof HorizontalAlignment;

export const VerticalAlignment = enumeration('VerticalAlignment', 'Top', 'Center', 'Bottom', 'Stretch');
export type VerticalAlignment = keyof typeof VerticalAlignment;

export const Orientation = enumeration('Orientation', 'Vertical', 'Horizontal');
export type Orientation = keyof typeof Orientation;

/** Where content starts in a space that has `spare` room left over, or lacks that much if it is negative. */
export function alignedOffset(alignment: HorizontalAlignment | VerticalAlignment, spare: number): number {
  if (alignment === 'Stretch') return Math.max(0, spare / 2);
  if (alignment === 'Center') return spare / 2;
  return alignment === 'Right' || alignment === 'Bottom' ? spare : 0;
}
