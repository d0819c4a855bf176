import { Color, cssColor } from '../../foundation/color.js';
import { clamp } from '../../foundation/numbers.js';
import { define, property } from '../../properties/define.js';
import { Brush } from './brush.js';

/**
 * Shows the fallback colour, as Windows does when transparency effects are off. With no fallback it shows
 * the tint, at the tint's opacity. What lies behind is not blurred.
 */
export class AcrylicBrush extends define('AcrylicBrush', Brush, {
  tintColor: property(Color, new Color(204, 255, 255, 255)),
  tintOpacity: property(Number, 1),
  fallbackColor: property(Color, new Color()),
  alwaysUseFallback: property(Boolean, false),
}) {
  override $color(): string {
    if (this.alwaysUseFallback || this.fallbackColor.a) return cssColor(this.fallbackColor, this.$opacity());
    return cssColor(this.tintColor, clamp(this.tintOpacity, 0, 1) * this.$opacity());
  }
}
