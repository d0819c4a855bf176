import { Rect } from '../../foundation/geometry.js';
import { invert, transformBounds } from '../../foundation/matrix.js';
import type { LayoutBox } from '../layout/layout-box.js';
import { matrixBetween } from '../tree/coordinates.js';
import type { UIElement } from '../tree/ui-element.js';
import type { DomBox } from './dom-box.js';
import type { Visual } from './visual.js';

/** With more children than this, some are likely to be off screen. */
const MANY_CHILDREN = 40;
/** How far outside the window, in pixels, a row is still drawn at once, for a scroll that is under way. */
const NEAR = 100;
/** Milliseconds of any frame that go to what is off screen. */
const SPARE_TIME = 1;
/** Each frame costs the browser a pass over all the rows, so they are caught up in a few, however many they are. */
const FRAMES_TO_CATCH_UP = 3;

export function hasRows(element: UIElement): boolean {
  return element.$children.length > MANY_CHILDREN;
}

/** Whether the element is one of very many children. */
export function isRow({ $parent }: UIElement): boolean {
  return $parent !== undefined && hasRows($parent);
}

/**
 * The visuals of one window whose DOM is out of date. What can be seen is drawn first and at once. Rows that are off
 * screen may lag: they are drawn in the frames that follow, so that screen readers and the browser's search still
 * find them.
 */
export class PaintQueue {
  #fresh: Visual[] = [];
  readonly #lagging = new Set<Visual>();
  /** Panels with new rows that lag, whose nodes are not in the DOM yet. */
  readonly #incomplete = new Set<Visual>();
  /** How many that lag are drawn in a frame that has nothing new to show. */
  #portion = 0;
  /** During a run that may leave work: the window and its surroundings, in each panel's coordinates. */
  #views: Map<UIElement, Rect | undefined> | undefined;

  get hasFresh(): boolean {
    return this.#fresh.length > 0;
  }

  get lags(): boolean {
    return this.#lagging.size > 0;
  }

  add(visual: Visual): void {
    this.#fresh.push(visual);
  }

  drawAll(): void {
    for (const visual of this.#fresh.splice(0)) visual.flush();
    this.#catchUp(Infinity);
  }

  drawVisible(): void {
    const isBusy = this.hasFresh;
    const due = [...this.#lagging, ...this.#fresh.splice(0)];
    this.#lagging.clear();
    this.#views = new Map();
    for (const visual of due) {
      if (this.isOffScreen(visual.element)) this.#lagging.add(visual);
      else visual.flush();
    }
    this.#views = undefined;
    if (isBusy) this.#portion = this.#lagging.size / FRAMES_TO_CATCH_UP;
    this.#catchUp(isBusy ? 0 : this.#portion);
  }

  /** Draws a child of a visual that is being drawn, unless it may lag. */
  drawChild(parent: Visual, child: Visual): void {
    if (!this.#views || !this.#isFarRow(child.element)) return child.flush();
    this.#lagging.add(child);
    this.#incomplete.add(parent);
  }

  /** Whether the element is in a row that cannot be seen, neither where it was drawn nor where it is to be. */
  isOffScreen(start: UIElement): boolean {
    for (let element: UIElement | undefined = start; element; element = element.$parent) {
      if (this.#isFarRow(element)) return true;
      if (element.$isTopLayer) break;
    }
    return false;
  }

  #catchUp(least: number): void {
    const deadline = performance.now() + SPARE_TIME;
    let drawn = 0;
    for (const visual of this.#lagging) {
      if (drawn++ >= least && performance.now() > deadline) break;
      this.#lagging.delete(visual);
      visual.flush();
    }
    for (const panel of this.#incomplete) panel.box.placeNodes();
    if (!this.lags) this.#incomplete.clear();
  }

  #isFarRow(element: UIElement): boolean {
    const { $parent: panel, $box: box } = element;
    const view = panel && isRow(element) && this.#viewIn(panel);
    if (!view || overlaps(view, box) || overlaps(view, element.$visual?.box)) return false;
    return !element.$isTopLayer && !element.$transform();
  }

  #viewIn(panel: UIElement): Rect | undefined {
    let view = this.#views?.get(panel);
    if (view || !panel.$root) return view;
    const { width, height } = panel.$root.size;
    const toPanel = invert(matrixBetween(panel, null));
    view = toPanel && transformBounds(toPanel, new Rect(-NEAR, -NEAR, width + 2 * NEAR, height + 2 * NEAR));
    this.#views?.set(panel, view);
    return view;
  }
}

function overlaps(view: Rect, box: LayoutBox | DomBox | undefined): boolean {
  if (!box?.size) return false;
  const { x, y } = box;
  const { width, height } = box.size;
  return y <= view.y + view.height && y + height >= view.y && x <= view.x + view.width && x + width >= view.x;
}
