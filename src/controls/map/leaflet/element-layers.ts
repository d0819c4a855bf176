import {
  DivIcon,
  type LatLngTuple,
  type Layer,
  Marker,
  Polygon,
  Polyline,
} from 'leaflet/dist/leaflet-src.esm.js';
import { cssColor } from '../../../foundation/color.js';
import type { BasicGeoposition } from '../geography.js';
import { type MapElement, MapIcon, MapPolygon, MapPolyline } from '../map-elements.js';
import type { MapView } from '../map-view.js';

/** How to make a layer, and all that it is made from. It is made anew when one of those changes. */
export interface Recipe {
  readonly inputs: readonly unknown[];
  make(): Layer;
}

/** Undefined for an element that has no place yet. */
export function elementRecipe(element: MapElement, { center }: MapView): Recipe | undefined {
  if (element instanceof MapIcon) return iconRecipe(element, center);
  return element instanceof MapPolyline || element instanceof MapPolygon
    ? pathRecipe(element, center)
    : undefined;
}

/** The longitude of the position in the copy of the world that is nearest to another longitude. */
function longitudeNear({ longitude }: BasicGeoposition, other: number): number {
  return longitude + 360 * Math.round((other - longitude) / 360);
}

function iconRecipe(icon: MapIcon, center: BasicGeoposition): Recipe | undefined {
  const { location, title, image, normalizedAnchorPoint: anchor } = icon;
  if (!location) return undefined;
  const longitude = longitudeNear(location.position, center.longitude);
  const picture = image?.$picture();
  const size = picture?.status === 'opened' ? image?.$naturalSize() : undefined;
  return {
    inputs: [location, longitude, title, anchor, picture, size?.width, size?.height],
    make() {
      const html = document.createElement('div');
      html.style.setProperty('--anchor', size ? `${-100 * anchor.x}%,${-100 * anchor.y}%` : '-50%,-50%');
      html.append(
        size
          ? Object.assign(
              document.createElement('img'),
              { src: picture?.url, alt: '', draggable: false },
              size,
            )
          : Object.assign(document.createElement('span'), { className: 'dot' }),
        Object.assign(document.createElement('span'), { className: 'title', textContent: title }),
      );
      return new Marker([location.position.latitude, longitude], {
        icon: new DivIcon({ html, className: 'icon', iconSize: [0, 0] }),
        interactive: false,
        keyboard: false,
      });
    },
  };
}

function pathRecipe(shape: MapPolyline | MapPolygon, center: BasicGeoposition): Recipe | undefined {
  const { path, strokeColor, strokeThickness: weight, strokeDashed } = shape;
  const [first] = path?.positions ?? [];
  if (!path || !first) return undefined;
  const start = longitudeNear(first, center.longitude);
  const fill = shape instanceof MapPolygon ? shape.fillColor : undefined;
  return {
    inputs: [path, start, strokeColor, weight, strokeDashed, fill],
    make() {
      // Each segment goes the short way round the world.
      let longitude = start;
      const points = path.positions.map((position): LatLngTuple => [
        position.latitude,
        (longitude = longitudeNear(position, longitude)),
      ]);
      const stroke = { color: cssColor(strokeColor), weight, interactive: false };
      const options = strokeDashed ? { ...stroke, dashArray: [2 * weight, 3 * weight] } : stroke;
      return fill
        ? new Polygon(points, { ...options, fillColor: cssColor(fill), fillOpacity: 1 })
        : new Polyline(points, options);
    },
  };
}
