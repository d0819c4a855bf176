import { Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import { Orientation } from '../../ui/layout/alignment.js';
import type { ContainerPool, Realized } from './container-pool.js';
import { cellsPerLine, UniformCells } from './uniform-cells.js';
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
  readonly #cells = new UniformCells();

  get $isVertical(): boolean {
    return this.$store.get(wrapping.orientation) === 'Horizontal';
  }

  protected override get $cellBreadth(): number {
    return this.$isVertical ? this.#cells.size.width : this.#cells.size.height;
  }

  protected $itemsPerLine(room: number, pool: ContainerPool): number {
    const given = new Size(this.$store.get(wrapping.itemWidth), this.$store.get(wrapping.itemHeight));
    this.#cells.update(pool, given, this.$size(Infinity, room));
    return cellsPerLine(pool, room, this.$cellBreadth, this.$store.get(wrapping.maximumRowsOrColumns));
  }

  protected $measureItem(realized: Realized): Size {
    return this.#cells.measure(realized);
  }
}

/** The panel of a GridView on Windows 8. */
export class WrapGrid extends define('WrapGrid', WrappingPanel, wrapping) {}

/** The panel of a GridView. */
export class ItemsWrapGrid extends define('ItemsWrapGrid', WrappingPanel, { ...wrapping, ...caching }) {}
