import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Rect, Size, UNLIMITED } from '../../foundation/geometry.js';
import { Brush, Ellipse, EllipseGeometry, Line, Path, Polygon, Rectangle } from './index.js';
import { outlineBounds, polylineOutline, svgPath } from './outline.js';
import { extraCaps, strokeAttributes } from './pen.js';
import { drawShape } from './shape-drawing.js';

const make = (Type, values) => Object.assign(new Type(), values);

function desired(shape, room = UNLIMITED) {
  shape.measure(room);
  return Object.values(shape.desiredSize);
}

function drawnBounds(shape, width, height) {
  shape.measure(new Size(width, height));
  shape.arrange(new Rect(0, 0, width, height));
  return Object.values(outlineBounds(shape.$outline(shape.renderSize)));
}

describe('a rectangle or ellipse', () => {
  it('asks for no room, and keeps its stroke inside what it gets', () => {
    const ellipse = make(Ellipse, { stroke: 'Black', strokeThickness: 10 });
    expect(desired(ellipse, new Size(100, 60))).toEqual([0, 0]);
    expect(drawnBounds(ellipse, 100, 60)).toEqual([5, 5, 90, 50]);
  });

  it('gives no room to a stroke that has no brush', () => {
    expect(drawnBounds(make(Rectangle, { strokeThickness: 10 }), 100, 60)).toEqual([0, 0, 100, 60]);
  });

  it('is square when stretched uniformly, and fills again when that is cleared', () => {
    const ellipse = make(Ellipse, { stretch: 'Uniform' });
    expect(drawnBounds(ellipse, 100, 60)).toEqual([0, 0, 60, 60]);
    ellipse.clearValue(Ellipse.stretchProperty);
    expect(ellipse.stretch).toBe('Fill');
  });
});

describe('a shape with a geometry', () => {
  it('reaches from the origin to its far edges and half its stroke', () => {
    expect(desired(make(Line, { x1: 10, x2: 50, y2: 20, stroke: 'Red', strokeThickness: 4 }))).toEqual([
      52, 22,
    ]);
    expect(desired(make(Polygon, { points: '-9,-9 -1,-9 -1,-1' }))).toEqual([0, 0]);
    expect(desired(make(Path, { stroke: 'Red', strokeThickness: 8 }))).toEqual([0, 0]);
  });

  it.each([
    ['Fill', new Size(100, 100), [100, 100]],
    ['Fill', new Size(100, Infinity), [100, 10]],
    ['Uniform', new Size(100, 100), [100, 50]],
    ['Uniform', UNLIMITED, [20, 10]],
    ['UniformToFill', new Size(Infinity, 30), [60, 30]],
  ])('stretched to %s in %o asks for %j', (stretch, room, expected) => {
    expect(desired(make(Path, { data: 'M5,5 h20 v10 z', stretch }), room)).toEqual(expected);
  });

  it('stays within its slot with its stroke when it is stretched uniformly', () => {
    const point = fc.record({ x: fc.integer({ min: -99, max: 99 }), y: fc.integer({ min: -99, max: 99 }) });
    const side = fc.integer({ min: 10, max: 300 });
    fc.assert(
      fc.property(fc.array(point, { minLength: 2 }), side, side, (points, width, height) => {
        const shape = make(Polygon, { points, stretch: 'Uniform', stroke: 'Red', strokeThickness: 4 });
        const [x, y, across, down] = drawnBounds(shape, width, height);
        expect(x).toBeCloseTo(2);
        expect(y).toBeCloseTo(2);
        expect(Math.max(across + 4 - width, down + 4 - height)).toBeLessThan(1e-6);
      }),
    );
  });

  it('is measured again when its points or a shared geometry change', () => {
    const polygon = make(Polygon, { points: '0,0 10,10' });
    const data = make(EllipseGeometry, { radiusX: 5, radiusY: 5 });
    const paths = [make(Path, { data }), make(Path, { data })];
    for (const shape of [polygon, ...paths]) desired(shape);
    polygon.points.add({ x: 30, y: 5 });
    data.radiusX = 8;
    expect([polygon, ...paths].map((shape) => desired(shape).join())).toEqual(['30,10', '8,5', '8,5']);
  });
});

describe('a stroke', () => {
  const pen = {
    thickness: 4,
    dashes: [],
    dashOffset: 0,
    dashCap: 'Flat',
    startCap: 'Flat',
    endCap: 'Flat',
    join: 'Miter',
    miterLimit: 10,
  };
  const line = polylineOutline(
    [
      { x: 0, y: 0 },
      { x: 10, y: 0 },
    ],
    false,
  );

  it('counts dashes in thicknesses', () => {
    const attributes = strokeAttributes({ ...pen, dashes: [2, 1], dashOffset: 0.5 });
    expect(attributes).toMatchObject({ 'stroke-dasharray': '8,4', 'stroke-dashoffset': 2 });
  });

  it('has a different cap at each end', () => {
    const caps = extraCaps(line, { ...pen, startCap: 'Square', endCap: 'Triangle' });
    expect(svgPath(caps)).toBe('M0.5,2L0,2L-2,2L-2,-2L0,-2L0.5,-2ZM9.5,-2L10,-2L12,0L10,2L9.5,2Z');
  });

  it('is drawn on a figure that is not filled', () => {
    const outline = [{ ...line[0], isFilled: false }];
    const red = Brush.parse('Red');
    const nodes = drawShape({ outline, fillRule: 'EvenOdd', fill: red, stroke: red, pen }, 'id');
    expect(nodes.map(({ attributes }) => [attributes.fill, attributes.stroke])).toEqual([
      ['none', 'rgba(255,0,0,1)'],
    ]);
  });
});
