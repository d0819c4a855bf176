/** Tells drawings from writing, and groups level writing into words, lines and paragraphs, by place alone. */
import type { Rect } from '../../foundation/geometry.js';
import { recognizeShape, type Shape } from './shapes.js';
import { boundsOfTraces, type Trace } from './trace.js';

export interface Drawing {
  readonly traces: readonly Trace[];
  readonly shape: Shape | undefined;
}

export type Word = readonly Trace[];
export type Line = readonly Word[];
export type Paragraph = readonly Line[];

const MOST_STROKES_IN_SHAPE = 6;
/** Unless it is known to be a drawing, a loop that is smaller than this is a letter. */
const LEAST_SHAPE = 32;
/** The gaps that part things, in heights of a line. */
const BETWEEN_WORDS = 0.45;
const BETWEEN_LINES = -0.25;
const BETWEEN_PARAGRAPHS = 1.2;

export function sortOut(traces: readonly Trace[]): { drawings: Drawing[]; paragraphs: Paragraph[] } {
  const shapes = findShapes(traces.filter(({ kind }) => kind !== 'Writing'));
  const loose = traces.filter((trace) => !shapes.some((shape) => shape.traces.includes(trace)));
  const letters = loose.filter(({ kind }) => kind !== 'Drawing');
  const drawings: Drawing[] = [
    ...shapes.filter((shape) => !isLetter(shape, letters)),
    ...loose.filter(({ kind }) => kind === 'Drawing').map((trace) => ({ traces: [trace], shape: undefined })),
  ];
  const writing = traces.filter((trace) => !drawings.some((drawing) => drawing.traces.includes(trace)));
  return { drawings, paragraphs: paragraphsOf(writing) };
}

/** The strokes of one shape are drawn one after another. */
function findShapes(traces: readonly Trace[]): Drawing[] {
  const found = [];
  for (let start = 0; start < traces.length;) {
    const shape = shapeAtStartOf(traces.slice(start, start + MOST_STROKES_IN_SHAPE));
    if (shape) found.push(shape);
    start += shape?.traces.length ?? 1;
  }
  return found;
}

function shapeAtStartOf(run: readonly Trace[]): Drawing | undefined {
  for (let count = 1; count <= run.length; count++) {
    const traces = run.slice(0, count);
    const shape = recognizeShape(traces.map(({ path }) => path));
    if (shape) return { traces, shape };
  }
  return undefined;
}

/** An O or a D is a shape too, but it is small, or has letters of its own height close beside it. */
function isLetter({ traces }: Drawing, letters: readonly Trace[]): boolean {
  if (traces.some(({ kind }) => kind === 'Drawing')) return false;
  const own = boundsOfTraces(traces);
  const isBeside = ({ bounds }: Trace) =>
    bounds.height > own.height * 0.4 &&
    bounds.height < own.height * 2.5 &&
    gap(spanDown(own), spanDown(bounds)) < -own.height * 0.3 &&
    Math.abs(gap(spanAcross(own), spanAcross(bounds))) < own.height * 0.3;
  return Math.max(own.width, own.height) < LEAST_SHAPE || letters.some(isBeside);
}

type Span = readonly [number, number];

const spanAcross = ({ x, width }: Rect): Span => [x, x + width];
const spanDown = ({ y, height }: Rect): Span => [y, y + height];

/** Negative where they overlap. */
function gap(one: Span, other: Span): number {
  return Math.max(one[0], other[0]) - Math.min(one[1], other[1]);
}

/** Sorts the items along an axis, and starts a group wherever more than `widest` lies empty. */
function split<T>(items: readonly T[], spanOf: (item: T) => Span, widest: number): T[][] {
  const groups: T[][] = [];
  let reached = -Infinity;
  for (const item of items.toSorted((a, b) => spanOf(a)[0] - spanOf(b)[0])) {
    const [start, end] = spanOf(item);
    if (start - reached > widest) groups.push([]);
    groups.at(-1)?.push(item);
    reached = Math.max(reached, end);
  }
  return groups;
}

function paragraphsOf(writing: readonly Trace[]): Paragraph[] {
  const heights = writing.map(({ bounds }) => bounds.height).sort((a, b) => a - b);
  const height = heights[Math.floor(heights.length * 0.75)] ?? 0;
  // Dots and bars are too low to make a line, so each joins the nearest one.
  const bodies = writing.filter(({ bounds }) => bounds.height >= height * 0.4);
  const rows = split(bodies, ({ bounds }) => spanDown(bounds), height * BETWEEN_LINES);
  const spans = rows.map((row) => spanDown(boundsOfTraces(row)));
  for (const mark of writing.filter((trace) => !bodies.includes(trace))) {
    const gaps = spans.map((span) => gap(span, spanDown(mark.bounds)));
    rows[gaps.indexOf(Math.min(...gaps))]?.push(mark);
  }
  const lines = rows.map((row) =>
    split(row, ({ bounds }) => spanAcross(bounds), boundsOfTraces(row).height * BETWEEN_WORDS).map((word) =>
      writing.filter((trace) => word.includes(trace)),
    ),
  );
  return split(lines, (line) => spanDown(boundsOfTraces(line.flat())), height * BETWEEN_PARAGRAPHS);
}
