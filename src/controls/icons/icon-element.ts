import type { SourceLocation } from '../../foundation/diagnostics/diagnostic.js';
import { Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { valueTypeOf } from '../../properties/value-type.js';
import type { Attributes, Visual } from '../../ui/rendering/visual.js';
import { typography } from '../../ui/text/typography.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { paintGlyph } from './glyphs.js';
import { SYMBOL_CODES, SymbolName } from './symbol.js';

/** A small picture in the colour of the text around it. In XAML, the name of a Symbol stands for one. */
export class IconElement extends define('IconElement', FrameworkElement, {
  foreground: typography.foreground,
}) {
  $at: SourceLocation | undefined;

  static parse(text: string): IconElement {
    return new SymbolIcon(valueTypeOf(SymbolName).convert(text));
  }

  /** It is decoration, unless it is given a name. */
  override $describe(): Attributes {
    return this.$attributes?.['aria-label'] ? { role: 'img' } : { 'aria-hidden': true };
  }

  override get $isUnmirrored(): boolean {
    return true;
  }

  protected get $cssInk(): string {
    return `color:${this.foreground?.$color() ?? 'transparent'};pointer-events:auto;`;
  }

  /** Draws what stands in for a glyph of Segoe's, in the middle of the node. */
  protected $paintGlyph({ node }: Visual, glyph: string, size: number): void {
    paintGlyph(node, glyph, size, `position:absolute;left:50%;top:50%;margin:${-size / 2}px`, this.$at);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === typography.foreground) this.$invalidatePaint();
  }
}

const SYMBOL_SIZE = 20;

export class SymbolIcon extends define('SymbolIcon', IconElement, {
  symbol: property(SymbolName, 'Emoji', Flags.Paint),
}) {
  constructor(symbol?: SymbolName) {
    super();
    if (symbol) this.symbol = symbol;
  }

  protected override measureOverride(): Size {
    return new Size(SYMBOL_SIZE, SYMBOL_SIZE);
  }

  override $paint(visual: Visual): string {
    this.$paintGlyph(visual, String.fromCodePoint(SYMBOL_CODES[this.symbol]), SYMBOL_SIZE);
    return this.$cssInk;
  }
}
