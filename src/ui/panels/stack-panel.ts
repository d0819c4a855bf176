import { Rect, Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { Orientation } from '../layout/alignment.js';
import { deflate, inflate, innerRect } from '../layout/insets.js';
import { chrome, insetsOf } from './chrome.js';
import { Panel } from './panel.js';

/**
 * Puts its children in one line.
 *
 * 1. Each child is measured with no limit along the line, and with the panel's room across it.
 * 2. Its slot is as long as it asked, and as broad as the panel.
 * 3. Spacing goes between the children that are not collapsed.
 */
export class StackPanel extends define('StackPanel', Panel, {
  ...chrome,
  orientation: property(Orientation, 'Vertical', Flags.Measure),
  spacing: property(Number, 0, Flags.Measure),
}) {
  protected override measureOverride(availableSize: Size): Size {
    const insets = insetsOf(this);
    const inner = deflate(availableSize, insets);
    const isVertical = this.orientation === 'Vertical';
    const room = isVertical ? new Size(inner.width, Infinity) : new Size(Infinity, inner.height);
    let length = 0;
    let breadth = 0;
    let shown = 0;
    for (const child of this.$children) {
      child.$box.measure(room);
      const { width, height } = child.$box.desired;
      length += isVertical ? height : width;
      breadth = Math.max(breadth, isVertical ? width : height);
      if (!child.$isCollapsed) shown++;
    }
    if (shown > 1) length += this.spacing * (shown - 1);
    return inflate(isVertical ? new Size(breadth, length) : new Size(length, breadth), insets);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const { x, y, width, height } = innerRect(finalSize, insetsOf(this));
    const { spacing } = this;
    const isVertical = this.orientation === 'Vertical';
    let offset = 0;
    for (const child of this.$children) {
      const { desired } = child.$box;
      child.$box.arrange(
        isVertical
          ? new Rect(x, y + offset, Math.max(width, desired.width), desired.height)
          : new Rect(x + offset, y, desired.width, Math.max(height, desired.height)),
      );
      if (!child.$isCollapsed) offset += (isVertical ? desired.height : desired.width) + spacing;
    }
    return finalSize;
  }
}
