import { describe, expect, it } from 'vitest';
import { Reaction } from '../../foundation/signal.js';
import { Brush, GradientStop, LinearGradientBrush, RadialGradientBrush, ScaleTransform } from './index.js';

const [RED, BLUE] = ['rgba(255,0,0,1)', 'rgba(0,0,255,1)'];

function gradient(
  Type,
  values,
  stops = [
    [0, 'Red'],
    [1, 'Blue'],
  ],
) {
  const brush = Object.assign(new Type(), values);
  for (const [offset, color] of stops)
    brush.gradientStops.add(Object.assign(new GradientStop(), { offset, color }));
  return brush;
}

describe('a solid brush', () => {
  it('multiplies its opacity into the colour', () => {
    expect(Object.assign(Brush.parse('#80FF0000'), { opacity: 0.5 }).$color()).toBe('rgba(255,0,0,0.251)');
  });

  it('is made from a colour literal', () => {
    expect(Brush.adapt({ a: 255, r: 0, g: 0, b: 255 }).$background(1, 1)).toBe(BLUE);
  });
});

describe('a linear gradient', () => {
  it('leans with the box, so that the other two corners have the middle colour', () => {
    const background = gradient(LinearGradientBrush).$background(400, 300);
    expect(background).toBe(`linear-gradient(143.13deg,${RED} 0px,${BLUE} 480px)`);
  });

  it('measures absolute points in pixels, under a relative transform', () => {
    const relativeTransform = Object.assign(new ScaleTransform(), { scaleY: -1, centerY: 0.5 });
    const brush = gradient(LinearGradientBrush, {
      mappingMode: 'Absolute',
      endPoint: '0,3',
      relativeTransform,
    });
    expect(brush.$background(100, 32)).toBe(`linear-gradient(0deg,${RED} 0px,${BLUE} 3px)`);
  });

  it('reflects over twice its length', () => {
    const brush = gradient(LinearGradientBrush, { endPoint: '0.25,0', spreadMethod: 'Reflect' });
    expect(brush.$background(100, 10)).toBe(
      `repeating-linear-gradient(90deg,${RED} 0px,${BLUE} 25px,${BLUE} 25px,${RED} 50px)`,
    );
  });

  it('sorts its stops and cuts them to the range from 0 to 1', () => {
    const brush = gradient(LinearGradientBrush, { endPoint: '1,0' }, [
      [0.5, 'Blue'],
      [-0.5, 'Red'],
    ]);
    expect(brush.$background(10, 10)).toBe(
      `linear-gradient(90deg,rgba(128,0,128,1) 0px,${BLUE} 5px,${BLUE} 10px)`,
    );
  });

  it('fades to Transparent through white, as Windows does', () => {
    const brush = gradient(LinearGradientBrush, {}, [
      [0, 'Black'],
      [1, 'Transparent'],
    ]);
    expect(brush.$background(10, 10)).toContain('rgba(128,128,128,0.502)');
  });

  it('is a plain colour with one stop, and transparent with none', () => {
    expect(gradient(LinearGradientBrush, {}, [[0.3, 'Red']]).$color()).toBe(RED);
    expect(gradient(LinearGradientBrush, {}, []).$background(5, 5)).toBe('transparent');
  });

  it('tells a watcher of changes to its stops', () => {
    const brush = gradient(LinearGradientBrush);
    const seen = [];
    const reaction = new Reaction(
      () => brush.$color(),
      (color) => seen.push(color),
    );
    brush.gradientStops.getAt(0).color = 'Blue';
    brush.gradientStops.clear();
    reaction.unwatch();
    expect(seen).toEqual([undefined, BLUE, 'transparent']);
  });

  it('refuses a stop of another type', () => {
    expect(() => new LinearGradientBrush().gradientStops.add(new ScaleTransform())).toThrow(
      'takes GradientStop',
    );
  });
});

describe('a radial gradient', () => {
  it('is an ellipse that touches the sides', () => {
    expect(gradient(RadialGradientBrush).$background(200, 100)).toBe(
      `radial-gradient(100px 50px at 100px 50px,${RED} 0%,${BLUE} 100%)`,
    );
  });

  it('places an origin that is off the centre', () => {
    const brush = gradient(RadialGradientBrush, { gradientOrigin: '0.75,0.5' });
    expect(decodeURIComponent(brush.$background(200, 100))).toContain('fx="0.5" fy="0"');
  });
});
