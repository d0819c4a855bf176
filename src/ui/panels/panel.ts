import { attached, define } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { Int32 } from '../../properties/value-type.js';
import { staysInBounds } from '../rendering/overflow.js';
import { isRow } from '../rendering/paint-queue.js';
import type { Visual } from '../rendering/visual.js';
import { FrameworkElement } from '../tree/framework-element.js';
import { backgroundTransition, childrenTransitions } from '../transitions/transition-properties.js';
import type { UIElement } from '../tree/ui-element.js';
import { background, paintChrome } from './chrome.js';
import { UIElementCollection } from './ui-element-collection.js';

/** `Canvas.ZIndex`, which every panel obeys. */
export const zIndex = attached(Int32, 0, Flags.Paint);

/** The base of layouts. To write your own, override `measureOverride` and `arrangeOverride`. */
export class Panel extends define('Panel', FrameworkElement, {
  background,
  backgroundTransition,
  childrenTransitions,
}) {
  static readonly contentPropertyName: string = 'Children';

  #children: UIElementCollection | undefined;

  get children(): UIElementCollection {
    return (this.#children ??= new UIElementCollection(this));
  }

  override $paint(visual: Visual): string {
    return paintChrome(visual);
  }

  override $paintChild(child: UIElement): string {
    const order = child.$store.get(zIndex);
    // Skipping what is off screen also clips it, so it is only for children that stay within their bounds.
    const isSkippable = isRow(child) && staysInBounds(child);
    return (order ? `z-index:${order};` : '') + (isSkippable ? 'content-visibility:auto;' : '');
  }
}
