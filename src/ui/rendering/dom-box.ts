import type { Point, Size } from '../../foundation/geometry.js';
import type { UIElement } from '../tree/ui-element.js';
import { SharedClasses } from './shared-rules.js';

const HIDDEN = 'display:none';
/** A change to a node has the browser lay out all its siblings, so a bare box may not add many to those. */
const MOST_LOOSE_NODES = 8;

const looks = /* @__PURE__ */ new SharedClasses(1000);
const places = /* @__PURE__ */ new SharedClasses(300);

const ELEMENT = Symbol('element');
type Owned = Node & { [ELEMENT]?: UIElement };

/** The element that a DOM node is a part of. */
export function elementAt(target: EventTarget | null): UIElement | undefined {
  let node = target as Owned | null;
  while (node && !node[ELEMENT]) node = node.parentNode;
  return node?.[ELEMENT];
}

export function own(node: HTMLElement, element: UIElement): HTMLElement {
  (node as Owned)[ELEMENT] = element;
  return node;
}

/** Inserting a node again costs it the focus and its scroll position, which moveBefore keeps. */
const canMove = () => 'moveBefore' in Element.prototype;

/**
 * An element's place in the DOM, as it was last drawn.
 *
 * A third of all elements only lay out others, and the browser's work grows with its nodes. So a box is *bare* until
 * something asks for its `node`: its children's nodes lie in the nearest ancestor that has one, moved by its offset.
 */
export class DomBox {
  readonly element: UIElement;
  parent: DomBox | undefined;
  /** One that has another parent by now is listed until this box is drawn again. */
  children: readonly DomBox[] | undefined;
  /** Where the children's nodes go, if not in `node`. Either way they follow any that the element has put there. */
  childHost: HTMLElement | undefined;
  /** True until it is first drawn. */
  isBlank = true;
  /** In the parent's coordinates. */
  x = 0;
  y = 0;
  /** Undefined while it is blank or hidden. */
  size: Size | undefined;
  #node: HTMLElement | undefined;
  #style = '';
  #classes = '';
  /** The class that gave the node its first bounds. Later ones are written over those. */
  #place: string | undefined;

  constructor(element: UIElement) {
    this.element = element;
    if (element.$setUpNode || !canMove()) this.#makeNode();
  }

  get node(): HTMLElement {
    return this.#node ?? this.#makeNode();
  }

  needNode(): void {
    if (!this.#node) this.#makeNode();
  }

  hide(): void {
    if (this.#node ?? this.children) this.#setStyle(HIDDEN);
    this.size = undefined;
  }

  /** Tells whether it has changed. Set the bounds afterwards. */
  setLook(css: string, classes: string): boolean {
    const shared = css && looks.nameOf(css, !this.size);
    const before = this.#classes;
    this.#classes = shared ? classes + shared : classes;
    const isChanged = this.#classes !== before;
    if (isChanged) this.needNode();
    if (isChanged && !this.isBlank) this.#writeClasses();
    return this.#setStyle(shared ? '' : css) || isChanged;
  }

  /** Tells whether they have changed. */
  setBounds(x: number, y: number, size: Size): boolean {
    const before = this.size;
    const isMoved = !before || x !== this.x || y !== this.y;
    const isWidthNew = size.width !== before?.width;
    const isHeightNew = size.height !== before?.height;
    this.x = x;
    this.y = y;
    this.size = size;
    if (this.isBlank && this.#takePlace(size)) return true;
    if (this.#node && isWidthNew) this.#node.style.width = `${size.width}px`;
    if (this.#node && isHeightNew) this.#node.style.height = `${size.height}px`;
    if (isMoved) this.#writePosition();
    return isMoved || isWidthNew || isHeightNew;
  }

  /** Call `placeNodes` once they are drawn. */
  setChildren(children: readonly DomBox[]): void {
    if (children.length > MOST_LOOSE_NODES) this.needNode();
    if (this.children) {
      const staying = new Set(children);
      for (const child of this.children) if (child.parent === this && !staying.has(child)) child.#detach();
    }
    this.children = children;
    for (const child of children) {
      if (child.parent === this) continue;
      // It may have been an ancestor, which this box must be out of before it can hold it.
      if (child.children) this.#leaveFormerAncestors();
      child.#detach();
      child.parent = this;
      child.#writePosition();
    }
  }

  /** Puts the children's nodes in order. */
  placeNodes(): void {
    const nodes = this.#innerNodes([]);
    if (!this.#node) {
      if (nodes.length > MOST_LOOSE_NODES) this.#makeNode();
      // What is being drawn for the first time is placed by its parent.
      else if (!this.isBlank) this.parent?.placeNodes();
      return;
    }
    const host = this.childHost ?? this.#node;
    if (this.isBlank) return nodes.forEach((node) => host.appendChild(node));
    let next: Node | null = null;
    for (const node of nodes.reverse()) {
      if (node.parentNode !== host || node.nextSibling !== next) {
        const isMove = canMove() && host.isConnected && node.isConnected;
        host[isMove ? 'moveBefore' : 'insertBefore'](node, next);
      }
      next = node;
    }
  }

  #detach(): void {
    if (this.parent) for (const node of this.#outerNodes([])) node.remove();
    this.parent = undefined;
  }

  #leaveFormerAncestors(): void {
    if (this.parent?.element !== this.element.$parent) this.#detach();
    else if (this.parent) this.parent.#leaveFormerAncestors();
  }

  #makeNode(): HTMLElement {
    const [first] = this.#innerNodes([]);
    const node = (this.#node = own(document.createElement('div'), this.element));
    this.element.$setUpNode?.(node);
    const { x, y, size } = this;
    if (size) {
      this.size = undefined;
      this.setBounds(x, y, size);
    } else if (!this.isBlank) {
      this.hide();
    }
    if (first) {
      first.before(node);
      this.placeNodes();
    }
    this.#moveChildren();
    if (!this.isBlank && !node.parentNode) this.parent?.placeNodes();
    return node;
  }

  /** Tells whether the declarations have changed, which takes away the bounds. */
  #setStyle(css: string): boolean {
    if (css === this.#style) return false;
    this.node.style.cssText = this.#style = css;
    this.size = undefined;
    return true;
  }

  #writeClasses(): void {
    const names = this.#place ? `${this.#classes} ${this.#place}` : this.#classes;
    if (names || !this.isBlank) this.node.className = names;
  }

  /** Gives a new node its classes, and tells whether one of them has these bounds. */
  #takePlace({ width, height }: Size): boolean {
    if (!this.#node) return false;
    const { x, y } = this.#position;
    this.#place = places.nameOf(`left:${x}px;top:${y}px;width:${width}px;height:${height}px`, true);
    this.#writeClasses();
    return this.#place !== undefined;
  }

  /** In the nearest ancestor that has a node. */
  get #position(): Point {
    let { x, y } = this;
    for (let box = this.parent; box && !box.#node; box = box.parent) {
      x += box.x;
      y += box.y;
    }
    return { x, y };
  }

  #writePosition(): void {
    if (!this.size) return;
    if (!this.#node) return this.#moveChildren();
    const { x, y } = this.#position;
    this.#node.style.left = `${x}px`;
    this.#node.style.top = `${y}px`;
  }

  #moveChildren(): void {
    for (const child of this.children ?? []) if (child.parent === this) child.#writePosition();
  }

  /**
   * Adds the nodes that stand for this box in its parent. One that was never drawn stays out, since Chromium takes
   * quadratic time to give `content-visibility` to nodes that it has already styled.
   */
  #outerNodes(nodes: HTMLElement[]): HTMLElement[] {
    if (!this.#node) return this.#innerNodes(nodes);
    if (!this.isBlank) nodes.push(this.#node);
    return nodes;
  }

  #innerNodes(nodes: HTMLElement[]): HTMLElement[] {
    for (const child of this.children ?? []) if (child.parent === this) child.#outerNodes(nodes);
    return nodes;
  }
}
