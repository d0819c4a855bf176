import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Color } from '../../foundation/color.js';
import { Matrix } from '../../foundation/matrix.js';
import { addExtension } from './gif-extension.js';
import { InkDrawingAttributes } from './ink-drawing-attributes.js';
import { readInk, withInk } from './ink-file.js';
import { InkPoint } from './ink-point.js';
import { InkStroke, InkStrokeBuilder } from './ink-stroke.js';
import { InkStrokeContainer } from './ink-stroke-container.js';

/** One white pixel. */
const GIF = new Uint8Array(Buffer.from('R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=', 'base64'));
const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());
const holding = (ink) => addExtension(GIF, 'XAMLET__INK', deflateSync(JSON.stringify(ink)));
const dot = () => new InkStrokeBuilder().createStroke([{ x: 1, y: 2 }]);
const contentOf = (stroke) => [
  stroke.getInkPoints(),
  stroke.pointTransform,
  stroke.drawingAttributes,
  stroke.drawingAttributes.pencilProperties,
  stroke.strokeStartedTime,
  stroke.strokeDuration,
];

const between = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const number = between(-1e6, 1e6);
const matrix = fc.tuple(...Array(6).fill(number)).map((terms) => new Matrix(...terms));
const anyPoint = fc
  .tuple(fc.record({ x: number, y: number }), between(0, 1), number, number, fc.nat())
  .map((parts) => new InkPoint(...parts));
const anyPen = fc
  .record({
    opacity: fc.option(between(0.01, 5)),
    color: fc.tuple(...Array(4).fill(fc.nat(255))).map((channels) => new Color(...channels)),
    size: fc.record({ width: between(0.1, 100), height: between(0.1, 100) }),
    penTip: fc.constantFrom('Circle', 'Rectangle'),
    penTipTransform: matrix,
    drawAsHighlighter: fc.boolean(),
    fitToCurve: fc.boolean(),
    ignorePressure: fc.boolean(),
  })
  .map(({ opacity, ...settings }) => {
    const pen = opacity ? InkDrawingAttributes.createForPencil() : new InkDrawingAttributes();
    if (opacity) pen.pencilProperties.opacity = opacity;
    return Object.assign(pen, settings);
  });
const times = fc.record({
  strokeStartedTime: fc.option(fc.date({ noInvalidDate: true })),
  strokeDuration: fc.option(fc.nat()),
});
const anyStroke = fc
  .tuple(times, fc.array(anyPoint, { minLength: 1 }), anyPen, matrix)
  .map(([when, ...parts]) => Object.assign(new InkStroke(...parts), when));

it('gives back every stroke exactly, whatever follows the GIF', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(anyStroke, { maxLength: 4 }), fc.uint8Array(), async (strokes, rest) => {
      const loaded = await readInk(await bytesOf(new Blob([await withInk(GIF, strokes), rest])));
      expect(loaded.map(contentOf)).toEqual(strokes.map(contentOf));
    }),
    { numRuns: 40 },
  );
});

it('gives the same strokes or a clear error for a file that is cut or changed', async () => {
  const stroke = dot();
  const file = await bytesOf(await withInk(GIF, [stroke]));
  const place = fc.nat(file.length - 1);
  const cut = place.map((length) => file.slice(0, length));
  const changed = fc.tuple(place, fc.nat(255)).map(([index, byte]) => file.with(index, byte));
  await fc.assert(
    fc.asyncProperty(fc.oneof(cut, changed), (damaged) =>
      readInk(damaged).then(
        (strokes) => void expect(strokes.map(contentOf)).toEqual([contentOf(stroke)]),
        ({ message }) => void expect(message).toMatch(/is damaged|is empty|holds no (GIF|strokes)/),
      ),
    ),
  );
});

it('reads format 1', async () => {
  const stored = {
    ...{ points: [[1, 2, 0.75, 10, -20, 3000]], transform: '1,0,0,1,5,6', started: 1000, duration: 16 },
    ...{ color: '#FF102030', size: [3, 4], tip: 'Rectangle', tipTransform: '1,0,0,1,0,0' },
    ...{ highlighter: false, curve: true, ignorePressure: false, pencil: 2 },
  };
  const [stroke] = await readInk(await bytesOf(holding({ version: 1, strokes: [stored] })));
  expect(contentOf(stroke)).toMatchObject([
    [{ position: { x: 1, y: 2 }, pressure: 0.75, tiltX: 10, tiltY: -20, timestamp: 3000 }],
    { offsetX: 5, offsetY: 6 },
    { color: { a: 255, r: 16, g: 32, b: 48 }, size: { width: 3, height: 4 }, penTip: 'Rectangle' },
    { opacity: 2 },
    new Date(1000),
    16,
  ]);
});

it.each([
  ['an empty stream', new Blob([]), 'is empty'],
  ['another kind of file', new Blob(['\x89PNG']), 'holds no GIF'],
  ['a plain GIF', new Blob([GIF]), 'holds no strokes that Xamlet saved'],
  ['a later format', holding({ version: 2 }), 'in format 2, from a later Xamlet'],
  ['wrong content', holding({ version: 1, strokes: [{}] }), 'is damaged'],
])('names the fault of %s, and keeps the strokes that it has', async (_, file, message) => {
  const container = new InkStrokeContainer();
  container.addStroke(dot());
  await expect(container.loadAsync(file)).rejects.toThrow(message);
  expect(container.getStrokes()).toHaveLength(1);
});

it('refuses to save as ISF', async () => {
  await expect(new InkStrokeContainer().saveAsync({}, 'Isf')).rejects.toThrow('only as a GIF, not as Isf');
});
