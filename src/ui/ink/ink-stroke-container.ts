import type { Point, Rect } from '../../foundation/geometry.js';
import { multiply, translation } from '../../foundation/matrix.js';
import { typeNameOf } from '../../foundation/names.js';
import { observable } from '../../foundation/observable.js';
import { boundsOfStrokes, InkStroke } from './ink-stroke.js';
import { encloses, minus, sidesOf } from './plane.js';

/** What loading and saving need of the streams of `xamlet/storage`. */
interface Source {
  readAsync(count: number): Promise<Uint8Array>;
}

interface Destination {
  writeAsync(data: Blob): Promise<number>;
}

const CHUNK = 1 << 20;

/** A browser's clipboard takes no ink, and cannot be read at once, so copied strokes stay in the page. */
let clipboard: readonly InkStroke[] = [];

/** Strokes in the order of drawing, some of which may be selected. */
export class InkStrokeContainer {
  readonly #held = observable({ strokes: [] as readonly InkStroke[] });

  get boundingRect(): Rect {
    return boundsOfStrokes(this.#held.strokes);
  }

  getStrokes(): InkStroke[] {
    return [...this.#held.strokes];
  }

  getStrokeById(id: number): InkStroke | null {
    return this.#held.strokes.find((stroke) => stroke.id === id) ?? null;
  }

  addStroke(stroke: InkStroke): void {
    this.addStrokes([stroke]);
  }

  addStrokes(strokes: Iterable<InkStroke>): void {
    const added = [...new Set(strokes)];
    for (const stroke of added) {
      if (!(stroke instanceof InkStroke))
        throw new TypeError(`A stroke container holds InkStrokes, not ${typeNameOf(stroke)}.`);
      if (stroke.$container)
        throw new Error('The stroke is in a container already. Add its clone() instead.');
    }
    for (const stroke of added) stroke.$container = this;
    this.#held.strokes = [...this.#held.strokes, ...added];
  }

  clear(): void {
    this.$remove(this.#held.strokes);
  }

  /** Selects just the strokes that the line crosses, and gives their bounds. */
  selectWithLine(from: Point, to: Point): Rect {
    return this.#select((stroke) => stroke.$shape.meets([from, to]));
  }

  /** Selects just the strokes that lie wholly inside the lasso, and gives their bounds. */
  selectWithPolyLine(polyline: Iterable<Point>): Rect {
    const sides = sidesOf([...polyline]);
    return this.#select((stroke) => stroke.$shape.spine.every((point) => encloses(sides, point)));
  }

  /** Moves the selected strokes by an offset, and gives their new bounds. */
  moveSelected({ x, y }: Point): Rect {
    for (const stroke of this.#selected)
      stroke.pointTransform = multiply(stroke.pointTransform, translation(x, y));
    return boundsOfStrokes(this.#selected);
  }

  /** Gives the bounds that they had. */
  deleteSelected(): Rect {
    const selected = this.#selected;
    this.$remove(selected);
    return boundsOfStrokes(selected);
  }

  copySelectedToClipboard(): void {
    if (this.#selected.length) clipboard = this.#selected.map((stroke) => stroke.clone());
  }

  canPasteFromClipboard(): boolean {
    return clipboard.length > 0;
  }

  /** Adds the copied strokes with their top left at `position`, as the selection, and gives their bounds. */
  pasteFromClipboard(position: Point): Rect {
    const pasted = clipboard.map((stroke) => stroke.clone());
    this.addStrokes(pasted);
    return this.moveSelected(
      minus(
        position,
        this.#select((stroke) => pasted.includes(stroke)),
      ),
    );
  }

  /** Writes a GIF that shows the ink and holds its strokes. Resolves to the number of bytes. */
  async saveAsync(stream: Destination, format: 'GifWithEmbeddedIsf' = 'GifWithEmbeddedIsf'): Promise<number> {
    if (format !== 'GifWithEmbeddedIsf')
      throw new DOMException(`Ink is saved only as a GIF, not as ${String(format)}.`, 'NotSupportedError');
    const strokes = this.#held.strokes.map((stroke) => stroke.clone());
    const [{ withInk }, { gifOf }] = await Promise.all([import('./ink-file.js'), import('./ink-picture.js')]);
    return stream.writeAsync(await withInk(await gifOf(strokes), strokes));
  }

  /** Replaces the strokes with those of a GIF that `saveAsync` wrote. If it cannot be read, they stay. */
  async loadAsync(source: Source | Blob): Promise<void> {
    const file = source instanceof Blob ? source : await restOf(source);
    const { readInk } = await import('./ink-file.js');
    const strokes = await readInk(new Uint8Array(await file.arrayBuffer()));
    this.clear();
    this.addStrokes(strokes);
  }

  $remove(strokes: readonly InkStroke[]): void {
    for (const stroke of strokes) stroke.$container = undefined;
    this.#held.strokes = this.#held.strokes.filter((stroke) => stroke.$container === this);
  }

  get #selected(): InkStroke[] {
    return this.#held.strokes.filter((stroke) => stroke.selected);
  }

  #select(isWanted: (stroke: InkStroke) => boolean): Rect {
    for (const stroke of this.#held.strokes) stroke.selected = isWanted(stroke);
    return boundsOfStrokes(this.#selected);
  }
}

async function restOf(source: Source): Promise<Blob> {
  const chunks = [];
  for (let chunk; (chunk = await source.readAsync(CHUNK)).length > 0;) chunks.push(chunk.slice());
  return new Blob(chunks);
}
