import type { InkStroke } from '../../ui/ink/ink-stroke.js';
import { browserProvider, type HandwritingProvider } from './handwriting.js';
import { InkAnalysisInkDrawing, InkAnalysisInkWord, InkAnalysisNode } from './nodes.js';
import { type Paragraph, sortOut, type Word } from './page-layout.js';
import { InkAnalysisStrokeKind, type Trace, traceOf } from './trace.js';

export interface InkAnalysisResult {
  /** Whether the strokes have changed since the last analysis. */
  readonly status: 'Updated' | 'Unchanged';
  /** False if neither the browser nor a provider reads the language. Writing is then left as `UnclassifiedInk`. */
  readonly isHandwritingAvailable: boolean;
}

/** Finds the shapes and the words in strokes. */
export class InkAnalyzer {
  /** Reads handwriting in place of the browser's recogniser, which most browsers lack. */
  handwritingProvider: HandwritingProvider | null = null;
  /** Of the handwriting, as a BCP 47 tag. */
  language: string = globalThis.navigator?.language ?? 'en';
  readonly #traces = new Map<number, Trace>();
  #root = new InkAnalysisNode('Root', []);
  /** All that the root was made from. */
  #basis: readonly unknown[] | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  /** What the last analysis found. */
  get analysisRoot(): InkAnalysisNode {
    return this.#root;
  }

  get isAnalyzing(): boolean {
    return this.#waiting > 0;
  }

  addDataForStroke(stroke: InkStroke): void {
    this.#traces.set(stroke.id, traceOf(stroke, this.#traces.get(stroke.id)?.kind ?? 'Auto'));
  }

  addDataForStrokes(strokes: Iterable<InkStroke>): void {
    for (const stroke of strokes) this.addDataForStroke(stroke);
  }

  /** Call it when a stroke has been moved. */
  replaceDataForStroke(stroke: InkStroke): void {
    this.addDataForStroke(stroke);
  }

  removeDataForStroke(strokeId: number): void {
    this.#traces.delete(strokeId);
  }

  removeDataForStrokes(strokeIds: Iterable<number>): void {
    for (const id of strokeIds) this.#traces.delete(id);
  }

  clearDataForAllStrokes(): void {
    this.#traces.clear();
  }

  /** Says that a stroke is writing or a drawing, so that it need not be guessed. */
  setStrokeDataKind(strokeId: number, kind: InkAnalysisStrokeKind): void {
    const trace = this.#traces.get(strokeId);
    if (!trace) throw new RangeError(`The analyzer has no stroke ${strokeId}. Call addDataForStroke first.`);
    if (!Object.hasOwn(InkAnalysisStrokeKind, kind))
      throw new TypeError(`A stroke's kind must be Auto, Writing or Drawing, not ${kind}.`);
    this.#traces.set(strokeId, { ...trace, kind });
  }

  /** Analyses run in turn. If the recogniser fails, this rejects with its error, and the root stays as it was. */
  analyzeAsync(): Promise<InkAnalysisResult> {
    this.#waiting++;
    const result = this.#queue.then(() => this.#analyze()).finally(() => this.#waiting--);
    this.#queue = Promise.allSettled([result]);
    return result;
  }

  async #analyze(): Promise<InkAnalysisResult> {
    const { language, handwritingProvider } = this;
    const traces = [...this.#traces.values()];
    const basis = [language, handwritingProvider, ...traces];
    const provider = handwritingProvider ?? (await browserProvider(language));
    const isHandwritingAvailable = provider !== undefined;
    const isSame =
      this.#basis?.length === basis.length && this.#basis.every((part, at) => part === basis[at]);
    if (isSame) return { status: 'Unchanged', isHandwritingAvailable };

    const { drawings, paragraphs } = sortOut(traces);
    const readings = new Map<Word, readonly string[]>();
    for (const word of paragraphs.flat(2)) {
      const strokes = word.map(({ points }) => points);
      readings.set(word, (await provider?.recognizeAsync(strokes, language)) ?? []);
    }
    const unread = [...readings].filter(([, texts]) => !texts.length);
    this.#root = new InkAnalysisNode('Root', [
      ...branch(
        'WritingRegion',
        paragraphs.flatMap((paragraph) => nodesOf(paragraph, readings)),
      ),
      ...drawings.map(({ traces, shape }) => new InkAnalysisInkDrawing(traces, shape)),
      ...unread.map(([word]) => new InkAnalysisNode('UnclassifiedInk', [], word)),
    ]);
    this.#basis = basis;
    return { status: 'Updated', isHandwritingAvailable };
  }
}

/** A node for the children, unless there are none. */
function branch(kind: InkAnalysisNode['kind'], children: InkAnalysisNode[]): InkAnalysisNode[] {
  return children.length ? [new InkAnalysisNode(kind, children)] : [];
}

function nodesOf(paragraph: Paragraph, readings: ReadonlyMap<Word, readonly string[]>): InkAnalysisNode[] {
  const wordsOf = (word: Word, texts = readings.get(word)) =>
    texts?.length ? [new InkAnalysisInkWord(word, texts)] : [];
  const lines = paragraph.map((line) => line.flatMap((word) => wordsOf(word)));
  return branch(
    'Paragraph',
    lines.flatMap((words) => branch('Line', words)),
  );
}
