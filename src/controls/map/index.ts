export { MapControl, MapLoadingStatus } from './map-control.js';
export {
  MapElement,
  type MapElementClickEventArgs,
  MapElementsLayer,
  MapIcon,
  type MapInputEventArgs,
  MapLayer,
  MapPolygon,
  MapPolyline,
} from './map-elements.js';
export { MapInteractionMode, MapPanInteractionMode } from './map-gestures.js';
export { MapItemsControl } from './map-panel.js';
export {
  HttpMapTileDataSource,
  LocalMapTileDataSource,
  MapTileDataSource,
  MapTileLayer,
  MapTileSource,
  type MapTileUriRequestedEventArgs,
  MapZoomLevelRange,
} from './tile-sources.js';
