import type { Point, Rect } from '../../foundation/geometry.js';
import { transformBounds } from '../../foundation/matrix.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import { zIndex } from '../panels/panel.js';
import { elementAt } from '../rendering/dom-box.js';
import { matrixBetween } from './coordinates.js';
import { FrameworkElement } from './framework-element.js';
import { UIElement } from './ui-element.js';

export class VisualTreeHelper {
  static getChildrenCount(reference: DependencyObject): number {
    return reference instanceof UIElement ? reference.$children.length : 0;
  }

  static getChild(reference: DependencyObject, childIndex: number): DependencyObject {
    const child = reference instanceof UIElement ? reference.$children[childIndex] : undefined;
    if (!child) throw new RangeError(`The element has no child at index ${childIndex}.`);
    return child;
  }

  static getParent(reference: DependencyObject): DependencyObject | null {
    return reference instanceof FrameworkElement ? reference.$visualParent : null;
  }

  /**
   * The elements of `subtree` at a point or in a rectangle of the window, topmost first. A point finds what a
   * pointer would hit, and the ancestors of that. A rectangle, or `includeAllElements`, goes by bounds.
   */
  static findElementsInHostCoordinates(
    where: Point | Rect,
    subtree: UIElement,
    includeAllElements = false,
  ): UIElement[] {
    subtree.$root?.$update();
    const area = { width: 0, height: 0, ...where };
    const found = topmostFirst(subtree);
    if (includeAllElements || 'width' in where) return found.filter((element) => touches(element, area));
    const hits = hitsAt(subtree, where);
    return found.filter((element) => hits.some((hit) => element.$contains(hit)));
  }
}

function topmostFirst(element: UIElement): UIElement[] {
  if (element.$isCollapsed) return [];
  const children = element.$children.toSorted((a, b) => a.$store.get(zIndex) - b.$store.get(zIndex));
  return [...children.reverse().flatMap(topmostFirst), element];
}

function touches(element: UIElement, area: Rect): boolean {
  const { x, y, width, height } = transformBounds(matrixBetween(element, null), {
    x: 0,
    y: 0,
    ...element.renderSize,
  });
  return x <= area.x + area.width && area.x <= x + width && y <= area.y + area.height && area.y <= y + height;
}

function hitsAt(subtree: UIElement, { x, y }: Point): (UIElement | undefined)[] {
  const top = subtree.$root?.$top.$visual?.node;
  if (!top) return [];
  const origin = top.getBoundingClientRect();
  return (top.getRootNode() as ShadowRoot).elementsFromPoint(origin.x + x, origin.y + y).map(elementAt);
}
