import { parseNumbers } from './numbers.js';

export class Thickness {
  declare readonly left: number;
  declare readonly top: number;
  declare readonly right: number;
  declare readonly bottom: number;

  /** One value for all sides; two for left and right, then top and bottom; or four. */
  constructor(left = 0, top = left, right = left, bottom = top) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  static readonly fields = ['left', 'top', 'right', 'bottom'];

  static parse(text: string): Thickness {
    return new Thickness(
      ...parseNumbers(text, 'one, two or four numbers: "left,top,right,bottom"', [1, 2, 4]),
    );
  }

  toString(): string {
    return [this.left, this.top, this.right, this.bottom].join();
  }
}

export class CornerRadius {
  declare readonly topLeft: number;
  declare readonly topRight: number;
  declare readonly bottomRight: number;
  declare readonly bottomLeft: number;

  /** One value for all corners, or four. */
  constructor(topLeft = 0, topRight = topLeft, bottomRight = topLeft, bottomLeft = topLeft) {
    this.topLeft = topLeft;
    this.topRight = topRight;
    this.bottomRight = bottomRight;
    this.bottomLeft = bottomLeft;
  }

  static readonly fields = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'];

  static parse(text: string): CornerRadius {
    const form = 'one number, or four: "topLeft,topRight,bottomRight,bottomLeft"';
    return new CornerRadius(...parseNumbers(text, form, [1, 4]));
  }

  toString(): string {
    return [this.topLeft, this.topRight, this.bottomRight, this.bottomLeft].join();
  }
}

export const NO_THICKNESS = /* @__PURE__ */ new Thickness();
export const SQUARE_CORNERS = /* @__PURE__ */ new CornerRadius();
