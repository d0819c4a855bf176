import { NO_SIZE, Rect, Size } from '../../foundation/geometry.js';
import { transformBounds } from '../../foundation/matrix.js';
import { define } from '../../properties/define.js';
import { cssShadow } from '../../ui/drawing/theme-shadow.js';
import { background, chrome, cssCorners } from '../../ui/panels/chrome.js';
import { schemeOf } from '../../ui/resources/theme.js';
import { matrixBetween } from '../../ui/tree/coordinates.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { BARE_POPOVER } from './backdrop.js';

const ELEVATION = 32;

/** What a layer asks of its popup. */
export interface LayerOwner {
  /** The room to measure the child in. */
  room(screen: Size): Size;
  place(desired: Size, screen: Size): Rect;
  castsShadow(): boolean;
  /** Called when the layer's node is up to date. */
  painted(): void;
}

/**
 * The parent of a popup's child. It covers the browser's viewport, in the top layer, where no ancestor clips,
 * fades or transforms it. In a right-to-left layout it is mirrored whole, so placement needs no second case.
 */
export class PopupLayer extends define('PopupRoot', FrameworkElement) {
  readonly #owner: LayerOwner;
  /** By how much the page has scaled the window's host. */
  #pageScale = 1;

  constructor(owner: LayerOwner) {
    super();
    this.#owner = owner;
  }

  /** Takes the viewport's place and size, and places the child again. */
  fit(): void {
    const viewport = this.#viewport();
    this.$box.measure(new Size(viewport.width, viewport.height));
    this.invalidateArrange();
    this.$invalidatePaint();
    this.$box.arrange(viewport);
  }

  /** Where an element, or a part of it, is in this layer. */
  boundsOf(element: UIElement, part: Rect = { x: 0, y: 0, ...element.renderSize }): Rect {
    return transformBounds(matrixBetween(element, this), part);
  }

  protected override measureOverride(screen: Size): Size {
    this.$children[0]?.$box.measure(this.#owner.room(screen));
    return NO_SIZE;
  }

  protected override arrangeOverride(screen: Size): Size {
    // Placement converts to this layer's coordinates, so they have to be the new ones already.
    const { x, y } = this.$box.roundedSlot;
    Object.assign(this.$box, { x, y, size: screen });
    const box = this.$children[0]?.$box;
    box?.arrange(this.#owner.place(box.desired, screen));
    return screen;
  }

  override get $isTopLayer(): boolean {
    return true;
  }

  override $setUpNode(node: HTMLElement): void {
    node.popover = 'manual';
  }

  override $paint(): string {
    this.$root?.$afterPaint(() => this.#owner.painted());
    return BARE_POPOVER + (this.#pageScale === 1 ? '' : `scale:${this.#pageScale};`);
  }

  /** A filter would follow any outline, but would leave an acrylic background nothing to blur. */
  override $paintChild(child: UIElement): string {
    if (!this.#owner.castsShadow()) return '';
    let surface = child;
    while (!surface.$store.get(background) && surface.$children[0])
      [surface] = surface.$children as [UIElement];
    return cssShadow(ELEVATION, schemeOf(child)) + cssCorners(surface.$store.get(chrome.cornerRadius));
  }

  /** In the window's coordinates. */
  #viewport(): Rect {
    const top = this.$root?.$top.$visual?.node;
    if (!top) return { x: 0, y: 0, ...(this.$root?.size ?? NO_SIZE) };
    const { x, y, width } = top.getBoundingClientRect();
    const scale = Math.abs(width - top.offsetWidth) < 1 || !width ? 1 : width / top.offsetWidth;
    this.#pageScale = scale;
    const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
    return new Rect(-x / scale, -y / scale, clientWidth / scale, clientHeight / scale);
  }
}
