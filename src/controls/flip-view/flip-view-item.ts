import { Size } from '../../foundation/geometry.js';
import { define } from '../../properties/define.js';
import type { PointerRoutedEventArgs } from '../../ui/input/input-events.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { SelectorItem } from '../selector/selector-item.js';
import defaultStyle from './flip-view-item.xaml.js';

/** What a page needs of its FlipView. */
interface Pager {
  /** A side is Infinity where nothing limits it. */
  readonly $pageSize: Size;
  $wheel(args: PointerRoutedEventArgs): void;
}

/** One page of a FlipView, as large as its viewport. */
export class FlipViewItem extends define('FlipViewItem', SelectorItem) {
  protected override measureOverride(availableSize: Size): Size {
    const page = this.#pager?.$pageSize ?? availableSize;
    const { left, top, right, bottom } = this.margin;
    const room = new Size(Math.max(0, page.width - left - right), Math.max(0, page.height - top - bottom));
    const { width, height } = super.measureOverride(room);
    return new Size(
      room.width < Infinity ? room.width : width,
      room.height < Infinity ? room.height : height,
    );
  }

  /** Ahead of the ScrollViewer, which would move by the wheel's distance and not by a page. */
  protected override onPointerWheelChanged(args: PointerRoutedEventArgs): void {
    this.#pager?.$wheel(args);
  }

  override $paint(): string {
    return 'scroll-snap-align:center;scroll-snap-stop:always;';
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  get #pager(): Pager | undefined {
    return this.$selector && '$wheel' in this.$selector ? (this.$selector as unknown as Pager) : undefined;
  }
}
