import { type Coords, type DoneCallback, GridLayer, latLngBounds } from 'leaflet/dist/leaflet-src.esm.js';
import { webUri, withLoadableUrl } from '../../../foundation/uri.js';
import type { MapTileDataSource, MapTileSource } from '../tile-sources.js';
import type { Recipe } from './element-layers.js';

/** The tiles of one MapTileSource. */
export class SourceLayer extends GridLayer {
  readonly #data: MapTileDataSource;

  constructor(data: MapTileDataSource, source: MapTileSource, zIndex: number) {
    const { bounds, allowOverstretch, zoomLevelRange: levels } = source;
    const corners =
      bounds &&
      latLngBounds(
        [bounds.northwestCorner.latitude, bounds.northwestCorner.longitude],
        [bounds.southeastCorner.latitude, bounds.$east],
      );
    super({
      zIndex,
      minZoom: levels.min,
      ...(allowOverstretch ? { maxNativeZoom: Math.floor(levels.max) } : { maxZoom: levels.max }),
      ...(corners && { bounds: corners }),
    });
    this.#data = data;
  }

  get hasTiles(): boolean {
    return Boolean(this.getContainer()?.querySelector('.leaflet-tile-loaded'));
  }

  /** Every move is a reset of the view, at which Leaflet would drop the tiles that show. */
  override getEvents(): ReturnType<NonNullable<GridLayer['getEvents']>> {
    const events = { ...super.getEvents?.() };
    delete events.viewprereset;
    return events;
  }

  protected override createTile({ x, y, z }: Coords, done: DoneCallback): HTMLElement {
    const image = Object.assign(document.createElement('img'), { alt: '', draggable: false });
    const fail = () => done(new Error('There is no such tile.'), image);
    image.onload = () => done(undefined, image);
    image.onerror = fail;
    // After the paint, which must neither run the app's handlers nor follow what they read.
    void Promise.resolve({ x, y, zoomLevel: z })
      .then((tile) => this.#data.$uriOf(tile))
      .then((uri) => (uri ? withLoadableUrl(webUri(uri), image, (url) => (image.src = url)) : fail()));
    return image;
  }
}

export function tileRecipe(source: MapTileSource, zIndex: number, changed: () => void): Recipe | undefined {
  const { dataSource, bounds, allowOverstretch, zoomLevelRange } = source;
  if (!dataSource) return undefined;
  return {
    inputs: [dataSource, dataSource.uriFormatString, bounds, allowOverstretch, zoomLevelRange, zIndex],
    make: () => new SourceLayer(dataSource, source, zIndex).on('load', changed),
  };
}
