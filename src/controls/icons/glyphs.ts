/**
 * Segoe's icon fonts may not be shipped, so open icons stand in for their glyphs. The Vite plugin registers those
 * that an app's source names. Any other makes the whole set load.
 */
import { unsupported } from '../../foundation/diagnostics/catalogue.js';
import type { SourceLocation } from '../../foundation/diagnostics/diagnostic.js';
import { report } from '../../foundation/diagnostics/report.js';
import { reportUncaught } from '../../foundation/guard.js';
import { Signal } from '../../foundation/signal.js';
import { SVG_NAMESPACE } from '../../ui/drawing/svg.js';
import { setGlyphPainter } from '../../ui/text/symbol-glyphs.js';
import templateGlyphs from './template-glyphs.generated.js';

/** SVG path data in a square of GLYPH_SIZE, by code point in upper-case hexadecimal. */
export type Glyphs = Readonly<Record<string, string>>;

const GLYPH_SIZE = 2048;

const arrivals = /* @__PURE__ */ new Signal();
let known = templateGlyphs;
let loading: Promise<void> | undefined;
let hasAll = false;

export function registerGlyphs(glyphs: Glyphs): void {
  setGlyphPainter(paintGlyph);
  known = { ...known, ...glyphs };
  arrivals.notify();
}

export function loadAllGlyphs(): Promise<void> {
  return (loading ??= import('./all-glyphs.generated.js').then((all) => {
    hasAll = true;
    registerGlyphs(all.default);
  }, reportUncaught));
}

export function codeOf(glyph: string): string {
  return (glyph.codePointAt(0) ?? 0).toString(16).toUpperCase();
}

/** Makes a picture of the glyph the only content of `node`. Its painter is told when more glyphs arrive. */
export function paintGlyph(
  node: HTMLElement,
  glyph: string,
  size: number,
  css: string,
  at?: SourceLocation,
): void {
  const code = codeOf(glyph);
  const picture = node.firstChild instanceof SVGElement ? node.firstChild : emptyPicture();
  if (!picture.parentNode) node.replaceChildren(picture);
  if (picture.dataset.code !== code) void requireGlyph(code, at);
  if (!(code in known)) arrivals.track();
  picture.dataset.code = code;
  picture.style.cssText = `width:${size}px;height:${size}px;fill:currentColor;${css}`;
  picture.firstElementChild?.setAttribute('d', known[code] ?? '');
}

function emptyPicture(): SVGElement {
  const picture = document.createElementNS(SVG_NAMESPACE, 'svg');
  picture.setAttribute('viewBox', `0 0 ${GLYPH_SIZE} ${GLYPH_SIZE}`);
  picture.append(document.createElementNS(SVG_NAMESPACE, 'path'));
  return picture;
}

/** Fetches the whole set if the glyph is not there, and reports the glyph if it is not in that either. */
async function requireGlyph(code: string, at: SourceLocation | undefined): Promise<void> {
  // The module that shows it registers it on its last line, which may not have run yet.
  await Promise.resolve();
  if (!(code in known)) await loadAllGlyphs();
  if (!(code in known) && hasAll) report(unsupported({ feature: `the glyph ${code}` }), at);
}
