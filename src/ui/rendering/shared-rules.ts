/**
 * Declarations that many nodes have alike, such as a font's or the bounds of a template's part, as classes. The browser
 * then parses and keeps them once, and such a node needs no style of its own.
 */

/** A new rule makes the browser index them all again, which one or two nodes do not repay. */
const USES_TO_SHARE = 3;
const MAX_CANDIDATES = 1000;

let sheet: CSSStyleSheet | undefined;
let count = 0;

export function sharedRules(): CSSStyleSheet {
  return (sheet ??= new CSSStyleSheet());
}

export class SharedClasses {
  readonly #names = new Map<string, string>();
  readonly #uses = new Map<string, number>();
  readonly #limit: number;

  /** New declarations can come without end, so past `limit` classes they are left on their nodes. */
  constructor(limit: number) {
    this.#limit = limit;
  }

  /**
   * The class that has these declarations, if one does. Only a node that `isNew` counts towards making one, so that
   * the steps of an animation do not.
   */
  nameOf(css: string, isNew: boolean): string | undefined {
    let name = this.#names.get(css);
    if (name !== undefined || !isNew || this.#names.size === this.#limit) return name;
    if (this.#uses.size === MAX_CANDIDATES) this.#uses.clear();
    const uses = (this.#uses.get(css) ?? 0) + 1;
    this.#uses.set(css, uses);
    if (uses < USES_TO_SHARE) return undefined;
    name = `s${count++}`;
    // Written twice, it beats the window's own rules as a style on the node would.
    sharedRules().insertRule(`.${name}.${name}{${css}}`);
    this.#names.set(css, name);
    return name;
  }
}
