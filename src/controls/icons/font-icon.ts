import { Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import type { Visual } from '../../ui/rendering/visual.js';
import { fontOf, LINE_SPACING } from '../../ui/text/font.js';
import { rulerFor } from '../../ui/text/ruler.js';
import { isSymbolGlyph } from '../../ui/text/symbol-glyphs.js';
import { FontFamily, isFontProperty, typography } from '../../ui/text/typography.js';
import { IconElement } from './icon-element.js';

const SEGOE_ICONS = /* @__PURE__ */ new FontFamily('Segoe Fluent Icons,Segoe MDL2 Assets');

const { fontFamily, fontSize, fontStyle, fontWeight } = typography;

/** A glyph of a font. Unlike text, it does not inherit its font's family or size. */
export class FontIcon extends define('FontIcon', IconElement, {
  fontFamily,
  fontSize,
  fontStyle,
  fontWeight,
  glyph: property(String, '', Flags.Measure | Flags.Paint),
  mirroredWhenRightToLeft: property(Boolean, false, Flags.Paint),
}) {
  constructor() {
    super();
    this.$store.add(fontFamily, Layer.Default).value = SEGOE_ICONS;
    this.$store.add(fontSize, Layer.Default).value = 20;
  }

  protected override measureOverride(): Size {
    const { glyph, fontSize: size, $box: box } = this;
    if (this.#isStoodInFor) return new Size(size, size);
    return new Size(
      box.roundUp(rulerFor(fontOf(this.$store)).widthOf(glyph)),
      box.roundUp(glyph ? size * LINE_SPACING : size),
    );
  }

  override get $isUnmirrored(): boolean {
    return !this.mirroredWhenRightToLeft;
  }

  override $paint(visual: Visual): string {
    if (this.#isStoodInFor) {
      this.$paintGlyph(visual, this.glyph, this.fontSize);
      return this.$cssInk;
    }
    visual.node.textContent = this.glyph;
    return `${this.$cssInk}${fontOf(this.$store).css}line-height:${this.renderSize.height}px;text-align:center;white-space:pre;`;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (!isFontProperty(property)) return;
    this.invalidateMeasure();
    this.$invalidatePaint();
  }

  get #isStoodInFor(): boolean {
    return isSymbolGlyph(this.glyph, this.fontFamily);
  }
}
