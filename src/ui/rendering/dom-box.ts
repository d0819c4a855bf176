import type { UIElement } from '../tree/ui-element.js';

const UNDRAWN = -1;
const HIDDEN = 'display:none';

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
  children: readonly DomBox[] | undefined;
  /** Where the children's nodes go, if not in `node`. Either way they follow any that the element has put there. */
  childHost: HTMLElement | undefined;
  /** True until it is first drawn. */
  isBlank = true;
  /** In the parent's coordinates. */
  x = 0;
  y = 0;
  width = UNDRAWN;
  height = UNDRAWN;
  #node: HTMLElement | undefined;
  #style = '';

  constructor(element: UIElement) {
    this.element = element;
    if (element.$setUpNode || !canMove()) this.#makeNode();
  }

  get node(): HTMLElement {
    return this.#node ?? this.#makeNode();
  }

  /** False while it is blank or hidden. */
  get isShown(): boolean {
    return this.width !== UNDRAWN;
  }

  needNode(): void {
    if (!this.#node) this.#makeNode();
  }

  hide(): void {
    if (this.#node ?? this.children) this.setStyle(HIDDEN);
    this.width = UNDRAWN;
  }

  /** Replaces the node's declarations, so the bounds must be set again. */
  setStyle(css: string): void {
    if (css === this.#style) return;
    this.node.style.cssText = this.#style = css;
    this.width = this.height = UNDRAWN;
  }

  /** Tells whether they have changed. */
  setBounds(x: number, y: number, width: number, height: number): boolean {
    const isFresh = !this.isShown;
    if (!isFresh && x === this.x && y === this.y && width === this.width && height === this.height)
      return false;
    const style = this.#node?.style;
    if (style && width !== this.width) style.width = `${width}px`;
    if (style && height !== this.height) style.height = `${height}px`;
    const isMoved = x !== this.x || y !== this.y;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    if (isFresh || isMoved) this.#writePosition(isFresh);
    return true;
  }

  /** Call `placeNodes` once they are drawn. */
  setChildren(children: readonly DomBox[]): void {
    const before = this.children?.filter((child) => child.parent === this) ?? [];
    this.children = children;
    for (const child of children) {
      if (child.parent === this) continue;
      child.parent = this;
      child.#writePosition();
    }
    const staying = before.length > 0 && new Set(children);
    for (const child of before) {
      if (staying && staying.has(child)) continue;
      for (const node of child.#outerNodes([])) node.remove();
      child.parent = undefined;
    }
  }

  /** Puts the children's nodes in order. */
  placeNodes(): void {
    // What is being drawn for the first time is placed by its parent.
    if (!this.#node) return this.isBlank ? undefined : this.parent?.placeNodes();
    const host = this.childHost ?? this.#node;
    const nodes = this.#innerNodes([]);
    if (this.isBlank) return nodes.forEach((node) => host.appendChild(node));
    let next: Node | null = null;
    for (const node of nodes.reverse()) {
      if (node.parentNode !== host || node.nextSibling !== next) {
        const isMove = canMove() && host.isConnected && node.getRootNode() === host.getRootNode();
        host[isMove ? 'moveBefore' : 'insertBefore'](node, next);
      }
      next = node;
    }
  }

  #makeNode(): HTMLElement {
    const [first] = this.#innerNodes([]);
    const node = (this.#node = own(document.createElement('div'), this.element));
    this.element.$setUpNode?.(node);
    const { x, y, width, height } = this;
    if (this.isShown) {
      this.width = this.height = UNDRAWN;
      this.setBounds(x, y, width, height);
    } else if (!this.isBlank) {
      this.hide();
    }
    if (first) {
      first.before(node);
      this.placeNodes();
    }
    for (const child of this.children ?? []) child.#writePosition();
    if (!this.isBlank && !node.parentNode) this.parent?.placeNodes();
    return node;
  }

  /** With `isFresh`, the node is known to be at the origin. */
  #writePosition(isFresh = false): void {
    if (!this.isShown) return;
    if (!this.#node) return this.children?.forEach((child) => child.#writePosition());
    let { x, y } = this;
    for (let box = this.parent; box && !box.#node; box = box.parent) {
      x += box.x;
      y += box.y;
    }
    const { style } = this.#node;
    if (x || !isFresh) style.left = `${x}px`;
    if (y || !isFresh) style.top = `${y}px`;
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
