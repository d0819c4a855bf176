import { define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { Brush } from '../../ui/drawing/brush.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';

/** Ticks closer than this would run together, so only every second or third is drawn. */
const MIN_GAP = 4;

/** Where a slider's ticks are along its track, in pixels from the end that has the minimum. */
export interface Ticks {
  readonly first: number;
  readonly gap: number;
  readonly last: number;
  readonly direction: 'left' | 'right' | 'top' | 'bottom';
}

/** Draws the ticks of the Slider whose template it is in. */
export class TickBar extends define('TickBar', FrameworkElement, {
  fill: property(Brush, null, Flags.Paint),
}) {
  #ticks: Ticks | undefined;

  $show(ticks: Ticks): void {
    this.#ticks = ticks;
    this.$invalidatePaint();
  }

  override $paint(): string {
    const color = this.fill?.$color();
    if (!color || !this.#ticks?.gap) return '';
    const { first, last, direction } = this.#ticks;
    const gap = this.#ticks.gap * Math.ceil(MIN_GAP / this.#ticks.gap);
    const count = Math.floor((last - first) / gap + 0.001) + 1;
    const places = Array.from({ length: count }, (_, index) => this.$box.round(first + index * gap));
    const stops = places.map((place) => `#0000 0 ${place}px,${color} 0 ${place + 1}px,`);
    return `background:linear-gradient(to ${direction},${stops.join('')}#0000 0);`;
  }
}
