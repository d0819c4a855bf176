/** The order in which a grid measures its children, and what each asks of its tracks. */
import { Rect, Size } from '../../foundation/geometry.js';
import { attached } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import type { UIElement } from '../tree/ui-element.js';
import { fitSpan } from './grid-spans.js';
import { AUTO, type Axis, kindOf, STAR, type Track } from './grid-tracks.js';

const Index = /* @__PURE__ */ atLeast(0, Int32);
const Count = /* @__PURE__ */ atLeast(1, Int32);

export const placement = {
  row: attached(Index, 0, Flags.ParentMeasure),
  column: attached(Index, 0, Flags.ParentMeasure),
  rowSpan: attached(Count, 1, Flags.ParentMeasure),
  columnSpan: attached(Count, 1, Flags.ParentMeasure),
};

/** The groups of cells, by the stars that they wait for. */
const NO_STARS = 0;
const STAR_ROW_AUTO_COLUMN = 1;
const STAR_COLUMN = 2;
const LAST = 3;

/** What the cells that span the same tracks need of them. */
interface Span {
  readonly tracks: readonly Track[];
  size: number;
}

/** A child, and the tracks that it covers. */
interface Cell {
  readonly child: UIElement;
  readonly across: readonly Track[];
  readonly down: readonly Track[];
  readonly group: number;
}

function columnsOf({ $store }: UIElement, columns: Axis): readonly Track[] {
  return columns.covered($store.get(placement.column), $store.get(placement.columnSpan));
}

function rowsOf({ $store }: UIElement, rows: Axis): readonly Track[] {
  return rows.covered($store.get(placement.row), $store.get(placement.rowSpan));
}

/**
 * A star's size is known only when the Auto tracks of its direction are, so cells are measured in groups.
 *
 * 1. Cells in no star track.
 * 2. Star rows are sized. Then cells in a star row and an Auto column, which settle the Auto columns.
 * 3. Star columns are sized. Then cells in a star column and no star row.
 * 4. All the rest.
 *
 * A cell of step 3 in an Auto row makes steps 2 and 3 wait for each other. The cells of step 2 are then
 * measured twice: first with unlimited height, for their widths; and after step 3, for their heights.
 */
export function measureCells(children: readonly UIElement[], columns: Axis, rows: Axis): void {
  let rowsWait = false;
  const cells: Cell[] = [];
  for (const child of children) {
    const across = columnsOf(child, columns);
    const down = rowsOf(child, rows);
    const group = groupOf(kindOf(across), kindOf(down));
    if (group === STAR_COLUMN && kindOf(down) === AUTO) rowsWait = true;
    cells.push({ child, across, down, group });
  }

  const measure = (group: number, forWidth = true, forHeight = true) => {
    let spans: Span[] | undefined;
    for (const cell of cells) {
      if (cell.group !== group) continue;
      const { across, down } = cell;
      const box = cell.child.$box;
      box.measure(new Size(columns.roomIn(across), forHeight ? rows.roomIn(down) : Infinity));
      if (forWidth) spans = demand(across, box.desired.width - columns.gapsIn(across), spans);
      if (forHeight) spans = demand(down, box.desired.height - rows.gapsIn(down), spans);
    }
    if (spans) for (const { tracks, size } of spans) fitSpan(tracks, size);
  };

  measure(NO_STARS);
  if (!rowsWait) rows.measureStars();
  measure(STAR_ROW_AUTO_COLUMN, true, !rowsWait);
  columns.measureStars();
  measure(STAR_COLUMN);
  if (rowsWait) {
    rows.measureStars();
    measure(STAR_ROW_AUTO_COLUMN, false);
  }
  measure(LAST);
}

function groupOf(columnKind: number, rowKind: number): number {
  if (rowKind & STAR) return columnKind === AUTO ? STAR_ROW_AUTO_COLUMN : LAST;
  return columnKind & STAR ? STAR_COLUMN : NO_STARS;
}

/** One track grows at once. A span is put off until its group's single tracks are known. */
function demand(tracks: readonly Track[], size: number, spans: Span[] | undefined): Span[] | undefined {
  const first = tracks[0];
  if (tracks.length === 1) {
    first?.need(size);
    return spans;
  }
  const same = spans?.find((span) => span.tracks[0] === first && span.tracks.length === tracks.length);
  if (!same) return [...(spans ?? []), { tracks, size }];
  same.size = Math.max(same.size, size);
  return spans;
}

export function arrangeCells(children: readonly UIElement[], columns: Axis, rows: Axis): void {
  for (const child of children) {
    const across = columnsOf(child, columns);
    const down = rowsOf(child, rows);
    child.$box.arrange(
      new Rect(across[0]?.offset, down[0]?.offset, columns.lengthOf(across), rows.lengthOf(down)),
    );
  }
}
