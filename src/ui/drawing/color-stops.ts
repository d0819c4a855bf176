import { Color, cssColor } from '../../foundation/color.js';
import type { GradientSpreadMethod } from './gradient-brush.js';

interface Stop<C> {
  readonly offset: number;
  readonly color: C;
}

/** A stop whose colour is CSS text. */
export type ColorStop = Stop<string>;

const STEPS = 8;
const GAMMA = 2.2;

function mix(from: Color, to: Color, share: number, gamma: number): Color {
  const blend = (a: number, b: number, power: number) =>
    Math.round((a ** power * (1 - share) + b ** power * share) ** (1 / power));
  const channels = (['r', 'g', 'b'] as const).map((channel) => blend(from[channel], to[channel], gamma));
  return new Color(blend(from.a, to.a, 1), ...channels);
}

/**
 * The stops in order, running from exactly 0 to exactly 1, which CSS and SVG then read alike.
 * CSS blends premultiplied sRGB and Windows does not, so a span where that would show gets stops along the way.
 */
export function normalizeStops(
  given: Iterable<Stop<Color>>,
  opacity: number,
  inLinearLight: boolean,
): ColorStop[] {
  const gamma = inLinearLight ? GAMMA : 1;
  const sorted = [...given]
    .map(({ offset, color }) => ({ offset, color }))
    .sort((a, b) => a.offset - b.offset);
  const edge = (offset: number, next: number): Stop<Color>[] => {
    const [from, to] = next < 0 ? [sorted.at(-1)] : [sorted[next - 1], sorted[next]];
    const color =
      from && to && mix(from.color, to.color, (offset - from.offset) / (to.offset - from.offset), gamma);
    const nearest = color ?? (from ?? to)?.color;
    return nearest && !sorted.some((stop) => stop.offset === offset) ? [{ offset, color: nearest }] : [];
  };
  const edgeAt = (offset: number) =>
    edge(
      offset,
      sorted.findIndex((stop) => stop.offset > offset),
    );
  const stops = [...edgeAt(0), ...sorted.filter(({ offset }) => offset >= 0 && offset <= 1), ...edgeAt(1)];
  return stops
    .flatMap((to, index) => {
      const from = stops[index - 1];
      const isPlain =
        !from || from.offset === to.offset || !(inLinearLight || fadesAndShifts(from.color, to.color));
      if (isPlain) return [to];
      return Array.from({ length: STEPS }, (_, step) => ({
        offset: from.offset + ((to.offset - from.offset) * (step + 1)) / STEPS,
        color: mix(from.color, to.color, (step + 1) / STEPS, gamma),
      }));
    })
    .map(({ offset, color }) => ({ offset, color: cssColor(color, opacity) }));
}

function fadesAndShifts(from: Color, to: Color): boolean {
  return from.a !== to.a && (from.r !== to.r || from.g !== to.g || from.b !== to.b);
}

/** A CSS gradient function. `position` gives the CSS length at which an offset lies. */
export function cssGradient(
  kind: 'linear' | 'radial',
  geometry: string,
  stops: readonly ColorStop[],
  spread: GradientSpreadMethod,
  position: (offset: number) => string,
): string {
  const mirrored =
    spread === 'Reflect' ? stops.map((stop) => ({ ...stop, offset: 2 - stop.offset })).reverse() : [];
  const list = [...stops, ...mirrored].map(({ offset, color }) => `${color} ${position(offset)}`);
  return `${spread === 'Pad' ? '' : 'repeating-'}${kind}-gradient(${geometry},${list.join()})`;
}

/** A number short enough for CSS. */
export function short(value: number): number {
  return Math.round(value * 1000) / 1000 + 0;
}
