import { Color } from '../../foundation/color.js';
import { ORIGIN, Point } from '../../foundation/geometry.js';
import { ObservableCollection } from '../../foundation/observable-collection.js';
import { collection, define, event, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { atLeast, Int32 } from '../../properties/value-type.js';
import { ImageSource } from '../../ui/drawing/image-source.js';
import { Geopath, Geopoint } from './geography.js';

export interface MapInputEventArgs {
  /** In the map's coordinates. */
  readonly position: Point;
  readonly location: Geopoint;
}

export interface MapElementClickEventArgs extends MapInputEventArgs {
  /** All that are under the pointer, the uppermost first. */
  readonly mapElements: readonly MapElement[];
}

const BLUE = /* @__PURE__ */ new Color(255, 0, 0, 255);

/** What the things on a map, and the layers of them, have in common. */
export const stacking = { visible: property(Boolean, true), zIndex: property(Int32, 0) };

const outline = {
  path: property(Geopath, null),
  strokeColor: property(Color, BLUE),
  strokeThickness: property(atLeast(0), 1),
  strokeDashed: property(Boolean, false),
};

export abstract class MapElement extends define('MapElement', DependencyObject, {
  ...stacking,
  /** False keeps it out of `mapElementClick`. */
  isEnabled: property(Boolean, true),
  tag: property(Object, null),
}) {}

export class MapIcon extends define('MapIcon', MapElement, {
  location: property(Geopoint, null),
  title: property(String, ''),
  /** With none, it is a blue dot around the location. */
  image: property(ImageSource, null),
  /** The point of the image that is at the location. */
  normalizedAnchorPoint: property(Point, ORIGIN),
}) {}

export class MapPolyline extends define('MapPolyline', MapElement, outline) {}

export class MapPolygon extends define('MapPolygon', MapElement, {
  ...outline,
  fillColor: property(Color, BLUE),
}) {}

export abstract class MapLayer extends define('MapLayer', DependencyObject, stacking) {}

export class MapElementsLayer extends define('MapElementsLayer', MapLayer, {
  mapElements: collection(ObservableCollection<MapElement>),
  mapElementClick: event<MapElementClickEventArgs>(),
}) {}

/** Those that show, from the lowest up. */
export function inDrawingOrder<T extends { visible: boolean; zIndex: number }>(items: Iterable<T>): T[] {
  return [...items].filter(({ visible }) => visible).sort((a, b) => a.zIndex - b.zIndex);
}
