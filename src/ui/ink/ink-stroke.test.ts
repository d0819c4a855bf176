import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Matrix } from '../../foundation/matrix.js';
import { InkDrawingAttributes } from './ink-drawing-attributes.js';
import { InkPoint } from './ink-point.js';
import { InkStroke, InkStrokeBuilder } from './ink-stroke.js';
import { InkStrokeContainer } from './ink-stroke-container.js';
import { distanceToSegment, encloses, segmentsOf, sidesOf } from './plane.js';

const at = (x, y) => ({ x, y });
const pen = (settings) => Object.assign(new InkDrawingAttributes(), settings);
const square = (side) => ({ width: side, height: side });
const rounded = (rect) => Object.values(rect).map((value) => Math.round(value * 100) / 100);
const line = (from, to) => new InkStrokeBuilder().createStroke([at(...from), at(...to)]);
const across = (pressure, settings) =>
  new InkStroke(
    [at(10, 50), at(90, 50)].map((point) => new InkPoint(point, pressure)),
    pen({ size: square(10), ...settings }),
  );

describe('a stroke', () => {
  it('covers what its tip passes over, and nothing else', () => {
    const point = fc.record({ x: fc.integer({ min: 0, max: 40 }), y: fc.integer({ min: 0, max: 40 }) });
    const points = (minLength) => fc.array(point, { minLength, maxLength: 12 });
    fc.assert(
      fc.property(points(1), points(12), (path, probes) => {
        const inkPoints = path.map((position) => new InkPoint(position));
        const { outline } = new InkStroke(inkPoints, pen({ size: square(12), fitToCurve: false })).$shape;
        const corners = outline.match(/[-\d.]+ [-\d.]+/g).map((pair) => at(...pair.split(' ').map(Number)));
        for (const probe of probes.map(({ x, y }) => at(x + 0.123, y + 0.371))) {
          const away = Math.min(...segmentsOf(path).map((part) => distanceToSegment(probe, part)));
          if (Math.abs(away - 6) > 0.2) expect(encloses(sidesOf(corners), probe)).toBe(away < 6);
        }
      }),
      { numRuns: 300 },
    );
  });

  it.each([
    ['its size at half pressure', 0.5, {}, 10],
    ['a quarter of it at none', 0, {}, 2.5],
    ['1.75 times it at full', 1, {}, 17.5],
    ['its size when pressure is ignored', 1, { ignorePressure: true }, 10],
    ['a turned tip', 0.5, { size: { width: 30, height: 2 }, penTipTransform: new Matrix(0, 1, 1, 0) }, 30],
  ])('is as wide as %s', (_, pressure, settings, width) => {
    expect(across(pressure, { penTip: 'Rectangle', ...settings }).boundingRect.height).toBeCloseTo(width);
  });

  it('is darker, not wider, under a pencil that is pressed', () => {
    const [light, hard] = [0.25, 1].map(
      (pressure) => new InkStroke([new InkPoint(at(0, 0), pressure)], InkDrawingAttributes.createForPencil()),
    );
    expect([light.$shape.fill, hard.$shape.fill]).toEqual(['rgba(0,0,0,0.4)', 'rgba(0,0,0,1)']);
    expect(light.boundingRect).toEqual(hard.boundingRect);
  });

  it('changes only when its attributes are set again', () => {
    const stroke = across(0.5);
    const attributes = Object.assign(stroke.drawingAttributes, { size: square(20) });
    expect(stroke.boundingRect.height).toBeCloseTo(10);
    stroke.drawingAttributes = attributes;
    expect(stroke.boundingRect.height).toBeCloseTo(20);
  });

  it.each([
    [() => new InkStrokeBuilder().createStroke([]), 'at least one point'],
    [() => line([0, NaN], [1, 1]), 'finite numbers'],
    [() => across(2), 'Pressure must be from 0 to 1, not 2'],
    [() => across(1, { size: square(0) }), 'above 0, not 0 by 0'],
    [() => across(1, { color: 'red' }), 'must be a Color'],
    [() => across(1, { penTip: 'Star' }), 'Circle or Rectangle, not Star'],
  ])('refuses what cannot be drawn: %#', (make, message) => expect(make).toThrow(message));
});

describe('a container', () => {
  function twoLines() {
    const container = new InkStrokeContainer();
    container.addStrokes([line([10, 10], [50, 10]), line([10, 30], [50, 30])]);
    return { container, selection: () => container.getStrokes().map(({ selected }) => selected) };
  }

  it('selects what a line crosses, or what a lasso holds whole, in place of the last selection', () => {
    const { container, selection } = twoLines();
    expect(rounded(container.selectWithLine(at(30, 0), at(30, 20)))).toEqual([9, 9, 42, 2]);
    expect(selection()).toEqual([true, false]);
    container.selectWithPolyLine([at(0, 5), at(30, 5), at(70, 40), at(0, 40)]);
    expect(selection()).toEqual([false, true]);
    expect(rounded(container.selectWithPolyLine([]))).toEqual([0, 0, 0, 0]);
  });

  it('moves, copies, pastes and deletes the selection', () => {
    const { container, selection } = twoLines();
    container.getStrokes()[0].selected = true;
    expect(rounded(container.moveSelected(at(1, 100)))).toEqual([10, 109, 42, 2]);
    container.copySelectedToClipboard();
    expect(rounded(container.pasteFromClipboard(at(200, 0)))).toEqual([200, 0, 42, 2]);
    expect(selection()).toEqual([false, false, true]);
    container.deleteSelected();
    expect(rounded(container.boundingRect)).toEqual([9, 29, 43, 82]);
  });

  it('shares no stroke with another, and adds none of a list that has one', () => {
    const { container } = twoLines();
    const [stroke] = container.getStrokes();
    const other = new InkStrokeContainer();
    expect(() => other.addStrokes([stroke.clone(), stroke])).toThrow('Add its clone() instead');
    expect(other.getStrokes()).toEqual([]);
    container.clear();
    other.addStroke(stroke);
    expect(other.getStrokeById(stroke.id)).toBe(stroke);
  });
});
