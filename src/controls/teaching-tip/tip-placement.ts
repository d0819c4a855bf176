import { enumeration } from '../../foundation/enumeration.js';
import { Rect, type Size } from '../../foundation/geometry.js';
import type { Thickness } from '../../foundation/thickness.js';
import { keptOn, placeBeside, type Side } from '../popup/placement.js';

export const TeachingTipPlacementMode = enumeration(
  'TeachingTipPlacementMode',
  ...([
    'Auto',
    'Top',
    'Bottom',
    'Left',
    'Right',
    'TopRight',
    'TopLeft',
    'BottomRight',
    'BottomLeft',
  ] as const),
  ...(['LeftTop', 'LeftBottom', 'RightTop', 'RightBottom', 'Center'] as const),
);
export type TeachingTipPlacementMode = keyof typeof TeachingTipPlacementMode;

const GAP = 8;
const SCREEN_MARGIN = 24;

function edgeOf(margin: Thickness, side: Side): number {
  return margin[side.toLowerCase() as Lowercase<Side>];
}

/** The first word is the target's side, and the second is the way that the tip reaches along it. */
export function placeAtTarget(
  mode: TeachingTipPlacementMode,
  target: Rect,
  size: Size,
  screen: Size,
  margin: Thickness,
): Rect {
  const [first, second] = mode.split(/(?=[A-Z])/);
  const side = first === 'Auto' || first === 'Center' ? 'Top' : (first as Side);
  const align = second ? Number(second === 'Left' || second === 'Top') : 0.5;
  const aim = first === 'Center' ? new Rect(target.x, target.y + target.height / 2, target.width) : target;
  return placeBeside(aim, size, screen, { side, align, gap: GAP + edgeOf(margin, side) }).rect;
}

/** With no target, the words name an edge or a corner of the screen. */
export function placeOnScreen(
  mode: TeachingTipPlacementMode,
  { width, height }: Size,
  screen: Size,
  margin: Thickness,
): Rect {
  const words = mode === 'Auto' ? 'Bottom' : mode;
  const along = (spare: number, near: Side, far: Side) => {
    if (words.includes(near)) return SCREEN_MARGIN + edgeOf(margin, near);
    return words.includes(far) ? spare - SCREEN_MARGIN - edgeOf(margin, far) : spare / 2;
  };
  const x = along(screen.width - width, 'Left', 'Right');
  return keptOn(screen, new Rect(x, along(screen.height - height, 'Top', 'Bottom'), width, height));
}
