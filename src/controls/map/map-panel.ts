import { NO_SIZE, ORIGIN, Point, Rect, type Size, UNLIMITED } from '../../foundation/geometry.js';
import { attached, define } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { Panel } from '../../ui/panels/panel.js';
import { ItemsPanelTemplate } from '../../ui/templates/templates.js';
import { fillWith, type UIElement } from '../../ui/tree/ui-element.js';
import { ItemsControl } from '../items-control/items-control.js';
import { Geopoint } from './geography.js';
import { type MapView, offsetOf } from './map-view.js';

/** The element that has one of these may lie deep inside the panel's child, as in an item's template. */
function placing<Property extends DependencyProperty>(property: Property): Property {
  property.$changed = (target: DependencyObject) => panelAround(target as UIElement)?.invalidateArrange();
  return property;
}

/** `MapControl.Location` and `MapControl.NormalizedAnchorPoint`. */
export const pinning = {
  location: /* @__PURE__ */ placing(attached(Geopoint, null)),
  /** The point of the element that is at the location. */
  normalizedAnchorPoint: /* @__PURE__ */ placing(attached(Point, ORIGIN)),
};

/** Puts each child at its place on the map. One that has no place is in the top left corner. */
export class MapPanel extends Panel {
  /** A panel of items has the view of the panel around it. */
  $viewAt(size: Size): MapView | undefined {
    return panelAround(this)?.$viewAt(size);
  }

  $viewChanged(): void {
    this.invalidateArrange();
    for (const child of this.$children)
      if (child instanceof MapItemsControl) child.itemsPanelRoot?.invalidateArrange();
  }

  protected override measureOverride(availableSize: Size): Size {
    for (const child of this.$children)
      child.$box.measure(child instanceof MapItemsControl ? availableSize : UNLIMITED);
    return NO_SIZE;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const view = this.$viewAt(finalSize);
    for (const child of this.$children) {
      if (child instanceof MapItemsControl) fillWith(child, finalSize);
      else place(child, view);
    }
    return finalSize;
  }
}

/** Shows each item at the `MapControl.Location` that its template gives. */
export class MapItemsControl extends define('MapItemsControl', ItemsControl) {
  constructor() {
    super();
    const panel = new ItemsPanelTemplate(() => new MapPanel());
    this.$store.add(ItemsControl.itemsPanelProperty, Layer.Default).value = panel;
  }
}

function panelAround(element: UIElement): MapPanel | undefined {
  let parent = element.$parent;
  while (parent && !(parent instanceof MapPanel)) parent = parent.$parent;
  return parent;
}

/** The elements from `element` down to the first that has a location. */
function wayToPin(element: UIElement): UIElement[] | undefined {
  if (element.$store.get(pinning.location)) return [element];
  for (const child of element.$children) {
    const way = wayToPin(child);
    if (way) return [element, ...way];
  }
  return undefined;
}

function place(child: UIElement, view: MapView | undefined): void {
  const { width, height } = child.$box.desired;
  // Where the pin lies within the child is known only once that has been arranged.
  child.$box.arrange(new Rect(0, 0, width, height));
  const way = wayToPin(child) ?? [];
  const pin = way.at(-1);
  const location = pin?.$store.get(pinning.location);
  if (!view || !pin || !location) return;
  const anchor = pin.$store.get(pinning.normalizedAnchorPoint);
  const { x, y } = offsetOf(view, location.position);
  const left = way.reduce((rest, { $box }) => rest - $box.x, x - anchor.x * pin.$box.size.width);
  const top = way.reduce((rest, { $box }) => rest - $box.y, y - anchor.y * pin.$box.size.height);
  child.$box.arrange(new Rect(left, top, width, height));
}
