import { NAMED_COLORS } from './named-colors.js';
import { clamp, parseNumbers, ValueError } from './numbers.js';

const FORMS = 'a colour name such as Teal, or #RGB, #ARGB, #RRGGBB or #AARRGGBB';

/** An sRGB colour with channels from 0 to 255. */
export class Color {
  declare readonly a: number;
  declare readonly r: number;
  declare readonly g: number;
  declare readonly b: number;

  constructor(a = 0, r = 0, g = 0, b = 0) {
    Object.assign(this, { a, r, g, b });
  }

  static readonly fields = ['a', 'r', 'g', 'b'];

  static fromArgb(a: number, r: number, g: number, b: number): Color {
    return new Color(a, r, g, b);
  }

  static parse(text: string): Color {
    const word = text.trim().toLowerCase();
    if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(word)) {
      const digits = word.length > 5 ? word.slice(1) : word.slice(1).replace(/./g, '$&$&');
      return fromHex(digits);
    }
    if (word.startsWith('sc#')) return fromScRgb(parseNumbers(word.slice(3), '"sc#a,r,g,b"', [3, 4]));
    if (word === 'transparent') return TRANSPARENT;
    const named = Object.entries(NAMED_COLORS).find(([name]) => name.toLowerCase() === word);
    if (!named) throw new ValueError(`Write ${FORMS}.`);
    return fromHex(named[1]);
  }

  /** `#AARRGGBB`. */
  toString(): string {
    const digits = [this.a, this.r, this.g, this.b].map((channel) => channel.toString(16).padStart(2, '0'));
    return `#${digits.join('').toUpperCase()}`;
  }
}

export const TRANSPARENT = /* @__PURE__ */ new Color(0, 255, 255, 255);

/** RRGGBB or AARRGGBB. */
function fromHex(digits: string): Color {
  const argb = parseInt(digits.padStart(8, 'f'), 16);
  return new Color(argb >>> 24, (argb >>> 16) & 255, (argb >>> 8) & 255, argb & 255);
}

/** scRGB channels are linear, from 0 to 1. */
function fromScRgb(channels: number[]): Color {
  const toByte = (value: number) => Math.round(clamp(value, 0, 1) * 255);
  const toGamma = (value: number) =>
    value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;
  const [alpha = 1] = channels.slice(0, -3);
  return new Color(toByte(alpha), ...channels.slice(-3).map(toGamma).map(toByte));
}

function namedColors() {
  const colors = Object.entries(NAMED_COLORS).map(([name, rgb]) => [name, fromHex(rgb)]);
  return {
    ...(Object.fromEntries(colors) as Record<keyof typeof NAMED_COLORS, Color>),
    transparent: TRANSPARENT,
  };
}

export const Colors = /* @__PURE__ */ namedColors();

export function cssColor({ a, r, g, b }: Color, opacity = 1): string {
  return `rgba(${r},${g},${b},${Math.round((a / 255) * opacity * 1000) / 1000})`;
}
