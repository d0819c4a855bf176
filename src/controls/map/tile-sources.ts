import { type Deferral, raiseDeferrable } from '../../foundation/deferral.js';
import { enumeration } from '../../foundation/enumeration.js';
import { define, event, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { GeoboundingBox } from './geography.js';
import { stacking } from './map-elements.js';
import { MAX_ZOOM_LEVEL, MIN_ZOOM_LEVEL } from './map-view.js';

/** From the lowest up. */
export const MapTileLayer = enumeration(
  'MapTileLayer',
  ...(['BackgroundReplacement', 'BackgroundOverlay', 'AreaOverlay', 'RoadOverlay', 'LabelOverlay'] as const),
);
export type MapTileLayer = keyof typeof MapTileLayer;

export class MapZoomLevelRange {
  declare readonly min: number;
  declare readonly max: number;

  constructor(min = MIN_ZOOM_LEVEL, max = MAX_ZOOM_LEVEL) {
    Object.assign(this, { min, max });
  }

  static readonly fields = ['min', 'max'];
}

interface Tile {
  readonly x: number;
  readonly y: number;
  readonly zoomLevel: number;
}

export interface MapTileUriRequestedEventArgs extends Tile {
  /** `uri` starts as what the format gives. With null, the tile stays empty. */
  readonly request: { uri: string | URL | null; getDeferral(): Deferral };
}

/** A digit for each level, which says in which quarter of the level before it the tile lies. */
function quadKeyOf({ x, y, zoomLevel }: Tile): string {
  const digit = (bit: number) => ((x >> bit) & 1) + 2 * ((y >> bit) & 1);
  return Array.from({ length: zoomLevel }, (_, index) => digit(zoomLevel - 1 - index)).join('');
}

const addressing = {
  /** A URI with `{x}`, `{y}` and `{zoomlevel}` in it, or `{quadkey}`. */
  uriFormatString: property(String, ''),
  uriRequested: event<MapTileUriRequestedEventArgs>(),
};

export abstract class MapTileDataSource extends define('MapTileDataSource', DependencyObject, addressing) {
  constructor(uriFormatString?: string) {
    super();
    if (uriFormatString) this.uriFormatString = uriFormatString;
  }

  /** Empty if there is no such tile. */
  $uriOf(tile: Tile): Promise<string> {
    const parts = { x: tile.x, y: tile.y, zoomlevel: tile.zoomLevel, quadkey: quadKeyOf(tile) };
    const uri = this.uriFormatString.replace(/\{(x|y|zoomlevel|quadkey)\}/gi, (_, name: string) =>
      String(parts[name.toLowerCase() as keyof typeof parts]),
    );
    return new Promise((resolve) => {
      let request: MapTileUriRequestedEventArgs['request'];
      raiseDeferrable(
        (pending) => {
          request = { uri: uri || null, getDeferral: () => pending.getDeferral() };
          this.$raise(addressing.uriRequested, { ...tile, request });
        },
        () => resolve(String(request.uri ?? '')),
      );
    });
  }
}

/** Tiles from a server. */
export class HttpMapTileDataSource extends define('HttpMapTileDataSource', MapTileDataSource) {}

/** Tiles from the app's package or its data. */
export class LocalMapTileDataSource extends define('LocalMapTileDataSource', MapTileDataSource) {}

export class MapTileSource extends define('MapTileSource', DependencyObject, {
  ...stacking,
  dataSource: property(MapTileDataSource, null),
  layer: property(MapTileLayer, 'RoadOverlay'),
  /** The levels that have tiles. */
  zoomLevelRange: property(MapZoomLevelRange, /* @__PURE__ */ new MapZoomLevelRange()),
  /** Shows the last level's tiles, enlarged, when the map is zoomed in further. */
  allowOverstretch: property(Boolean, true),
  /** No tile outside it is asked for. */
  bounds: property(GeoboundingBox, null),
}) {
  constructor(dataSource?: MapTileDataSource, zoomLevelRange?: MapZoomLevelRange, bounds?: GeoboundingBox) {
    super();
    if (dataSource) this.dataSource = dataSource;
    if (zoomLevelRange) this.zoomLevelRange = zoomLevelRange;
    if (bounds) this.bounds = bounds;
  }
}
