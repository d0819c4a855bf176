/** The Web Mercator projection, and the part of it that a map shows. */
import { Point, type Size } from '../../foundation/geometry.js';
import { RADIANS_PER_DEGREE, rotation } from '../../foundation/matrix.js';
import { clamp } from '../../foundation/numbers.js';
import type { Thickness } from '../../foundation/thickness.js';
import { type BasicGeoposition, type GeoboundingBox, wrapLongitude } from './geography.js';

export const MIN_ZOOM_LEVEL = 1;
export const MAX_ZOOM_LEVEL = 20;

const TILE_SIZE = 256;

/** On a square world of side 1, whose origin is in the north-west. The poles are on its edges. */
function project({ latitude, longitude }: BasicGeoposition): Point {
  const y = 0.5 - Math.asinh(Math.tan(latitude * RADIANS_PER_DEGREE)) / (2 * Math.PI);
  return new Point(longitude / 360 + 0.5, clamp(y, 0, 1));
}

function unproject(x: number, y: number): BasicGeoposition {
  return {
    latitude: Math.atan(Math.sinh((0.5 - clamp(y, 0, 1)) * 2 * Math.PI)) / RADIANS_PER_DEGREE,
    longitude: wrapLongitude((x - 0.5) * 360),
  };
}

export interface MapView {
  readonly center: BasicGeoposition;
  /** At level n, the world is 2ⁿ tiles wide. */
  readonly zoomLevel: number;
  /** The compass direction that is up. */
  readonly heading: number;
  readonly size: Size;
}

const worldWidth = ({ zoomLevel }: MapView) => TILE_SIZE * 2 ** zoomLevel;

/** The world repeats sideways, and the copy of the position that is nearest to the centre counts. */
export function offsetOf(view: MapView, position: BasicGeoposition): Point {
  const [from, to] = [project(view.center), project(position)];
  const across = to.x - from.x;
  const scale = worldWidth(view);
  const northUp = new Point((across - Math.round(across)) * scale, (to.y - from.y) * scale);
  const { x, y } = rotation(-view.heading).transform(northUp);
  return new Point(x + view.size.width / 2, y + view.size.height / 2);
}

export function positionAt(view: MapView, offset: Point): BasicGeoposition {
  const center = project(view.center);
  const { x, y } = fromMiddle(view, offset);
  return unproject(center.x + x, center.y + y);
}

/** `to`, moved so that what `from` shows at one offset, it shows at another. */
export function carried(from: MapView, before: Point, to: MapView, after: Point): MapView {
  const center = project(from.center);
  const [held, dropped] = [fromMiddle(from, before), fromMiddle(to, after)];
  return { ...to, center: unproject(center.x + held.x - dropped.x, center.y + held.y - dropped.y) };
}

/** The closest view, with north up, that has all of the box inside the margin. */
export function viewAround(box: GeoboundingBox, size: Size, margin: Thickness): MapView {
  const from = project(box.northwestCorner);
  const to = project({ ...box.southeastCorner, longitude: box.$east });
  const width = Math.max(1, size.width - margin.left - margin.right);
  const height = Math.max(1, size.height - margin.top - margin.bottom);
  const scale = Math.min(width / (to.x - from.x), height / (to.y - from.y));
  const view = {
    center: unproject((from.x + to.x) / 2, (from.y + to.y) / 2),
    zoomLevel: clamp(Math.log2(scale / TILE_SIZE), MIN_ZOOM_LEVEL, MAX_ZOOM_LEVEL),
    heading: 0,
    size,
  };
  return carried(view, middleOf(size), view, new Point(margin.left + width / 2, margin.top + height / 2));
}

export function middleOf({ width, height }: Size): Point {
  return new Point(width / 2, height / 2);
}

/** In the units and directions of the projection. */
function fromMiddle(view: MapView, { x, y }: Point): Point {
  const scale = worldWidth(view);
  const onScreen = new Point((x - view.size.width / 2) / scale, (y - view.size.height / 2) / scale);
  return rotation(view.heading).transform(onScreen);
}
