import { sharedRules } from './shared-rules.js';

/** The rules that every window's nodes start from. Whatever varies is written on the node itself. */
const RULES = `
:host{all:initial!important;display:block!important;position:relative!important;width:100%!important;height:100%!important;overflow:clip!important;direction:ltr!important;unicode-bidi:isolate!important;visibility:inherit!important}
:host::before,:host::after{display:none!important}
:host([hidden]){position:fixed!important;width:0!important;height:0!important}
div{position:absolute;left:0;top:0;z-index:0;box-sizing:border-box;transform-origin:0 0;pointer-events:none;outline:0}
.top{position:relative;pointer-events:auto;cursor:default;-webkit-user-select:none;user-select:none;-webkit-tap-highlight-color:transparent;-webkit-text-size-adjust:none;text-size-adjust:none;touch-action:manipulation;forced-color-adjust:none}
.no-hit,.no-hit *{pointer-events:none!important}
.line::before,.band::before{content:"";position:absolute;inset:0;border-radius:inherit;pointer-events:none}
.line::before{border:solid var(--brush);border-width:var(--edge)}
.band::before{padding:var(--edge);background:var(--brush);mask:linear-gradient(#000 0 0) content-box exclude,linear-gradient(#000 0 0)}
@supports(background-clip:border-area){.band::before{padding:0;mask:none;border:solid #0000;border-width:var(--edge);background-origin:border-box;background-clip:border-area}}
.text{pointer-events:auto;white-space:pre}
.by-word::before{content:"";float:inline-end;width:1em;height:var(--shown);shape-outside:inset(calc(100% - .5lh) 0 0)}
.by-word::after{content:"\\2026";position:absolute;inset-inline-start:var(--end);bottom:0;text-indent:0}
.text p{margin:0}
.text>span::after,.text p>span::after{content:"\\a"}
.text>div{direction:ltr;text-align:start;text-indent:0;-webkit-user-select:none;user-select:none;cursor:default}
.text a{cursor:pointer;color:inherit}
.selectable{-webkit-user-select:text;user-select:text;cursor:text}
.selectable::selection,.selectable ::selection,.editor::selection{color:#fff;background:var(--selection)}
.editor{all:unset;position:absolute;inset:0;width:100%;height:100%;box-sizing:border-box;pointer-events:auto;cursor:text;overflow:auto;-webkit-user-select:text;user-select:text}
input.editor{height:1lh}
.editor::-ms-reveal{display:none}
div:focus-within{content-visibility:visible!important}
.focus::after{content:"";position:absolute;inset:var(--ring);border-radius:var(--ring-radius);pointer-events:none;box-shadow:inset 0 0 0 2px var(--outer),inset 0 0 0 3px var(--inner)}
@media(forced-colors){.focus::after{--outer:CanvasText;--inner:Canvas}.selectable::selection,.selectable ::selection,.editor::selection{color:HighlightText;background:Highlight}}
`;

let sheet: CSSStyleSheet | undefined;
const added = new Set<string>();

/** Adds the rules of a control, which an app without it then need not carry. */
export function addRules(rules: string): void {
  if (!added.has(rules)) sharedRules().insertRule(`@media all{${rules}}`);
  added.add(rules);
}

/** A shadow root on `host` with the rules. An adopted sheet needs no `unsafe-inline`, unlike a style element. */
export function styledShadow(host: HTMLElement, mode: ShadowRootMode = 'open'): ShadowRoot {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(RULES);
  const shadow = host.attachShadow({ mode });
  shadow.adoptedStyleSheets = [sheet, sharedRules()];
  return shadow;
}
