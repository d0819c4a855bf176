import { unsupported } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { enumeration } from '../../foundation/enumeration.js';
import { Rect } from '../../foundation/geometry.js';
import { transformBounds } from '../../foundation/matrix.js';
import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { Brush } from './brush.js';
import { short } from './color-stops.js';
import {
  type ExceptionRoutedEventArgs,
  failureOf,
  type ImageOpenedEventArgs,
  ImageSource,
} from './image-source.js';
import { PictureWatcher } from './picture-watcher.js';
import { Stretch, stretchFactors } from './stretch.js';
import { svg, type SvgNode } from './svg.js';

export const AlignmentX = enumeration('AlignmentX', 'Left', 'Center', 'Right');
export type AlignmentX = keyof typeof AlignmentX;

export const AlignmentY = enumeration('AlignmentY', 'Top', 'Center', 'Bottom');
export type AlignmentY = keyof typeof AlignmentY;

const SHARE_BEFORE = { Left: 0, Top: 0, Center: 0.5, Right: 1, Bottom: 1 };

export abstract class TileBrush extends define('TileBrush', Brush, {
  stretch: property(Stretch, 'Fill'),
  alignmentX: property(AlignmentX, 'Center'),
  alignmentY: property(AlignmentY, 'Center'),
}) {}

export class ImageBrush extends define('ImageBrush', TileBrush, {
  imageSource: property(ImageSource, null),
  imageOpened: event<ImageOpenedEventArgs>(),
  imageFailed: event<ExceptionRoutedEventArgs>(),
}) {
  readonly #watcher = new PictureWatcher((picture) => {
    if (picture.status === 'opened') this.$raise(ImageBrush.imageOpenedEvent, { originalSource: this });
    else this.$raise(ImageBrush.imageFailedEvent, failureOf(this, picture));
  });

  override $background(width: number, height: number): string {
    const bounds = new Rect(0, 0, width, height);
    const tile = this.#tile(bounds);
    if (!tile) return 'transparent';
    const placement = this.$placement(bounds);
    if (placement.m12 || placement.m21 || placement.m11 < 0 || placement.m22 < 0) {
      report(unsupported({ feature: 'rotating, skewing and flipping an ImageBrush outside a shape' }));
    }
    const rect = transformBounds(placement, tile.rect);
    const [x, y, across, down] = [rect.x, rect.y, rect.width, rect.height].map(
      (length) => `${short(length)}px`,
    );
    return `${faded(cssUrl(tile.url), this.$opacity())} ${x} ${y}/${across} ${down} no-repeat`;
  }

  override $paint(bounds: Rect): string | SvgNode {
    const tile = this.#tile(bounds);
    if (!tile) return 'transparent';
    const { x, y, width, height } = tile.rect;
    // An SVG pattern always repeats, so its cell is made far larger than what it paints.
    const margin = 2 * Math.max(bounds.width, bounds.height);
    const cell = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
    const image = { href: tile.url, x: margin, y: margin, width, height, preserveAspectRatio: 'none' };
    return svg(
      'pattern',
      {
        ...cell,
        patternUnits: 'userSpaceOnUse',
        patternTransform: `matrix(${this.$placement(bounds).toString()})`,
      },
      svg('image', { ...image, opacity: this.$opacity() }),
    );
  }

  protected override $onChanged(changed: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(changed, oldValue, newValue);
    if (changed === ImageBrush.imageSourceProperty) this.#watcher.follow(this.imageSource);
  }

  /** The picture, and where it lies before the brush's transforms. */
  #tile(bounds: Rect): { url: string; rect: Rect } | undefined {
    const natural = this.imageSource?.$naturalSize();
    const url = this.imageSource?.$picture()?.url;
    if (!natural?.width || !url) return undefined;
    const factors = stretchFactors(this.stretch, natural, bounds);
    const [width, height] = [natural.width * factors.width, natural.height * factors.height];
    const x = bounds.x + (bounds.width - width) * SHARE_BEFORE[this.alignmentX];
    const y = bounds.y + (bounds.height - height) * SHARE_BEFORE[this.alignmentY];
    return { url, rect: new Rect(x, y, width, height) };
  }
}

function cssUrl(url: string): string {
  return `url("${url.replace(/["\\\n\r\f]/g, encodeURIComponent)}")`;
}

/** A browser that cannot fade a background image shows it opaque. */
function faded(image: string, opacity: number): string {
  const mixed = `-webkit-cross-fade(linear-gradient(#0000,#0000),${image},${opacity})`;
  return opacity < 1 && CSS.supports('background-image', mixed) ? mixed : image;
}
