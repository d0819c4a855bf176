import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Point, Size } from '../../foundation/geometry.js';
import { Thickness } from '../../foundation/thickness.js';
import { GeoboundingBox, Geopoint } from './geography.js';
import { MapControl } from './map-control.js';
import { carried, offsetOf, positionAt, viewAround } from './map-view.js';
import { HttpMapTileDataSource } from './tile-sources.js';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const positions = fc.record({ latitude: between(-60, 60), longitude: between(-180, 180) });
const size = new Size(400, 300);
const views = fc.record({
  center: positions,
  zoomLevel: between(4, 20),
  heading: between(0, 360),
  size: fc.constant(size),
});
const offsets = fc.record({ x: between(0, 400), y: between(0, 300) });
const near = ({ x, y }) => ({ x: expect.closeTo(x, 2), y: expect.closeTo(y, 2) });
const at = (latitude, longitude) => ({ latitude, longitude });

it('is 512 pixels wide at level 1, with the heading up', () => {
  const view = { center: at(0, 0), zoomLevel: 1, heading: 0, size };
  expect(offsetOf(view, at(0, 90))).toEqual(near(new Point(328, 150)));
  expect(offsetOf(view, at(66.51326, 0))).toEqual(near(new Point(200, 22)));
  expect(offsetOf({ ...view, heading: 90 }, at(0, 90))).toEqual(near(new Point(200, 22)));
  expect(offsetOf({ ...view, center: at(0, 135) }, at(0, -135))).toEqual(near(new Point(328, 150)));
});

it('gives back the offset that a position came from', () => {
  fc.assert(
    fc.property(views, offsets, (view, offset) => {
      expect(offsetOf(view, positionAt(view, offset))).toEqual(near(offset));
    }),
  );
});

it('keeps a place under the finger, however the map zooms and turns', () => {
  fc.assert(
    fc.property(views, views, offsets, offsets, (from, to, before, after) => {
      expect(offsetOf(carried(from, before, to, after), positionAt(from, before))).toEqual(near(after));
    }),
  );
});

it('fits a box inside the margin', () => {
  const box = GeoboundingBox.tryCompute([at(10, 170), at(-5, -170), at(0, 179)]);
  expect([box.northwestCorner, box.southeastCorner]).toMatchObject([at(10, 170), at(-5, -170)]);
  expect(box.center).toMatchObject(at(2.5, 180));
  const view = viewAround(box, size, new Thickness(100, 0, 20, 0));
  expect(offsetOf(view, box.northwestCorner).x).toBeCloseTo(100);
  expect(offsetOf(view, box.southeastCorner).x).toBeCloseTo(380);
  expect(GeoboundingBox.tryCompute([])).toBeNull();
});

it('refuses a place that is not on the Earth', () => {
  expect(() => new Geopoint(at(91, 0))).toThrow('A latitude is a number from -90 to 90, not 91.');
  expect(() => new Geopoint(at(0, NaN))).toThrow('A longitude is a number');
  expect(new Geopoint(at(0, 190)).position.longitude).toBe(-170);
});

it('keeps the zoom level and the heading in range', async () => {
  const map = Object.assign(new MapControl(), { zoomLevel: 25, heading: -90 });
  expect([map.zoomLevel, map.heading]).toEqual([20, 270]);
  expect([await map.tryZoomInAsync(), await map.tryZoomOutAsync(), map.zoomLevel]).toEqual([false, true, 19]);
});

it("fills in a tile's address, which a handler may replace after a wait", async () => {
  const source = new HttpMapTileDataSource('/{ZoomLevel}/{x}/{y}?{quadkey}');
  const tile = { x: 3, y: 5, zoomLevel: 3 };
  expect(await source.$uriOf(tile)).toBe('/3/3/5?213');
  source.uriRequested.add(async (_, { request }) => {
    const deferral = request.getDeferral();
    request.uri += await '&key';
    deferral.complete();
  });
  expect(await source.$uriOf(tile)).toBe('/3/3/5?213&key');
});
