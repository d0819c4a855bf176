import { clamp } from '../../foundation/numbers.js';
import { ScrollScale } from './scroll-scale.js';
import type { Span } from './viewport.js';

/** A line that has elements, and where it is. */
export interface Row extends Span {
  line: number;
}

export interface Lines<R extends Row> {
  readonly count: number;
  /** The line that an earlier row is on now, or -1 if its content has gone. */
  locate(row: R): number;
  /** Gives the line its elements and measures them. The row starts at 0. */
  measure(line: number): R;
  /** Rows of earlier passes that lie outside `kept` will not be asked for. */
  recycleOutside(kept: Span): void;
}

/** A line to scroll to. */
export interface Target {
  readonly line: number;
  readonly isLeading: boolean;
  /** How much of the viewport's start is covered, as by a sticky header. */
  inset(): number;
}

/** A move of more viewports than this is a jump, for which the scroll bar alone says where to go. */
const NEAR = 4;
/** The estimate of a line's size follows about this many of the latest. */
const MEMORY = 200;

/**
 * The unbroken run of lines around the viewport that are really laid out. No size is kept for any other line,
 * so neither memory nor time depends on how many there are. Each pass:
 *
 * 1. Picks an anchor: a line and its position. It is the first line in view, if there is one, so what the user
 *    sees stays still whatever is learnt about other lines. After a jump it comes from the estimate.
 * 2. Measures lines after and before the anchor until the viewport and its buffer are full.
 * 3. Leaves estimated room at each end. Errors gather in the room before the run; when that is far out, or
 *    the first line is reached, the run and the viewport are moved together, which shows no movement.
 */
export class LineRun<R extends Row> {
  rows: R[] = [];
  extent = 0;
  /** The mean size of a line. */
  estimate = 0;
  #samples = 0;

  /** Lays the lines out for `view`, and gives the view that has to be shown. */
  update(lines: Lines<R>, view: Span, buffer: number, target?: Target): Span {
    if (!lines.count) {
      this.rows = [];
      this.extent = this.#samples = 0;
      return view;
    }
    const known = new Set(this.rows.map((row) => row.line));
    const measure = (line: number) => {
      const row = lines.measure(line);
      if (!known.has(line) || !this.#samples) this.#sample(row.end);
      return row;
    };
    const { anchor, isShifted } = this.#anchor(lines, view, measure, target);
    const shown = target ? reveal(anchor, view, target) : view;
    const kept = { start: shown.start - buffer, end: shown.end + buffer };
    lines.recycleOutside(kept);

    // Lines of no size would never fill the room.
    const most = kept.end - kept.start;
    const [after, before] = [[anchor], [] as R[]];
    for (let row = anchor; row.end < kept.end && row.line < lines.count - 1 && after.length < most;) {
      row = moveTo(measure(row.line + 1), row.end);
      after.push(row);
    }
    for (let row = anchor; row.start > kept.start && row.line > 0 && before.length < most;) {
      const above = measure(row.line - 1);
      row = moveTo(above, row.start - above.end);
      before.push(row);
    }
    this.rows = [...before.reverse(), ...after];
    const shift = this.#settle(lines.count, isShifted);
    return { start: shown.start + shift, end: shown.end + shift };
  }

  /** Where a line would start if all were of the estimated size. */
  expected(line: number, count: number): number {
    return Math.round(new ScrollScale(count * this.estimate).toPanel(line * this.estimate));
  }

  /** Whether the rows fill `span`, as far as there are lines to. */
  covers(span: Span, count: number): boolean {
    const [first, last] = [this.rows[0], this.rows.at(-1)];
    if (!first || !last) return !count;
    return (!first.line || first.start <= span.start) && (last.line === count - 1 || last.end >= span.end);
  }

  #anchor(lines: Lines<R>, view: Span, measure: (line: number) => R, target: Target | undefined) {
    const last = lines.count - 1;
    const at = (line: number, start: number, isShifted = false) => ({
      anchor: moveTo(measure(line), start),
      isShifted,
    });
    const living = this.rows.filter((row) => lines.locate(row) >= 0);
    if (target) {
      const row = living.find((candidate) => lines.locate(candidate) === target.line);
      if (row) return at(target.line, row.start);
      const anchor = measure(target.line);
      return { anchor: moveTo(anchor, this.expected(target.line, lines.count)), isShifted: false };
    }
    if (view.start <= 0) return at(0, 0);

    const row = living.find(({ end }) => end > view.start) ?? living.at(-1);
    const line = row ? lines.locate(row) : -1;
    if (row && row.end > view.start && row.start < view.end) return at(line, row.start, line !== row.line);
    if (!this.#samples) measure(0);
    if (row && view.end >= this.extent - 1) {
      const anchor = measure(last);
      return { anchor: moveTo(anchor, this.extent - anchor.end), isShifted: false };
    }
    const { estimate } = this;
    if (row && Math.abs(view.start - row.start) < NEAR * (view.end - view.start)) {
      const near = clamp(line + Math.floor((view.start - row.start) / estimate), 0, last);
      return at(near, Math.round(row.start + (near - line) * estimate));
    }
    const distance = new ScrollScale(lines.count * estimate).toContent(view.start);
    const far = Math.floor(distance / estimate);
    if (far > last) return at(last, this.expected(last, lines.count));
    return at(far, Math.round(view.start - (distance - far * estimate)));
  }

  /** Sets the extent, and gives how far the rows had to move. */
  #settle(count: number, isExact: boolean): number {
    const [first, last] = [this.rows[0], this.rows.at(-1)] as [R, R];
    const expected = this.expected(first.line, count);
    const drift = expected - first.start;
    const shift = isExact || Math.abs(drift) > expected / 2 ? drift : 0;
    if (shift) for (const row of this.rows) moveTo(row, row.start + shift);
    this.extent = last.end + this.expected(count, count) - this.expected(last.line + 1, count);
    return shift;
  }

  #sample(size: number): void {
    this.#samples = Math.min(this.#samples + 1, MEMORY);
    this.estimate = Math.max(1, this.estimate + (size - this.estimate) / this.#samples);
  }
}

function moveTo<R extends Row>(row: R, start: number): R {
  row.end = start + (row.end - row.start);
  row.start = start;
  return row;
}

/** The view nearest to `view` that shows the row. */
function reveal(row: Row, view: Span, target: Target): Span {
  const length = view.end - view.start;
  if (length === Infinity) return view;
  const leading = row.start - target.inset();
  const start = target.isLeading ? leading : Math.min(leading, Math.max(view.start, row.end - length));
  return { start, end: start + length };
}
