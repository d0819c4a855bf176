/** Strokes in a GIF. docs/ink.md describes the format. */
import { Color } from '../../foundation/color.js';
import { Size } from '../../foundation/geometry.js';
import { messageOf } from '../../foundation/guard.js';
import { Matrix } from '../../foundation/matrix.js';
import { addExtension, findExtension, isGif } from './gif-extension.js';
import { InkDrawingAttributes, type PenTipShape } from './ink-drawing-attributes.js';
import { InkPoint } from './ink-point.js';
import { InkStroke } from './ink-stroke.js';

const EXTENSION = 'XAMLET__INK';
const VERSION = 1;
/** Far more than anyone draws. It keeps a small file from unpacking to fill the memory. */
const MOST_BYTES = 128 * 2 ** 20;

interface StoredStroke {
  readonly points: [x: number, y: number, pressure: number, tiltX: number, tiltY: number, time: number][];
  readonly transform: string;
  readonly started: number | null;
  readonly duration: number | null;
  readonly color: string;
  readonly size: [width: number, height: number];
  readonly tip: PenTipShape;
  readonly tipTransform: string;
  readonly highlighter: boolean;
  readonly curve: boolean;
  readonly ignorePressure: boolean;
  /** Its opacity, if it is a pencil. */
  readonly pencil: number | null;
}

interface StoredInk {
  readonly version: number;
  readonly strokes: StoredStroke[];
}

export async function withInk(gif: Uint8Array<ArrayBuffer>, strokes: readonly InkStroke[]): Promise<Blob> {
  const json = new Blob([JSON.stringify({ version: VERSION, strokes: strokes.map(store) })]);
  if (json.size > MOST_BYTES) throw new RangeError('There is too much ink for one file. Save it in parts.');
  const packed = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  return addExtension(gif, EXTENSION, new Uint8Array(await packed.arrayBuffer()));
}

export async function readInk(file: Uint8Array<ArrayBuffer>): Promise<InkStroke[]> {
  if (!file.length) throw new Error('The stream is empty, or was already read to its end.');
  if (!isGif(file)) throw new Error('The stream holds no GIF. Ink loads from a GIF that saveAsync wrote.');
  const packed = await orDamaged(() => findExtension(file, EXTENSION));
  if (!packed) {
    throw new Error(
      'The GIF holds no strokes that Xamlet saved. A picture editor drops them, ' +
        'and those that Windows saves are in its own format, ISF, which Xamlet does not read.',
    );
  }
  const ink = await orDamaged(async () => ({ ...(JSON.parse(await unpack(packed)) as StoredInk) }));
  if (ink.version > VERSION)
    throw new Error(
      `The ink is in format ${ink.version}, from a later Xamlet. This one reads up to ${VERSION}.`,
    );
  return orDamaged(() => ink.strokes.map(restore));
}

async function orDamaged<T>(read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    throw new Error(`The ink file is damaged. ${messageOf(cause)}`.trim(), { cause });
  }
}

/** The zlib stream ends in a checksum, so a changed byte is noticed. */
function unpack(packed: Blob): Promise<string> {
  let length = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      if ((length += chunk.length) > MOST_BYTES) throw new RangeError('It unpacks to more than 128 MiB.');
      controller.enqueue(chunk);
    },
  });
  return new Response(
    packed.stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
  ).text();
}

function store(stroke: InkStroke): StoredStroke {
  const attributes = stroke.drawingAttributes;
  return {
    points: stroke
      .getInkPoints()
      .map(({ position: { x, y }, pressure, tiltX, tiltY, timestamp }) => [
        x,
        y,
        pressure,
        tiltX,
        tiltY,
        timestamp,
      ]),
    transform: String(stroke.pointTransform),
    started: stroke.strokeStartedTime?.getTime() ?? null,
    duration: stroke.strokeDuration,
    color: String(attributes.color),
    size: [attributes.size.width, attributes.size.height],
    tip: attributes.penTip,
    tipTransform: String(attributes.penTipTransform),
    highlighter: attributes.drawAsHighlighter,
    curve: attributes.fitToCurve,
    ignorePressure: attributes.ignorePressure,
    pencil: attributes.pencilProperties?.opacity ?? null,
  };
}

function restore(stored: StoredStroke): InkStroke {
  const attributes = stored.pencil ? InkDrawingAttributes.createForPencil() : new InkDrawingAttributes();
  if (attributes.pencilProperties && stored.pencil) attributes.pencilProperties.opacity = stored.pencil;
  attributes.color = Color.parse(stored.color);
  attributes.size = new Size(...stored.size);
  attributes.penTip = stored.tip;
  attributes.penTipTransform = Matrix.parse(stored.tipTransform);
  attributes.drawAsHighlighter = stored.highlighter;
  attributes.fitToCurve = stored.curve;
  attributes.ignorePressure = stored.ignorePressure;
  const points = stored.points.map(([x, y, ...rest]) => new InkPoint({ x, y }, ...rest));
  const stroke = new InkStroke(points, attributes, Matrix.parse(stored.transform));
  stroke.strokeStartedTime = stored.started === null ? null : new Date(stored.started);
  stroke.strokeDuration = stored.duration;
  return stroke;
}
