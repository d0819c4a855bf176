import { enumeration } from '../../foundation/enumeration.js';
import type { Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { Orientation } from '../../ui/layout/alignment.js';
import type { Realized } from './container-pool.js';
import { caching, VirtualizingPanel } from './virtualizing-panel.js';

export const ItemsUpdatingScrollMode = enumeration(
  'ItemsUpdatingScrollMode',
  'KeepItemsInView',
  'KeepScrollOffset',
  'KeepLastItemInView',
);
export type ItemsUpdatingScrollMode = keyof typeof ItemsUpdatingScrollMode;

const orientation = property(Orientation, 'Vertical', Flags.Measure);

/** One item to a line, each as long as it likes. */
export class StackingPanel extends VirtualizingPanel {
  get $isVertical(): boolean {
    return this.$store.get(orientation) === 'Vertical';
  }

  protected $itemsPerLine(): number {
    return 1;
  }

  protected $measureItem({ container }: Realized, room: number): Size {
    container.$box.measure(this.$size(Infinity, room));
    return container.desiredSize;
  }
}

/** The panel of a ListBox. */
export class VirtualizingStackPanel extends define('VirtualizingStackPanel', StackingPanel, {
  orientation,
}) {}

/** The panel of a ListView. */
export class ItemsStackPanel extends define('ItemsStackPanel', StackingPanel, {
  orientation,
  ...caching,
  itemsUpdatingScrollMode: property(ItemsUpdatingScrollMode, 'KeepItemsInView'),
}) {
  protected override get $keepsOffset(): boolean {
    return this.itemsUpdatingScrollMode === 'KeepScrollOffset';
  }

  protected override get $followsEnd(): boolean {
    return this.itemsUpdatingScrollMode === 'KeepLastItemInView';
  }
}
