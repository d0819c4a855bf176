/** The tree that an analysis gives. */
import { enumeration } from '../../foundation/enumeration.js';
import { cornersOf, ORIGIN, type Point, type Rect } from '../../foundation/geometry.js';
import { along } from '../../ui/ink/plane.js';
import type { InkAnalysisDrawingKind, Shape } from './shapes.js';
import { boundsOfTraces, type Trace } from './trace.js';

export const InkAnalysisNodeKind = enumeration(
  'InkAnalysisNodeKind',
  ...(['Root', 'UnclassifiedInk', 'InkDrawing', 'WritingRegion', 'Paragraph', 'Line', 'InkWord'] as const),
);
export type InkAnalysisNodeKind = keyof typeof InkAnalysisNodeKind;

let lastId = 0;

export class InkAnalysisNode {
  readonly id = ++lastId;
  readonly kind: InkAnalysisNodeKind;
  readonly children: readonly InkAnalysisNode[];
  readonly boundingRect: Rect;
  #parent: InkAnalysisNode | null = null;
  readonly #traces: readonly Trace[];

  /** Nodes come from an InkAnalyzer. */
  constructor(
    kind: InkAnalysisNodeKind,
    children: readonly InkAnalysisNode[],
    traces: readonly Trace[] = [],
  ) {
    this.kind = kind;
    this.children = children;
    this.#traces = [...traces, ...children.flatMap((child) => child.#traces)];
    this.boundingRect = boundsOfTraces(this.#traces);
    for (const child of children) child.#parent = this;
  }

  get parent(): InkAnalysisNode | null {
    return this.#parent;
  }

  /** Words with spaces between, and lines with line feeds. Empty if it holds no words. */
  get recognizedText(): string {
    const texts = this.children.map((child) => child.recognizedText).filter(Boolean);
    return texts.join(this.kind === 'Line' ? ' ' : '\n');
  }

  getStrokeIds(): number[] {
    return this.#traces.map(({ id }) => id);
  }

  /** All the nodes of a kind that are below this one. */
  findNodes(kind: 'InkDrawing'): InkAnalysisInkDrawing[];
  findNodes(kind: 'InkWord'): InkAnalysisInkWord[];
  findNodes(kind: InkAnalysisNodeKind): InkAnalysisNode[];
  findNodes(kind: InkAnalysisNodeKind): InkAnalysisNode[] {
    return this.children.flatMap((child) => (child.kind === kind ? [child] : child.findNodes(kind)));
  }
}

export class InkAnalysisInkWord extends InkAnalysisNode {
  /** Likeliest first. */
  readonly textAlternates: readonly string[];

  constructor(traces: readonly Trace[], textAlternates: readonly string[]) {
    super('InkWord', [], traces);
    this.textAlternates = textAlternates;
  }

  override get recognizedText(): string {
    return this.textAlternates[0] ?? '';
  }
}

export class InkAnalysisInkDrawing extends InkAnalysisNode {
  readonly drawingKind: InkAnalysisDrawingKind;
  /** A polygon's corners, or the four ends of an ellipse's axes. None for a `Drawing`. */
  readonly points: readonly Point[];
  readonly center: Point;

  constructor(traces: readonly Trace[], shape: Shape | undefined) {
    super('InkDrawing', [], traces);
    this.drawingKind = shape?.kind ?? 'Drawing';
    this.points = shape?.points ?? [];
    const corners = shape?.points ?? cornersOf(this.boundingRect);
    this.center = corners.reduce((sum, corner) => along(sum, corner, 1 / corners.length), ORIGIN);
  }
}
