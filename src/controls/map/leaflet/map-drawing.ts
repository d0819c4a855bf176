/** Leaflet draws a map's tiles and elements. The view, and all input, are the MapControl's. */
import { type Layer, Map as LeafletMap, point } from 'leaflet/dist/leaflet-src.esm.js';
import { NO_SIZE, Size } from '../../../foundation/geometry.js';
import type { MapLoadingStatus } from '../map-control.js';
import type { MapElement } from '../map-elements.js';
import type { MapView } from '../map-view.js';
import type { MapTileSource } from '../tile-sources.js';
import { elementRecipe, type Recipe } from './element-layers.js';
import { SourceLayer, tileRecipe } from './source-layer.js';

/** As much of Leaflet's style sheet as these layers need, and the look of an icon. */
const RULES = `
.leaflet-container{position:absolute;left:50%;top:50%;translate:-50% -50%;rotate:calc(-1*var(--heading));z-index:0}
.leaflet-pane,.leaflet-layer,.leaflet-tile-container,.leaflet-tile,svg,.icon{position:absolute;left:0;top:0}
.leaflet-pane{z-index:0}
.icon{z-index:0!important}
.leaflet-zoom-animated{transform-origin:0 0}
.leaflet-tile{visibility:hidden;mix-blend-mode:plus-lighter}
.leaflet-tile-loaded{visibility:inherit}
path{pointer-events:visiblePainted}
.icon>div{position:absolute;transform-origin:0 0;transform:rotate(var(--heading)) translate(var(--anchor));pointer-events:auto}
.icon img,.dot{display:block}
.dot{width:12px;height:12px;border:3px solid #fff;border-radius:50%;background:#0067c0;box-shadow:0 1px 4px #0008}
.title{position:absolute;top:100%;left:50%;translate:-50% 2px;padding:0 4px;border-radius:4px;white-space:pre;font:600 12px/18px "Segoe UI",system-ui,sans-serif;color:#000;background:#fffd}
.title:empty{display:none}
`;

interface Drawn {
  readonly layer: Layer;
  readonly inputs: readonly unknown[];
}

export class MapDrawing {
  readonly #shadow: ShadowRoot;
  readonly #map: LeafletMap;
  readonly #statusChanged: (status: MapLoadingStatus) => void;
  readonly #drawn = new Map<MapTileSource | MapElement, Drawn>();
  #size = NO_SIZE;

  constructor(parent: HTMLElement, statusChanged: (status: MapLoadingStatus) => void) {
    const host = document.createElement('div');
    host.style.cssText = 'width:100%;height:100%';
    parent.prepend(host);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(RULES);
    this.#shadow = host.attachShadow({ mode: 'open' });
    this.#shadow.adoptedStyleSheets = [sheet];
    this.#statusChanged = statusChanged;
    const container = this.#shadow.appendChild(document.createElement('div'));
    container.style.position = 'absolute';
    this.#map = new LeafletMap(container, {
      ...{ attributionControl: false, zoomControl: false, zoomAnimation: false, fadeAnimation: false },
      ...{ dragging: false, touchZoom: false, scrollWheelZoom: false, doubleClickZoom: false },
      ...{ boxZoom: false, keyboard: false, tapHold: false, trackResize: false },
      ...{ zoomSnap: 0, minZoom: 0, maxZoom: Infinity },
    });
    // Leaflet would ask the browser, which costs a reflow.
    this.#map.getSize = () => point(this.#size.width, this.#size.height);
  }

  /** The lists are from the lowest up. */
  draw(view: MapView, sources: readonly MapTileSource[], elements: readonly MapElement[]): void {
    const recipes = new Map<MapTileSource | MapElement, Recipe | undefined>([
      ...sources.map((source, index) => [source, tileRecipe(source, index, this.#review)] as const),
      ...elements.map((element) => [element, elementRecipe(element, view)] as const),
    ]);
    for (const [owner, { layer, inputs }] of this.#drawn) {
      if (recipes.get(owner)?.inputs.every((input, index) => input === inputs[index])) continue;
      layer.remove();
      this.#drawn.delete(owner);
    }
    this.#show(view);
    for (const [owner, recipe] of recipes) {
      if (recipe && !this.#drawn.has(owner))
        this.#drawn.set(owner, { layer: recipe.make().addTo(this.#map), inputs: recipe.inputs });
    }
    this.#stack(elements);
    this.#review();
  }

  /** By the tab's coordinates, the uppermost first. */
  elementsAt(x: number, y: number): MapElement[] {
    const owners = new Map([...this.#drawn].map(([owner, { layer }]) => [nodeOf(layer), owner]));
    const hit = this.#shadow.elementsFromPoint(x, y).map((node) => owners.get(node.closest('.icon') ?? node));
    return [...new Set(hit)].filter((owner) => owner !== undefined) as MapElement[];
  }

  #show({ center, zoomLevel, heading, size }: MapView): void {
    // A turned map has to reach into the corners.
    const diagonal = Math.ceil(Math.hypot(size.width, size.height));
    this.#size = heading ? new Size(diagonal, diagonal) : size;
    const { style } = this.#map.getContainer();
    style.width = `${this.#size.width}px`;
    style.height = `${this.#size.height}px`;
    style.setProperty('--heading', `${heading}deg`);
    this.#map.setView([center.latitude, center.longitude], zoomLevel, { reset: true } as object);
  }

  /** Lines and polygons share a parent, and icons have another above it. */
  #stack(elements: readonly MapElement[]): void {
    const lastIn = new Map<Node | null, Element>();
    for (const element of elements) {
      const node = nodeOf(this.#drawn.get(element)?.layer);
      if (!node) continue;
      const below = lastIn.get(node.parentNode);
      if (below && below.nextSibling !== node) below.after(node);
      lastIn.set(node.parentNode, node);
    }
  }

  /** Not while painting, since a handler may change the tree. */
  readonly #review = () =>
    queueMicrotask(() => {
      const layers = [...this.#drawn.values()].flatMap(({ layer }) =>
        layer instanceof SourceLayer ? layer : [],
      );
      if (layers.some((layer) => layer.isLoading())) this.#statusChanged('Loading');
      else this.#statusChanged(layers.some((layer) => layer.hasTiles) ? 'Loaded' : 'DataUnavailable');
    });
}

function nodeOf(layer: (Layer & { getElement?(): Element | undefined }) | undefined): Element | undefined {
  return layer?.getElement?.();
}
