/**
 * Segoe's icon fonts may not be shipped, so open icons stand in for their glyphs. The Vite plugin registers those
 * that an app's source names. Any other makes the whole set load.
 */
import { unsupported } from '../../foundation/diagnostics/catalogue.js';
import type { SourceLocation } from '../../foundation/diagnostics/diagnostic.js';
import { report } from '../../foundation/diagnostics/report.js';
import { reportUncaught } from '../../foundation/guard.js';
import { Signal } from '../../foundation/signal.js';
import templateGlyphs from './template-glyphs.generated.js';

/** SVG path data in a square of GLYPH_SIZE, by code point in upper-case hexadecimal. */
export type Glyphs = Readonly<Record<string, string>>;

export const GLYPH_SIZE = 2048;

const arrivals = /* @__PURE__ */ new Signal();
let known = templateGlyphs;
let loading: Promise<void> | undefined;
let hasAll = false;

export function registerGlyphs(glyphs: Glyphs): void {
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

/** Undefined if there is none, or none yet: the current watcher is told when more arrive. */
export function outlineOf(glyph: string): string | undefined {
  const outline = known[codeOf(glyph)];
  if (outline === undefined) arrivals.track();
  return outline;
}

/** Fetches the whole set if the glyph is not there, and reports the glyph if it is not in that either. */
export async function requireGlyph(glyph: string, at: SourceLocation | undefined): Promise<void> {
  const code = codeOf(glyph);
  // The module that shows it registers it on its last line, which may not have run yet.
  await Promise.resolve();
  if (!(code in known)) await loadAllGlyphs();
  if (!(code in known) && hasAll) report(unsupported({ feature: `the glyph ${code}` }), at);
}
