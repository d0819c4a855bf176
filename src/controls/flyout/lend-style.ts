import type { Style } from '../../ui/styles/style.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';

/** With no style to lend, the presenter keeps any implicit one. */
export function lendStyle(presenter: FrameworkElement, style: Style | null): void {
  if (style) presenter.style = style;
  else presenter.clearValue(FrameworkElement.styleProperty);
}
