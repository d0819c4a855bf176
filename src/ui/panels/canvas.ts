import { NO_SIZE, Rect, type Size, UNLIMITED } from '../../foundation/geometry.js';
import { attached, define } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { Panel, zIndex } from './panel.js';

/** Puts each child, at the size that it asks for, where it says. A canvas asks for no room and never clips. */
export class Canvas extends define('Canvas', Panel, {
  left: attached(Number, 0, Flags.ParentArrange),
  top: attached(Number, 0, Flags.ParentArrange),
  zIndex,
}) {
  override get $clipsToSlot(): boolean {
    return false;
  }

  protected override measureOverride(_availableSize: Size): Size {
    for (const child of this.$children) child.$box.measure(UNLIMITED);
    return NO_SIZE;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    for (const { $box, $store } of this.$children) {
      const x = finite($store.get(Canvas.leftProperty));
      const y = finite($store.get(Canvas.topProperty));
      $box.arrange(new Rect(x, y, $box.desired.width, $box.desired.height));
    }
    return finalSize;
  }
}

function finite(offset: number): number {
  return Number.isFinite(offset) ? offset : 0;
}
