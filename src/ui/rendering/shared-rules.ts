/** Declarations that many nodes have alike, such as a font's, as classes: the browser then parses them once. */
import type { Visual } from './visual.js';

/** A value that is animated makes new declarations without end. Past this many they go on the node. */
const MAX_RULES = 300;

const classes = new Map<string, string>();
let sheet: CSSStyleSheet | undefined;

export function sharedRules(): CSSStyleSheet {
  return (sheet ??= new CSSStyleSheet());
}

/** Gives `visual` the declarations by a class if it can, and returns those that are left to write on it. */
export function shareCss(visual: Visual, css: string): string {
  let name = classes.get(css);
  if (name === undefined) {
    if (classes.size === MAX_RULES) return css;
    name = `s${classes.size} `;
    sharedRules().insertRule(`.${name}{${css}}`);
    classes.set(css, name);
  }
  visual.classes += name;
  return '';
}
