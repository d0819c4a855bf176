/** Lets text in one of Segoe's icon fonts, which may not be shipped, be drawn by whatever has icons to offer. */
import type { ValueStore } from '../../properties/value-store.js';
import { type FontFamily, typography } from './typography.js';

/** Makes a picture of the glyph the only content of `node`, placed by `css`. */
export type GlyphPainter = (node: HTMLElement, glyph: string, size: number, css: string) => void;

let painter: GlyphPainter | undefined;

export function setGlyphPainter(glyphPainter: GlyphPainter): void {
  painter = glyphPainter;
}

/** Whether the text is one icon of Segoe's. */
export function isSymbolGlyph(text: string, family: FontFamily): boolean {
  return (
    /^[\ue000-\uf8ff]$/.test(text) && /^\s*Segoe (Fluent Icons|MDL2 Assets|UI Symbol)/i.test(family.source)
  );
}

/** Undefined for ordinary text, and in an app that has no icons. */
export function glyphPainterFor(text: string, store: ValueStore): GlyphPainter | undefined {
  return painter && text.length === 1 && isSymbolGlyph(text, store.get(typography.fontFamily))
    ? painter
    : undefined;
}
