import { EMPTY_RECT, NO_SIZE, Rect, Size } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import { attached, define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import { alignedOffset, HorizontalAlignment, Orientation, VerticalAlignment } from '../layout/alignment.js';
import type { UIElement } from '../tree/ui-element.js';
import { Panel } from './panel.js';

/**
 * Puts tiles on a grid of equal cells, line after line.
 *
 * 1. A cell is ItemWidth by ItemHeight. Where those are not set, it is what the first child asks for.
 * 2. A line has as many cells as fit, up to MaximumRowsOrColumns, and there are as many lines as fit.
 * 3. Each tile takes the first free place after the one before it (`pack`). Gaps are not filled later.
 * 4. Tiles that find no place are not shown.
 */
export class VariableSizedWrapGrid extends define('VariableSizedWrapGrid', Panel, {
  orientation: property(Orientation, 'Vertical', Flags.Measure),
  itemWidth: property(atLeast(0), NaN, Flags.Measure),
  itemHeight: property(atLeast(0), NaN, Flags.Measure),
  /** The most cells in a line. Less than 1 is no limit. */
  maximumRowsOrColumns: property(Int32, -1, Flags.Measure),
  horizontalChildrenAlignment: property(HorizontalAlignment, 'Left', Flags.Measure),
  verticalChildrenAlignment: property(VerticalAlignment, 'Top', Flags.Measure),
  rowSpan: attached(Int32, 1, Flags.ParentMeasure),
  columnSpan: attached(Int32, 1, Flags.ParentMeasure),
}) {
  #cell = NO_SIZE;
  /** Both counted in cells. */
  #tiles: Rect[] = [];
  #used = NO_SIZE;

  protected override measureOverride(availableSize: Size): Size {
    const spans = this.$children.map(spanOf);
    const cell = (this.#cell = this.#measureFirst(availableSize));
    this.$children.forEach((child, index) => {
      if (index) child.$box.measure(times(cell, spanOf(child)));
    });

    // Packing knows only horizontal lines, so vertical ones are turned before and after.
    const isTurned = this.orientation === 'Vertical';
    const turn = (size: Size) => (isTurned ? new Size(size.height, size.width) : size);
    const fitting = turn(
      new Size(countIn(availableSize.width, cell.width), countIn(availableSize.height, cell.height)),
    );
    const limit = this.maximumRowsOrColumns > 0 ? this.maximumRowsOrColumns : Infinity;
    this.#tiles = pack(spans.map(turn), Math.min(fitting.width, limit), fitting.height).map((tile) =>
      isTurned ? new Rect(tile.y, tile.x, tile.height, tile.width) : tile,
    );
    this.#used = this.#tiles.reduce<Size>(
      (used, { x, y, width, height }) =>
        new Size(Math.max(used.width, x + width), Math.max(used.height, y + height)),
      NO_SIZE,
    );

    // Any alignment but the near one needs the room that it aligns in.
    const { width, height } = times(cell, this.#used);
    const takesWidth = this.horizontalChildrenAlignment !== 'Left' && availableSize.width < Infinity;
    const takesHeight = this.verticalChildrenAlignment !== 'Top' && availableSize.height < Infinity;
    return new Size(
      Math.max(width, takesWidth ? availableSize.width : 0),
      Math.max(height, takesHeight ? availableSize.height : 0),
    );
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const cell = this.#cell;
    const used = this.#used;
    const xOf = positions(this.horizontalChildrenAlignment, finalSize.width, cell.width, used.width);
    const yOf = positions(this.verticalChildrenAlignment, finalSize.height, cell.height, used.height);
    const isVertical = this.orientation === 'Vertical';
    this.$children.forEach((child, index) => {
      const tile = this.#tiles[index];
      if (!tile) return child.$box.arrange(EMPTY_RECT);
      // A tile that is longer than a line keeps its length, as far as the panel goes.
      const whole = times(cell, spanOf(child));
      const { width, height } = times(cell, tile);
      child.$box.arrange(
        new Rect(
          xOf(tile.x),
          yOf(tile.y),
          isVertical ? width : clamp(whole.width, width, finalSize.width),
          isVertical ? clamp(whole.height, height, finalSize.height) : height,
        ),
      );
    });
    return finalSize;
  }

  /** Returns the size of a cell. */
  #measureFirst(available: Size): Size {
    const [first] = this.$children;
    if (!first) return NO_SIZE;
    const { itemWidth, itemHeight } = this;
    const { width, height } = times(new Size(itemWidth, itemHeight), spanOf(first));
    first.$box.measure(
      new Size(width >= 0 ? width : available.width, height >= 0 ? height : available.height),
    );
    const { desired } = first.$box;
    return new Size(
      itemWidth >= 0 ? itemWidth : desired.width,
      itemHeight >= 0 ? itemHeight : desired.height,
    );
  }
}

function spanOf({ $store }: UIElement): Size {
  return new Size(
    Math.max(1, $store.get(VariableSizedWrapGrid.columnSpanProperty)),
    Math.max(1, $store.get(VariableSizedWrapGrid.rowSpanProperty)),
  );
}

function times(cell: Size, count: Size): Size {
  return new Size(cell.width * count.width, cell.height * count.height);
}

function countIn(room: number, cell: number): number {
  return cell ? Math.max(1, Math.floor(room / cell)) : Infinity;
}

/** Where each cell of a direction starts. Stretch puts equal gaps between the cells and around them. */
function positions(
  alignment: HorizontalAlignment | VerticalAlignment,
  room: number,
  cell: number,
  count: number,
): (index: number) => number {
  const spare = Math.max(0, room - cell * count);
  const gap = alignment === 'Stretch' ? spare / (count + 1) : 0;
  const start = gap || alignedOffset(alignment, spare);
  return (index) => start + index * (cell + gap);
}

/** The places of as many tiles as fit, each cut to the grid. */
function pack(spans: readonly Size[], perLine: number, lines: number): Rect[] {
  const tiles: Rect[] = [];
  // The search never goes back, so only tiles that hang down from earlier lines can be in its way.
  let hanging: Rect[] = [];
  let x = 0;
  let y = 0;
  for (const span of spans) {
    const width = Math.min(span.width, perLine);
    for (;;) {
      if (x + width > perLine) {
        x = 0;
        y++;
        hanging = hanging.filter((tile) => tile.y + tile.height > y);
      }
      if (y >= lines) return tiles;
      const obstacle = hanging.find((tile) => tile.x < x + width && x < tile.x + tile.width);
      if (!obstacle) break;
      x = obstacle.x + obstacle.width;
    }
    const tile = new Rect(x, y, width, Math.min(span.height, lines - y));
    tiles.push(tile);
    if (tile.height > 1) hanging.push(tile);
    x += width;
  }
  return tiles;
}
