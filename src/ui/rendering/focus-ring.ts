import { Thickness } from '../../foundation/thickness.js';
import { focusing } from '../input/focus-properties.js';
import { chrome, cssEdges } from '../panels/chrome.js';
import { schemeOf } from '../resources/theme.js';
import type { UIElement } from '../tree/ui-element.js';
import type { Visual } from './visual.js';

/** Draws Fluent's two-tone focus rectangle on `visual`, as `focused` describes it. */
export function paintFocusRing(visual: Visual, focused: UIElement): string {
  const { element } = visual;
  const isDark = schemeOf(element) === 'Dark';
  const outer = focused.focusVisualPrimaryBrush?.$color() ?? (isDark ? '#fff' : '#000000e4');
  const inner = focused.focusVisualSecondaryBrush?.$color() ?? (isDark ? '#000000b3' : '#ffffffb3');
  const asked = (element.$store.has(focusing.focusVisualMargin) ? element : focused).focusVisualMargin;
  const margin = keptInView(element, asked);
  const { topLeft } = focused.$store.get(chrome.cornerRadius);
  const radius = topLeft && topLeft - asked.top;
  visual.classes += 'focus ';
  return `--ring:${cssEdges(margin)};--ring-radius:${radius}px;--outer:${outer};--inner:${inner};`;
}

/** The rectangle moves in where the edge of the window, or of what a viewer scrolls, would cut it off. */
function keptInView(element: UIElement, margin: Thickness): Thickness {
  let [x, y] = [0, 0];
  let outermost = element;
  for (let parent = element.$parent; parent; parent = parent.$parent) {
    x += outermost.$box.x;
    y += outermost.$box.y;
    if (!parent.$parent || parent.$visual?.box.childHost) break;
    outermost = parent;
  }
  const { size } = element.$box;
  const { width, height } = outermost.$box.slot ?? size;
  const within = (asked: number, room: number) => Math.max(asked, Math.min(0, -room));
  return new Thickness(
    within(margin.left, x),
    within(margin.top, y),
    within(margin.right, width - x - size.width),
    within(margin.bottom, height - y - size.height),
  );
}
