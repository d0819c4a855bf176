import { Rect, type Size } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';

/** The names that Windows' placement enums share. */
export const BESIDE = [
  'Top',
  'Bottom',
  'Left',
  'Right',
  'TopEdgeAlignedLeft',
  'TopEdgeAlignedRight',
  'BottomEdgeAlignedLeft',
  'BottomEdgeAlignedRight',
  'LeftEdgeAlignedTop',
  'LeftEdgeAlignedBottom',
  'RightEdgeAlignedTop',
  'RightEdgeAlignedBottom',
] as const;

export type Side = 'Top' | 'Bottom' | 'Left' | 'Right';

/** Where something wants to be, beside a target. Left and Right are those of a left-to-right layout. */
export interface Wish {
  readonly side: Side;
  /** Along that side: 0 lines up the left or top edges, 0.5 the middles, 1 the right or bottom edges. */
  readonly align: number;
  /** The distance from the target. */
  readonly gap?: number;
}

export interface Placed extends Wish {
  readonly rect: Rect;
}

const FALLBACKS: Readonly<Record<Side, readonly Side[]>> = {
  Top: ['Top', 'Bottom', 'Right', 'Left'],
  Bottom: ['Bottom', 'Top', 'Right', 'Left'],
  Left: ['Left', 'Right', 'Bottom', 'Top'],
  Right: ['Right', 'Left', 'Bottom', 'Top'],
};

/** Reads a name of Windows' placement enums, such as `Top` or `BottomEdgeAlignedLeft`. */
export function wishOf(mode: string, gap = 0): Wish {
  const [side = '', edge] = mode.split('EdgeAligned');
  const align = edge === undefined ? 0.5 : Number(edge === 'Right' || edge === 'Bottom');
  return { side: side in FALLBACKS ? (side as Side) : 'Top', align, gap };
}

/** The name that those enums have for a wish. */
export function modeOf({ side, align }: Wish): string {
  if (align === 0.5) return side;
  return `${side}EdgeAligned${(isVertical(side) ? ['Left', 'Right'] : ['Top', 'Bottom'])[align]}`;
}

/**
 * Places a box beside a target, on a screen whose origin is 0,0.
 *
 * 1. It takes the first side with room: the one wished for, its opposite, then the other two.
 * 2. If none has room, it takes the roomier of the first two, and covers a part of the target.
 * 3. It slides as far as it must to be on the screen.
 */
export function placeBeside(target: Rect, size: Size, screen: Size, wish: Wish): Placed {
  const { align, gap = 0 } = wish;
  const { width, height } = size;
  const spare = {
    Top: target.y - gap - height,
    Bottom: screen.height - target.y - target.height - gap - height,
    Left: target.x - gap - width,
    Right: screen.width - target.x - target.width - gap - width,
  };
  const sides = FALLBACKS[wish.side];
  const [, opposite = wish.side] = sides;
  const side =
    sides.find((candidate) => spare[candidate] >= 0) ??
    (spare[opposite] > spare[wish.side] ? opposite : wish.side);
  const across = {
    Top: spare.Top,
    Bottom: target.y + target.height + gap,
    Left: spare.Left,
    Right: target.x + target.width + gap,
  }[side];
  const rect = isVertical(side)
    ? new Rect(target.x + (target.width - width) * align, across, width, height)
    : new Rect(across, target.y + (target.height - height) * align, width, height);
  return { side, align, rect: keptOn(screen, rect) };
}

/** The nearest place that is wholly on the screen. What is too large for it is cut. */
export function keptOn(screen: Size, rect: Rect): Rect {
  const width = Math.min(rect.width, screen.width);
  const height = Math.min(rect.height, screen.height);
  const x = clamp(rect.x, 0, screen.width - width);
  return new Rect(x, clamp(rect.y, 0, screen.height - height), width, height);
}

function isVertical(side: Side): boolean {
  return side === 'Top' || side === 'Bottom';
}
