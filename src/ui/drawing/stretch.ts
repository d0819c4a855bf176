import { enumeration } from '../../foundation/enumeration.js';
import { Size } from '../../foundation/geometry.js';

export const Stretch = enumeration('Stretch', 'None', 'Fill', 'Uniform', 'UniformToFill');
export type Stretch = keyof typeof Stretch;

/** The factors that fit `content` to `room`. An unlimited or empty direction follows the other one. */
export function stretchFactors(stretch: Stretch, content: Size, room: Size): Size {
  const x = room.width / content.width;
  const y = room.height / content.height;
  const known = [x, y].filter(Number.isFinite);
  if (stretch === 'None' || !known.length) return new Size(1, 1);
  if (stretch === 'Fill' && known.length === 2) return new Size(x, y);
  const factor = stretch === 'UniformToFill' ? Math.max(...known) : Math.min(...known);
  return new Size(factor, factor);
}
