import { EMPTY_RECT, NO_SIZE, Rect, Size, UNLIMITED } from '../../foundation/geometry.js';
import { reportUncaught } from '../../foundation/guard.js';
import { typeNameOf } from '../../foundation/names.js';
import { clamp } from '../../foundation/numbers.js';
import { NO_THICKNESS, Thickness } from '../../foundation/thickness.js';
import type { UIElement } from '../tree/ui-element.js';
import { alignedOffset } from './alignment.js';
import { presence, sizing } from './layout-properties.js';

/** Differences below this are the noise of floating point, and never a reason to clip. */
const EPSILON = 0.001;

/**
 * One element's layout: the cache around its `measureOverride` and `arrangeOverride`, and what every element
 * shares of both passes, which is margin, size limits, alignment, rounding and clipping.
 */
export class LayoutBox {
  readonly element: UIElement;
  needsMeasure = true;
  needsArrange = true;
  /** What the parent last offered and granted. Undefined until it has. */
  available: Size | undefined;
  slot: Rect | undefined;
  /** With the margin, and cut to what was available. */
  desired = NO_SIZE;
  /** The outcome of arranging, in the parent's coordinates. */
  x = 0;
  y = 0;
  size = NO_SIZE;
  /** The part that shows when the element is larger than it may be, in its own coordinates. */
  clip: Rect | undefined;

  #isMeasuring = false;
  /** Device pixels to a unit, or 0 if the element does not round. */
  #scale = 1;
  #margin = NO_THICKNESS;
  #limit = UNLIMITED;
  /** What the content needs, whatever the limits and the room. */
  #wanted = NO_SIZE;

  constructor(element: UIElement) {
    this.element = element;
  }

  /** To the nearest device pixel, with halves going up as they do on Windows. */
  round(value: number): number {
    const scale = this.#scale;
    return scale ? Math.floor(value * scale + 0.5) / scale : value;
  }

  /** Up to a whole device pixel, for content that must not be cut. */
  roundUp(value: number): number {
    const scale = this.#scale;
    return scale && value ? Math.ceil(value * scale - EPSILON) / scale : value;
  }

  /** Down to a whole device pixel, for room that must not be overdrawn. */
  roundDown(value: number): number {
    const scale = this.#scale;
    return scale ? Math.floor(value * scale + EPSILON) / scale : value;
  }

  roundThickness(thickness: Thickness): Thickness {
    if (thickness === NO_THICKNESS) return thickness;
    const { left, top, right, bottom } = thickness;
    return new Thickness(this.round(left), this.round(top), this.round(right), this.round(bottom));
  }

  invalidateMeasure(): void {
    if (this.needsMeasure) return;
    this.needsMeasure = true;
    const { $root, $parent } = this.element;
    // With no queue to remember it, the change has to be visible from the top.
    if ($root) $root.$layout.queueMeasure(this);
    else $parent?.$box.invalidateMeasure();
  }

  invalidateArrange(): void {
    if (this.needsArrange) return;
    this.needsArrange = true;
    const { $root, $parent } = this.element;
    if ($root) $root.$layout.queueArrange(this);
    else $parent?.$box.invalidateArrange();
  }

  measure(available: Size): void {
    if (!this.needsMeasure && this.available && sameSize(this.available, available)) return;
    const { element, desired: before } = this;
    if (Number.isNaN(available.width + available.height)) throw badSize(element, 'was offered', available);
    this.available = available;
    this.#isMeasuring = true;
    try {
      element.$prepare();
      this.desired = element.$isCollapsed ? NO_SIZE : this.#measureContent(available);
    } catch (error) {
      // An app's own panel has thrown. The rest of the window is still laid out.
      reportUncaught(error);
      this.desired = NO_SIZE;
    }
    this.#isMeasuring = this.needsMeasure = false;
    const parent = element.$parent?.$box;
    if (parent && parent.#isMeasuring) {
      // The parent is about to be arranged, and will arrange this.
      this.needsArrange = true;
      return;
    }
    this.needsArrange = false;
    this.invalidateArrange();
    if (!sameSize(before, this.desired)) parent?.invalidateMeasure();
  }

  arrange(slot: Rect): void {
    const { element } = this;
    if (this.needsMeasure) this.measure(this.available ?? new Size(slot.width, slot.height));
    if (!this.needsArrange && this.slot && sameRect(this.slot, slot)) return;
    if (!Number.isFinite(slot.x + slot.y + slot.width + slot.height))
      throw badSize(element, 'was arranged in', slot);
    const { x, y, size, clip, slot: previous } = this;
    this.slot = slot;
    this.needsArrange = false;
    try {
      if (element.$isCollapsed) this.size = NO_SIZE;
      else this.#arrangeContent(slot);
    } catch (error) {
      reportUncaught(error);
    }
    const isResized = !sameSize(size, this.size);
    if (isResized) element.$resized(size);
    if (isResized || x !== this.x || y !== this.y || clip !== this.clip || !previous)
      element.$invalidatePaint();
  }

  /** The slot as `LayoutInformation` gives it. */
  get roundedSlot(): Rect {
    const { x, y, width, height } = this.slot ?? EMPTY_RECT;
    return new Rect(this.round(x), this.round(y), this.round(width), this.round(height));
  }

  #measureContent(available: Size): Size {
    const { element } = this;
    const store = element.$store;
    this.#scale = store.get(presence.useLayoutRounding) ? (element.$root?.rasterizationScale ?? 1) : 0;
    element.$applyTemplate();

    // A set size is both limits at once, and a minimum beats everything.
    const width = store.get(sizing.width);
    const height = store.get(sizing.height);
    const leastWidth = orElse(store.get(sizing.minWidth), 0);
    const leastHeight = orElse(store.get(sizing.minHeight), 0);
    const mostWidth = orElse(store.get(sizing.maxWidth), Infinity);
    const mostHeight = orElse(store.get(sizing.maxHeight), Infinity);
    const maxWidth = this.round(clamp(orElse(width, Infinity), leastWidth, mostWidth));
    const maxHeight = this.round(clamp(orElse(height, Infinity), leastHeight, mostHeight));
    const minWidth = this.round(clamp(orElse(width, 0), leastWidth, maxWidth));
    const minHeight = this.round(clamp(orElse(height, 0), leastHeight, maxHeight));
    const margin = store.get(sizing.margin);
    const marginWidth = this.round(margin.left + margin.right);
    const marginHeight = this.round(margin.top + margin.bottom);

    const content = element.$measureOverride(
      sizeLike(
        available,
        clamp(this.roundDown(available.width - marginWidth), minWidth, maxWidth),
        clamp(this.roundDown(available.height - marginHeight), minHeight, maxHeight),
      ),
    );
    if (!Number.isFinite(content.width + content.height)) throw badSize(element, 'asked for', content);

    const wanted = sizeLike(
      content,
      this.round(Math.max(content.width, minWidth)),
      this.round(Math.max(content.height, minHeight)),
    );
    this.#wanted = wanted;
    this.#margin = margin;
    this.#limit = sizeLike(maxWidth < Infinity ? wanted : UNLIMITED, maxWidth, maxHeight);
    return sizeLike(
      wanted,
      this.round(clamp(Math.min(wanted.width, maxWidth) + marginWidth, 0, available.width)),
      this.round(clamp(Math.min(wanted.height, maxHeight) + marginHeight, 0, available.height)),
    );
  }

  #arrangeContent(slot: Rect): void {
    const { element } = this;
    const margin = this.#margin;
    const wanted = this.#wanted;
    const limit = this.#limit;
    const horizontal = element.$store.get(sizing.horizontalAlignment);
    const vertical = element.$store.get(sizing.verticalAlignment);
    const roomWidth = Math.max(0, this.round(slot.width) - this.round(margin.left + margin.right));
    const roomHeight = Math.max(0, this.round(slot.height) - this.round(margin.top + margin.bottom));

    // Content is never arranged smaller than it asked to be: what does not fit is clipped.
    const used = element.$arrangeOverride(
      sizeLike(
        wanted,
        horizontal === 'Stretch' ? clamp(roomWidth, wanted.width, limit.width) : wanted.width,
        vertical === 'Stretch' ? clamp(roomHeight, wanted.height, limit.height) : wanted.height,
      ),
    );
    if (!Number.isFinite(used.width + used.height)) throw badSize(element, 'arranged itself in', used);
    // At 100% Windows leaves the result as it is, so a Viewbox can be 12.8 high.
    const size = (this.size =
      this.#scale === 1 ? used : sizeLike(used, this.round(used.width), this.round(used.height)));

    const shownWidth = Math.min(size.width, limit.width);
    const shownHeight = Math.min(size.height, limit.height);
    const left = alignedOffset(horizontal, roomWidth - shownWidth);
    const top = alignedOffset(vertical, roomHeight - shownHeight);
    this.x = this.round(this.round(slot.x) + margin.left + left);
    this.y = this.round(this.round(slot.y) + margin.top + top);

    const overflows =
      size.width - Math.min(shownWidth, roomWidth) > EPSILON ||
      size.height - Math.min(shownHeight, roomHeight) > EPSILON;
    this.clip =
      overflows && element.$clipsToSlot
        ? new Rect(
            Math.max(0, -left),
            Math.max(0, -top),
            Math.min(limit.width, roomWidth),
            Math.min(limit.height, roomHeight),
          )
        : undefined;
  }
}

/** Most of an element's sizes are equal, and one object serves for those. An app's panel may return a plain one. */
function sizeLike(likely: Size, width: number, height: number): Size {
  const isSame = likely.width === width && likely.height === height && likely instanceof Size;
  return isSame ? likely : new Size(width, height);
}

function orElse(length: number, auto: number): number {
  return Number.isNaN(length) ? auto : length;
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && sameSize(a, b);
}

function badSize(element: UIElement, verb: string, { width, height }: Size): Error {
  return new RangeError(`${typeNameOf(element)} ${verb} a size of ${width} by ${height}. Use a finite size.`);
}
