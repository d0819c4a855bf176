import { Rect, Size } from '../../foundation/geometry.js';
import { define } from '../../properties/define.js';
import { Panel } from '../../ui/panels/panel.js';

const GAP = 12;

/** Puts its children in a row if they fit in one, and else in a column. */
export class InfoBarPanel extends define('InfoBarPanel', Panel) {
  #isRow = true;

  protected override measureOverride(availableSize: Size): Size {
    for (const child of this.$children) child.$box.measure(new Size(availableSize.width, Infinity));
    const sizes = this.$children.filter((child) => child.desiredSize.width).map((child) => child.desiredSize);
    const widths = sizes.map(({ width }) => width);
    const heights = sizes.map(({ height }) => height);
    const rowWidth = Math.max(
      0,
      widths.reduce((sum, width) => sum + GAP + width, -GAP),
    );
    this.#isRow = rowWidth <= availableSize.width;
    if (this.#isRow) return new Size(rowWidth, Math.max(0, ...heights));
    return new Size(
      Math.max(...widths),
      heights.reduce((sum, height) => sum + height),
    );
  }

  protected override arrangeOverride(finalSize: Size): Size {
    let next = 0;
    for (const { $box: box } of this.$children) {
      const { width, height } = box.desired;
      box.arrange(this.#isRow ? new Rect(next, 0, width, height) : new Rect(0, next, width, height));
      if (width) next += this.#isRow ? width + GAP : height;
    }
    return finalSize;
  }
}
