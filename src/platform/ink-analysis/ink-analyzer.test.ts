import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { translation } from '../../foundation/matrix.js';
import { InkStrokeBuilder } from '../../ui/ink/ink-stroke.js';
import { along, distance, minus, segmentsOf } from '../../ui/ink/plane.js';
import { InkAnalyzer } from './ink-analyzer.js';
import { recognizeShape } from './shapes.js';

const points = (text) => text.split(' ').map((pair) => ({ x: +pair.split(',')[0], y: +pair.split(',')[1] }));
const regular = (count, height = 50, step = 1) =>
  Array.from({ length: count }, (_, index) => (2 * Math.PI * index * step) / count).map((angle) => ({
    x: 50 * Math.cos(angle),
    y: height * Math.sin(angle),
  }));

/** A point for every two pixels. */
const traced = (corners) =>
  segmentsOf(corners).flatMap(([from, to]) => {
    const count = Math.ceil(distance(from, to) / 2) || 1;
    return Array.from({ length: count }, (_, step) => along(from, minus(to, from), step / count));
  });
const loopOf = (corners) => traced([...corners, corners[0]]);

const SHAPES = {
  Circle: regular(60),
  Ellipse: regular(60, 28),
  EquilateralTriangle: regular(3),
  IsoscelesTriangle: points('0,0 60,0 30,110'),
  RightTriangle: points('0,0 110,0 0,70'),
  Triangle: points('0,0 130,0 25,35'),
  Square: regular(4),
  Rectangle: points('0,0 120,0 120,60 0,60'),
  Diamond: regular(4, 30),
  Parallelogram: points('0,0 110,0 145,50 35,50'),
  Trapezoid: points('0,0 130,0 95,60 35,60'),
  Quadrilateral: points('0,0 120,0 80,80 0,40'),
  Pentagon: regular(5),
  Hexagon: regular(6),
};

const part = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const anyHand = fc.record({
  turn: part(0, 7),
  scale: part(0.5, 4),
  start: part(0, 1),
  /** Short of the start, or past it. */
  length: part(0.97, 1.06),
  isReversed: fc.boolean(),
  tremor: part(0, 7),
  lifts: fc.integer({ min: 0, max: 3 }),
});

function drawn(corners, { turn, scale, start, length, isReversed, tremor, lifts }) {
  const loop = isReversed ? loopOf(corners).reverse() : loopOf(corners);
  const path = Array.from({ length: Math.round(loop.length * length) }, (_, index) => {
    const exact = loop[(index + Math.floor(start * loop.length)) % loop.length];
    const { x, y } = along(exact, { x: Math.sin(index / 3 + tremor), y: Math.sin(index / 5 + 2 * tremor) });
    const [cos, sin] = [scale * Math.cos(turn), scale * Math.sin(turn)];
    return { x: 500 + x * cos - y * sin, y: 300 + x * sin + y * cos };
  });
  const each = Math.ceil(path.length / (lifts + 1));
  return Array.from({ length: lifts + 1 }, (_, index) => path.slice(index * each, (index + 1) * each));
}

describe('shapes', () => {
  it.each(Object.keys(SHAPES))('knows a shaky %s of any size and angle, in up to four strokes', (kind) => {
    const isKnown = (hand) => expect(recognizeShape(drawn(SHAPES[kind], hand))?.kind).toBe(kind);
    fc.assert(
      fc.property(anyHand, (hand) => void isKnown(hand)),
      { numRuns: 12 },
    );
  });

  it.each([
    ['a dot', points('1,1')],
    ['a line', traced(points('0,0 100,40'))],
    ['a line there and back', loopOf(points('0,0 100,40'))],
    ['an open arc', traced(regular(60).slice(0, 42))],
    ['a star', loopOf(regular(5, 50, 2))],
    ['a figure of eight', loopOf(points('0,0 100,80 100,0 0,80'))],
    ['an L-shaped room', loopOf(points('0,0 100,0 100,40 40,40 40,100 0,100'))],
  ])('finds none in %s', (_, path) => expect(recognizeShape([path])).toBeUndefined());

  it('gives finite points, or nothing, for any scribble', () => {
    const point = fc.record({ x: fc.nat(60), y: fc.nat(60) });
    const scribble = fc.array(fc.array(point, { minLength: 1 }), { minLength: 1, maxLength: 3 });
    const isFinite = ({ x, y }) => Number.isFinite(x + y);
    fc.assert(fc.property(scribble, (paths) => recognizeShape(paths)?.points.every(isFinite) ?? true));
  });
});

describe('the analyzer', () => {
  afterEach(() => vi.unstubAllGlobals());

  const strokeOf = (path, x = 0, y = 0) =>
    Object.assign(new InkStrokeBuilder().createStroke(path), { pointTransform: translation(x, y) });
  const letter = (x, y) => strokeOf(traced(points('0,40 0,0 25,40 25,0')), x, y);
  const analyzerOf = (strokes, settings) => {
    const analyzer = Object.assign(new InkAnalyzer(), settings);
    analyzer.addDataForStrokes(strokes);
    return analyzer;
  };
  /** Stands in for a recogniser: an n for each stroke. */
  const handwritingProvider = { recognizeAsync: async (strokes) => ['n'.repeat(strokes.length), 'other'] };

  it('gives a shape where it lies, and leaves writing unclassified when nothing can read it', async () => {
    const [box, word] = [strokeOf(loopOf(SHAPES.Rectangle), 200, 100), letter(0, 0)];
    const analyzer = analyzerOf([box, word]);
    expect(await analyzer.analyzeAsync()).toEqual({ status: 'Updated', isHandwritingAvailable: false });
    const root = analyzer.analysisRoot;
    expect(root.children.map((node) => [node.kind, node.getStrokeIds(), node.parent === root])).toEqual([
      ['InkDrawing', [box.id], true],
      ['UnclassifiedInk', [word.id], true],
    ]);
    const [{ center, points: corners }] = root.findNodes('InkDrawing');
    const round = ({ x, y }) => `${Math.round(x)},${Math.round(y)}`;
    expect([round(center), ...corners.map(round).sort()].join(' ')).toBe(
      '260,130 200,100 200,160 320,100 320,160',
    );
    expect(root.recognizedText).toBe('');
  });

  it('reads words in lines and paragraphs, with an O among letters and a dot above as writing', async () => {
    const o = strokeOf(loopOf(regular(30).map(({ x, y }) => ({ x: x / 2.5, y: y / 2.5 }))), 50, 20);
    const dot = strokeOf(points('0,0'), 130, -8);
    const strokes = [letter(0, 200), letter(0, 0), o, letter(120, 0), letter(0, 55), dot];
    const analyzer = analyzerOf(strokes, { handwritingProvider });
    await analyzer.analyzeAsync();
    const root = analyzer.analysisRoot;
    expect(root.findNodes('Paragraph').map((node) => node.recognizedText)).toEqual(['nn nn\nn', 'n']);
    expect(root.findNodes('InkWord')[0].textAlternates).toEqual(['nn', 'other']);
  });

  it('does as it is told about a stroke, and says when nothing has changed', async () => {
    const [box, zigzag] = [strokeOf(loopOf(SHAPES.Square), 300, 0), letter(0, 0)];
    const analyzer = analyzerOf([box, zigzag], { handwritingProvider });
    const [first, second] = [analyzer.analyzeAsync(), analyzer.analyzeAsync()];
    expect(analyzer.isAnalyzing).toBe(true);
    expect([(await first).status, (await second).status, analyzer.isAnalyzing]).toEqual([
      'Updated',
      'Unchanged',
      false,
    ]);
    analyzer.setStrokeDataKind(box.id, 'Writing');
    analyzer.setStrokeDataKind(zigzag.id, 'Drawing');
    await analyzer.analyzeAsync();
    expect(analyzer.analysisRoot.findNodes('InkWord')[0].getStrokeIds()).toEqual([box.id]);
    expect(analyzer.analysisRoot.findNodes('InkDrawing')[0].drawingKind).toBe('Drawing');
  });

  it("rejects with a provider's error, and can try again", async () => {
    const recognizeAsync = vi.fn().mockRejectedValueOnce(new Error('Offline')).mockResolvedValue(['n']);
    const analyzer = analyzerOf([letter(0, 0)], { handwritingProvider: { recognizeAsync } });
    await expect(analyzer.analyzeAsync()).rejects.toThrow('Offline');
    expect((await analyzer.analyzeAsync()).status).toBe('Updated');
  });

  it("asks the browser's recogniser, if it has the language", async () => {
    const added = [];
    const finish = vi.fn();
    const drawing = {
      addStroke: (stroke) => added.push(stroke),
      getPrediction: async () => [{ text: 'hej' }],
    };
    vi.stubGlobal(
      'HandwritingStroke',
      class extends Array {
        addPoint = this.push;
      },
    );
    vi.stubGlobal('navigator', {
      queryHandwritingRecognizer: async ({ languages }) => (languages[0] === 'sv' ? {} : null),
      createHandwritingRecognizer: async () => ({ startDrawing: () => drawing, finish }),
    });
    const analyzer = analyzerOf([letter(5, 0)], { language: 'fi' });
    expect((await analyzer.analyzeAsync()).isHandwritingAvailable).toBe(false);
    analyzer.language = 'sv';
    await analyzer.analyzeAsync();
    expect(analyzer.analysisRoot.recognizedText).toBe('hej');
    expect(added[0][0]).toEqual({ x: 5, y: 40, t: 0 });
    expect(finish).toHaveBeenCalledOnce();
  });
});
