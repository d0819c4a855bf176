import { enumeration } from '../../foundation/enumeration.js';
import type { Point, Size } from '../../foundation/geometry.js';
import { builtInLabel } from '../../foundation/localized.js';
import { clamp } from '../../foundation/numbers.js';
import { ObservableCollection } from '../../foundation/observable-collection.js';
import { Thickness } from '../../foundation/thickness.js';
import { collection, define, event, type EventKey, property, readOnly } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { PartCollection } from '../../properties/part-collection.js';
import type { TappedRoutedEventArgs } from '../../ui/input/input-events.js';
import { Border } from '../../ui/panels/border.js';
import type { UIElementCollection } from '../../ui/panels/ui-element-collection.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { Control } from '../../ui/templates/control.js';
import { ButtonBase } from '../button/button-base.js';
import { type GeoboundingBox, Geopoint } from './geography.js';
import defaultStyle from './map-control.xaml.js';
import {
  inDrawingOrder,
  MapElement,
  type MapElementClickEventArgs,
  MapElementsLayer,
  type MapInputEventArgs,
  type MapLayer,
} from './map-elements.js';
import { allows, MapGestures, MapInteractionMode, MapPanInteractionMode } from './map-gestures.js';
import { pinning } from './map-panel.js';
import { MapSurface } from './map-surface.js';
import {
  type MapView,
  MAX_ZOOM_LEVEL,
  MIN_ZOOM_LEVEL,
  offsetOf,
  positionAt,
  viewAround,
} from './map-view.js';
import { MapTileLayer, MapTileSource } from './tile-sources.js';

export const MapLoadingStatus = enumeration('MapLoadingStatus', 'Loading', 'Loaded', 'DataUnavailable');
export type MapLoadingStatus = keyof typeof MapLoadingStatus;

const NULL_ISLAND = /* @__PURE__ */ new Geopoint({ latitude: 0, longitude: 0 });

const members = {
  ...pinning,
  center: property(Geopoint, NULL_ISLAND, Flags.Coerced),
  /** From 1 to 20. Each level doubles the scale. */
  zoomLevel: property(Number, MIN_ZOOM_LEVEL, Flags.Coerced),
  /** The compass direction that is up, in degrees. */
  heading: property(Number, 0, Flags.Coerced),
  minZoomLevel: readOnly(Number, MIN_ZOOM_LEVEL),
  maxZoomLevel: readOnly(Number, MAX_ZOOM_LEVEL),
  layers: collection(ObservableCollection<MapLayer>),
  panInteractionMode: property(MapPanInteractionMode, 'Auto'),
  zoomInteractionMode: property(MapInteractionMode, 'Auto'),
  rotateInteractionMode: property(MapInteractionMode, 'Auto'),
  /** False hides the zoom buttons. */
  interactiveControlsVisible: property(Boolean, true),
  /** `DataUnavailable` while no tile shows, as when the app has given no source. */
  loadingStatus: readOnly(MapLoadingStatus, 'DataUnavailable'),
  centerChanged: event<null>(),
  zoomLevelChanged: event<null>(),
  headingChanged: event<null>(),
  loadingStatusChanged: event<null>(),
  mapTapped: event<MapInputEventArgs>(),
  mapDoubleTapped: event<MapInputEventArgs>(),
  mapRightTapped: event<MapInputEventArgs>(),
  mapHolding: event<MapInputEventArgs>(),
  mapElementClick: event<MapElementClickEventArgs>(),
};

const CHANGE_EVENTS = new Map<DependencyProperty, EventKey<null>>([
  [members.center, members.centerChanged],
  [members.zoomLevel, members.zoomLevelChanged],
  [members.heading, members.headingChanged],
  [members.loadingStatus, members.loadingStatusChanged],
]);

const INTERACTION: readonly DependencyProperty[] = [
  members.panInteractionMode,
  members.zoomInteractionMode,
  members.rotateInteractionMode,
  members.interactiveControlsVisible,
];

/** A map of the tiles in `tileSources`. It has none of its own, and fetches nothing until it is given a source. */
export class MapControl extends define('MapControl', Control, members) {
  static readonly contentPropertyName: string = 'Children';

  readonly #tileSources = new PartCollection(this, MapTileSource);
  readonly #mapElements = new PartCollection(this, MapElement);
  readonly #surface: MapSurface = new MapSurface({
    view: (size) => this.#viewAt(size),
    tileSources: () => {
      const rank = ({ layer }: MapTileSource) => Object.keys(MapTileLayer).indexOf(layer);
      return inDrawingOrder(this.#tileSources).sort((a, b) => rank(a) - rank(b));
    },
    elements: () => [this, ...this.#layers()].flatMap(({ mapElements }) => inDrawingOrder(mapElements)),
    statusChanged: (status) => this.$setCurrent(members.loadingStatus, status),
  });
  readonly #gestures: MapGestures = new MapGestures(this, this.#surface);
  #host: Border | undefined;

  constructor() {
    super();
    const surface = this.#surface;
    surface.tapped.add((_, args) => this.#clickElements(this.#relay(members.mapTapped, args)));
    surface.rightTapped.add((_, args) => this.#relay(members.mapRightTapped, args));
    surface.holding.add(
      (_, args) => args.holdingState === 'Started' && this.#relay(members.mapHolding, args),
    );
    surface.doubleTapped.add((_, args) => {
      const input = this.#relay(members.mapDoubleTapped, args);
      if (input) this.#gestures.zoomAt(input.position, 1);
    });
  }

  /** Elements over the map, each at its `MapControl.Location`. */
  get children(): UIElementCollection {
    return this.#surface.children;
  }

  get tileSources(): ObservableCollection<MapTileSource> {
    return this.#tileSources;
  }

  get mapElements(): ObservableCollection<MapElement> {
    return this.#mapElements;
  }

  getOffsetFromLocation(location: Geopoint): Point {
    return offsetOf(this.$view, location.position);
  }

  getLocationFromOffset(offset: Point): Geopoint {
    return new Geopoint(positionAt(this.$view, offset));
  }

  isLocationInView(location: Geopoint): boolean {
    const { x, y } = this.getOffsetFromLocation(location);
    const { width, height } = this.$view.size;
    return x >= 0 && y >= 0 && x <= width && y <= height;
  }

  /** Those that are drawn there now, the uppermost first. */
  findMapElementsAtOffset(offset: Point): MapElement[] {
    return this.#surface.$elementsAt(offset);
  }

  /** What is null or left out stays as it is. The view changes at once. */
  trySetViewAsync(center: Geopoint, zoomLevel?: number | null, heading?: number | null): Promise<boolean> {
    const view = this.$view;
    this.$show({
      center: center.position,
      zoomLevel: zoomLevel ?? view.zoomLevel,
      heading: heading ?? view.heading,
    });
    return Promise.resolve(true);
  }

  /** Gives false if the map has no size yet. */
  trySetViewBoundsAsync(bounds: GeoboundingBox, margin?: Thickness | null): Promise<boolean> {
    this.updateLayout();
    const { size } = this.$view;
    if (!size.width || !size.height) return Promise.resolve(false);
    this.$show(viewAround(bounds, size, margin ?? new Thickness(0)));
    return Promise.resolve(true);
  }

  /** Gives false if the level is out of range, and goes as far as it can. */
  tryZoomToAsync(zoomLevel: number): Promise<boolean> {
    this.$show({ ...this.$view, zoomLevel });
    return Promise.resolve(this.zoomLevel === zoomLevel);
  }

  tryZoomInAsync(): Promise<boolean> {
    return this.tryZoomToAsync(this.zoomLevel + 1);
  }

  tryZoomOutAsync(): Promise<boolean> {
    return this.tryZoomToAsync(this.zoomLevel - 1);
  }

  get $view(): MapView {
    return this.#viewAt(this.#surface.$box.size);
  }

  $show({ center, zoomLevel, heading }: Omit<MapView, 'size'>): void {
    if (center !== this.center.position) this.$setCurrent(members.center, new Geopoint(center));
    // A two-way binding is to get the value that the map really has.
    for (const [key, value] of [[members.zoomLevel, zoomLevel] as const, [members.heading, heading] as const])
      if (value !== this.getValue(key)) this.$setCurrent(key, this.$coerce(key, value) as number);
  }

  override $coerce(property: DependencyProperty, value: unknown): unknown {
    if (property === members.center) return value ?? NULL_ISLAND;
    if (property === members.zoomLevel) return clamp((value as number) || 0, MIN_ZOOM_LEVEL, MAX_ZOOM_LEVEL);
    if (property !== members.heading) return super.$coerce(property, value);
    const heading = (value as number) % 360 || 0;
    return heading < 0 ? heading + 360 : heading;
  }

  /** As an application, it gets the arrow keys from a screen reader. */
  override $describe(): Attributes {
    return { role: 'application', 'aria-label': builtInLabel('Map') };
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override onApplyTemplate(): void {
    if (this.#host) this.#host.child = null;
    this.#host = this.$part('MapHost', Border);
    if (this.#host) this.#host.child = this.#surface;
    this.#wireZoomButton('ZoomInButton', 1);
    this.#wireZoomButton('ZoomOutButton', -1);
  }

  protected override $updateStates(): void {
    this.$showPart(
      'ZoomButtons',
      this.interactiveControlsVisible && allows(this.zoomInteractionMode, 'Control'),
    );
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    const changed = CHANGE_EVENTS.get(property);
    if (changed || property === members.layers) this.#surface.$viewChanged();
    if (changed) this.$raise(changed, null);
    if (!INTERACTION.includes(property)) return;
    this.#gestures.followModes();
    this.$updateStates();
  }

  #viewAt(size: Size): MapView {
    return { center: this.center.position, zoomLevel: this.zoomLevel, heading: this.heading, size };
  }

  #layers(): MapElementsLayer[] {
    return inDrawingOrder(this.layers).filter((layer) => layer instanceof MapElementsLayer);
  }

  #wireZoomButton(name: string, levels: number): void {
    this.$part(name, ButtonBase)?.click.add(() => void this.tryZoomToAsync(this.zoomLevel + levels));
  }

  /** Raises the map's own event for a tap that was not on one of its children. */
  #relay(key: EventKey<MapInputEventArgs>, args: TappedRoutedEventArgs): MapInputEventArgs | undefined {
    if (args.originalSource !== this.#surface) return undefined;
    const position = args.getPosition(this.#surface);
    const input = { position, location: this.getLocationFromOffset(position) };
    this.$raise(key, input);
    return input;
  }

  #clickElements(input: MapInputEventArgs | undefined): void {
    if (!input) return;
    const hit = this.findMapElementsAtOffset(input.position).filter(({ isEnabled }) => isEnabled);
    for (const layer of this.#layers()) {
      const mapElements = hit.filter((element) => layer.mapElements.contains(element));
      if (mapElements.length > 0) layer.mapElementClick.invoke(layer, { ...input, mapElements });
    }
    if (hit.length > 0) this.$raise(members.mapElementClick, { ...input, mapElements: hit });
  }
}
