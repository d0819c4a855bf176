/** The CSS of a scrolling node, its snap points and its thin bars. */
export const SCROLLER_RULES = `
.scroller{width:100%;height:100%;pointer-events:auto;scrollbar-width:none;overflow-anchor:none}
.mirrored,.mirrored>div{transform:scaleX(-1);transform-origin:center}
.mirrored{direction:rtl}
.mirrored>div{left:auto;right:0;direction:ltr}
[data-snaps]>div{scroll-snap-align:var(--snap);scroll-snap-stop:var(--stop)}
.scroller::-webkit-scrollbar{display:none}
.scroller:focus-visible{outline:2px solid;outline-offset:-2px}
.bar{touch-action:none;border-radius:6px}
.pointed~.bar{pointer-events:auto}
.bar:hover{background:#80808020}
.bar>div{background:currentColor;border-radius:3px;transition:padding .1s}
.vertical{left:auto;right:0;width:12px;height:100%}
.vertical>div{left:auto;right:3px;padding-left:2px}
.vertical:hover>div{padding-left:6px}
.horizontal{top:auto;bottom:0;height:12px;width:100%}
.horizontal>div{top:auto;bottom:3px;padding-top:2px}
.horizontal:hover>div{padding-top:6px}
@media(forced-colors){.bar>div{background:CanvasText}}
`;
