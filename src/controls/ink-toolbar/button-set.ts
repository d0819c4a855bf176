import { cached } from '../../foundation/cache.js';
import { enumeration } from '../../foundation/enumeration.js';
import type { FrameworkElement } from '../../ui/tree/framework-element.js';
import {
  InkToolbarBallpointPenButton,
  InkToolbarHighlighterButton,
  InkToolbarPenButton,
  InkToolbarPencilButton,
} from './pen-buttons.js';
import { InkToolbarRulerButton, InkToolbarStencilButton } from './toggle-buttons.js';
import { InkToolbarEraserButton, InkToolbarToolButton } from './tool-buttons.js';

export const InkToolbarInitialControls = enumeration(
  'InkToolbarInitialControls',
  ...(['All', 'None', 'PensOnly', 'AllExceptPens'] as const),
);
export type InkToolbarInitialControls = keyof typeof InkToolbarInitialControls;

const PENS = [InkToolbarBallpointPenButton, InkToolbarPencilButton, InkToolbarHighlighterButton];
const OTHERS = [InkToolbarEraserButton, InkToolbarStencilButton];
const BUILT_IN: Record<InkToolbarInitialControls, (new () => FrameworkElement)[]> = {
  All: [...PENS, ...OTHERS],
  None: [],
  PensOnly: PENS,
  AllExceptPens: OTHERS,
};

/** A button stands with the first of these that it is, or last. */
const ORDER = [
  ...PENS,
  InkToolbarPenButton,
  InkToolbarEraserButton,
  InkToolbarToolButton,
  InkToolbarRulerButton,
];

function rankOf(button: FrameworkElement): number {
  const rank = ORDER.findIndex((type) => button instanceof type);
  return rank < 0 ? ORDER.length : rank;
}

/** A toolbar's buttons: the app's, and the built-in ones for which the app has none of its own. */
export class ButtonSet {
  readonly #builtIn = new Map<unknown, FrameworkElement>();

  inOrder(declared: readonly FrameworkElement[], initial: InkToolbarInitialControls): FrameworkElement[] {
    const taken = declared.map(rankOf);
    const added = BUILT_IN[initial]
      .map((type) => cached(this.#builtIn, type, () => new type()))
      .filter((button) => !taken.includes(rankOf(button)));
    return [...added, ...declared].sort((a, b) => rankOf(a) - rankOf(b));
  }
}
