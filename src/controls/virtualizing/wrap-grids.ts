import { NO_SIZE, Size } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import { define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import { Orientation } from '../../ui/layout/alignment.js';
import type { ContainerPool, Realized } from './container-pool.js';
import { caching, VirtualizingPanel } from './virtualizing-panel.js';

const wrapping = {
  /** The direction that a line fills in. The panel scrolls in the other. */
  orientation: property(Orientation, 'Vertical', Flags.Measure),
  /** Where it is not set, every cell takes the size of the first item. */
  itemWidth: property(atLeast(0), NaN, Flags.Measure),
  itemHeight: property(atLeast(0), NaN, Flags.Measure),
  maximumRowsOrColumns: property(Int32, -1, Flags.Measure),
};

/** Cells of one size, as many to a line as fit. */
export class WrappingPanel extends VirtualizingPanel {
  #cell = NO_SIZE;
  /** What the first item asked for when it last had a container, and which item that was. */
  #first: { readonly item: unknown; readonly size: Size; readonly room: Size } | undefined;

  get $isVertical(): boolean {
    return this.$store.get(wrapping.orientation) === 'Horizontal';
  }

  protected override get $cellBreadth(): number {
    return this.$isVertical ? this.#cell.width : this.#cell.height;
  }

  protected $itemsPerLine(room: number, pool: ContainerPool): number {
    const { $items: items } = pool.owner.items;
    const width = this.$store.get(wrapping.itemWidth);
    const height = this.$store.get(wrapping.itemHeight);
    if (items.length && Number.isNaN(width + height)) {
      const free = this.$size(Infinity, room);
      this.#measureFirst(pool, new Size(orElse(width, free.width), orElse(height, free.height)));
    } else {
      this.#first = undefined;
    }
    const first = this.#first?.size ?? NO_SIZE;
    this.#cell = new Size(orElse(width, first.width), orElse(height, first.height));
    const most = this.$store.get(wrapping.maximumRowsOrColumns);
    const fitting = this.$cellBreadth ? Math.floor((room + 0.001) / this.$cellBreadth) : 1;
    return clamp(Math.min(fitting, most > 0 ? most : Infinity), 1, Math.max(1, items.length));
  }

  protected $measureItem({ container, index }: Realized): Size {
    container.$box.measure(!index && this.#first ? this.#first.room : this.#cell);
    return this.#cell;
  }

  #measureFirst(pool: ContainerPool, room: Size): void {
    const [item] = pool.owner.items.$items;
    if (this.#first && this.#first.item === item && !pool.containerAt(0)) return;
    const { container } = pool.realize(0);
    container.$box.measure(room);
    this.#first = { item, size: container.desiredSize, room };
  }
}

function orElse(length: number, auto: number): number {
  return Number.isNaN(length) ? auto : length;
}

/** The panel of a GridView on Windows 8. */
export class WrapGrid extends define('WrapGrid', WrappingPanel, wrapping) {}

/** The panel of a GridView. */
export class ItemsWrapGrid extends define('ItemsWrapGrid', WrappingPanel, { ...wrapping, ...caching }) {}
