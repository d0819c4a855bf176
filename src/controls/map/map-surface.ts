import type { Point, Size } from '../../foundation/geometry.js';
import type { Visual } from '../../ui/rendering/visual.js';
import { onDemand } from '../../ui/tree/on-demand.js';
import type { MapDrawing } from './leaflet/map-drawing.js';
import type { MapLoadingStatus } from './map-control.js';
import type { MapElement } from './map-elements.js';
import { MapPanel } from './map-panel.js';
import type { MapView } from './map-view.js';
import type { MapTileSource } from './tile-sources.js';

/** What the surface needs of its MapControl. The lists are from the lowest up. */
export interface MapContent {
  view(size: Size): MapView;
  tileSources(): MapTileSource[];
  elements(): MapElement[];
  statusChanged(status: MapLoadingStatus): void;
}

/** The map itself, under its XAML children. The library that draws it is fetched when there is something to draw. */
export class MapSurface extends MapPanel {
  readonly #content: MapContent;
  #drawing: MapDrawing | undefined;
  #isFetching = false;

  constructor(content: MapContent) {
    super();
    this.#content = content;
  }

  /** The uppermost first. */
  $elementsAt(offset: Point): MapElement[] {
    const top = this.$root?.$top.$visual?.node.getBoundingClientRect();
    const { x, y } = this.transformToVisual(null).transformPoint(offset);
    return (top && this.#drawing?.elementsAt(top.left + x, top.top + y)) ?? [];
  }

  override $viewAt(size: Size): MapView {
    return this.#content.view(size);
  }

  override $viewChanged(): void {
    super.$viewChanged();
    this.$invalidatePaint();
  }

  override $resized(previous: Size): void {
    super.$resized(previous);
    this.$invalidatePaint();
  }

  /** Painting follows the collections, sources and elements that it reads. */
  override $paint({ node }: Visual): string {
    const [sources, elements] = [this.#content.tileSources(), this.#content.elements()];
    this.#drawing?.draw(this.$viewAt(this.$box.size), sources, elements);
    if (!this.#isFetching && sources.length + elements.length > 0) this.#fetchDrawing(node);
    return 'pointer-events:auto;overflow:clip;';
  }

  #fetchDrawing(node: HTMLElement): void {
    this.#isFetching = true;
    onDemand(import('./leaflet/map-drawing.js'), ({ MapDrawing }) => {
      this.#drawing = new MapDrawing(node, (status) => this.#content.statusChanged(status));
      this.$invalidatePaint();
    });
  }
}
