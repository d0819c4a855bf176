import { enumeration } from '../../foundation/enumeration.js';
import { Rect, type Size } from '../../foundation/geometry.js';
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

/** The first word is the target's side, and the second is the way that the tip reaches along it. */
export function placeAtTarget(mode: TeachingTipPlacementMode, target: Rect, size: Size, screen: Size): Rect {
  const [first, second] = mode.split(/(?=[A-Z])/);
  const side = first === 'Auto' || first === 'Center' ? 'Top' : (first as Side);
  const align = second ? Number(second === 'Left' || second === 'Top') : 0.5;
  const aim = first === 'Center' ? new Rect(target.x, target.y + target.height / 2, target.width) : target;
  return placeBeside(aim, size, screen, { side, align, gap: GAP }).rect;
}

/** With no target, the words name an edge or a corner of the screen. */
export function placeOnScreen(mode: TeachingTipPlacementMode, { width, height }: Size, screen: Size): Rect {
  const words = mode === 'Auto' ? 'Bottom' : mode;
  const along = (spare: number, near: Side, far: Side) => {
    if (words.includes(near)) return SCREEN_MARGIN;
    return words.includes(far) ? spare - SCREEN_MARGIN : spare / 2;
  };
  const x = along(screen.width - width, 'Left', 'Right');
  return keptOn(screen, new Rect(x, along(screen.height - height, 'Top', 'Bottom'), width, height));
}
