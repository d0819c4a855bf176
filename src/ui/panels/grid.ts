import { Size } from '../../foundation/geometry.js';
import type { ObservableCollection } from '../../foundation/observable-collection.js';
import { define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { PartCollection } from '../../properties/part-collection.js';
import { deflate, inflate, innerRect } from '../layout/insets.js';
import { chrome, insetsOf } from './chrome.js';
import { arrangeCells, measureCells, placement } from './grid-cells.js';
import { ColumnDefinition, Definition, RowDefinition } from './grid-definitions.js';
import { Axis, Track } from './grid-tracks.js';
import { Panel } from './panel.js';

/**
 * Puts its children in rows and columns.
 *
 * 1. With no definitions at all, there is one cell that every child shares.
 * 2. Otherwise a direction with none has one star track. Measuring the cells tells what each track needs
 *    (`measureCells`), and the grid asks for the sum.
 * 3. Arranging shares the final size among the stars again (`Axis.arrange`).
 */
export class Grid extends define('Grid', Panel, {
  ...chrome,
  ...placement,
  rowSpacing: property(Number, 0, Flags.Measure),
  columnSpacing: property(Number, 0, Flags.Measure),
}) {
  #rowDefinitions: PartCollection<RowDefinition> | undefined;
  #columnDefinitions: PartCollection<ColumnDefinition> | undefined;
  #rows: Axis | undefined;
  #columns: Axis | undefined;

  get rowDefinitions(): ObservableCollection<RowDefinition> {
    return (this.#rowDefinitions ??= new PartCollection(this, RowDefinition));
  }

  get columnDefinitions(): ObservableCollection<ColumnDefinition> {
    return (this.#columnDefinitions ??= new PartCollection(this, ColumnDefinition));
  }

  override $partChanged(part: object): void {
    if (part instanceof Definition || part === this.#rowDefinitions || part === this.#columnDefinitions)
      this.$box.invalidateMeasure();
  }

  protected override measureOverride(availableSize: Size): Size {
    const insets = insetsOf(this);
    const room = deflate(availableSize, insets);
    const rowDefinitions = this.#rowDefinitions?.$items;
    const columnDefinitions = this.#columnDefinitions?.$items;
    if (!rowDefinitions?.length && !columnDefinitions?.length) {
      this.#rows = this.#columns = undefined;
      return inflate(this.#measureOneCell(room), insets);
    }
    const columns = new Axis(this.$box, tracksOf(columnDefinitions), this.columnSpacing, room.width);
    const rows = new Axis(this.$box, tracksOf(rowDefinitions), this.rowSpacing, room.height);
    this.#columns = columns;
    this.#rows = rows;
    measureCells(this.$children, columns, rows);
    return inflate(new Size(columns.desired, rows.desired), insets);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const inner = innerRect(finalSize, insetsOf(this));
    if (this.#columns && this.#rows) {
      this.#columns.arrange(inner.x, inner.width);
      this.#rows.arrange(inner.y, inner.height);
      arrangeCells(this.$children, this.#columns, this.#rows);
    } else {
      for (const child of this.$children) child.$box.arrange(inner);
    }
    return finalSize;
  }

  #measureOneCell(room: Size): Size {
    let width = 0;
    let height = 0;
    for (const { $box } of this.$children) {
      $box.measure(room);
      width = Math.max(width, $box.desired.width);
      height = Math.max(height, $box.desired.height);
    }
    return new Size(width, height);
  }
}

function tracksOf(definitions: readonly Definition[] | undefined): readonly Track[] {
  return definitions?.length ? definitions.map((definition) => definition.$track) : new Track().alone;
}
