import { focusing } from '../input/focus-properties.js';
import { chrome, cssEdges } from '../panels/chrome.js';
import { theming } from '../resources/theme.js';
import type { UIElement } from '../tree/ui-element.js';
import type { Visual } from './visual.js';

/** Draws Fluent's two-tone focus rectangle on `visual`, as `focused` describes it. */
export function paintFocusRing(visual: Visual, focused: UIElement): string {
  const { element } = visual;
  const isDark = element.$store.get(theming.actualTheme) === 'Dark';
  const outer = focused.focusVisualPrimaryBrush?.$color() ?? (isDark ? '#fff' : '#000000e4');
  const inner = focused.focusVisualSecondaryBrush?.$color() ?? (isDark ? '#000000b3' : '#ffffffb3');
  const margin = (element.$store.has(focusing.focusVisualMargin) ? element : focused).focusVisualMargin;
  const { topLeft } = focused.$store.get(chrome.cornerRadius);
  const radius = topLeft && topLeft - margin.top;
  visual.classes += 'focus ';
  return `--ring:${cssEdges(margin)};--ring-radius:${radius}px;--outer:${outer};--inner:${inner};`;
}
