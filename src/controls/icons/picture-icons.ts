import { NO_SIZE, type Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { Uri } from '../../properties/value-type.js';
import { Path } from '../../ui/drawing/geometry-shapes.js';
import { Image } from '../../ui/drawing/image.js';
import { ImageSource } from '../../ui/drawing/image-source.js';
import { GeometryOrData } from '../../ui/drawing/path-geometry.js';
import { typography } from '../../ui/text/typography.js';
import { fillWith } from '../../ui/tree/ui-element.js';
import { IconElement } from './icon-element.js';

/** An icon that another element draws. It shares its name with IconElement, as Windows has no class between. */
export abstract class IconHost extends define('IconElement', IconElement) {
  protected override measureOverride(availableSize: Size): Size {
    const box = this.$children[0]?.$box;
    box?.measure(availableSize);
    return box?.desired ?? NO_SIZE;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    return fillWith(this.$children[0], finalSize);
  }
}

export class PathIcon extends define('PathIcon', IconHost, { data: property(GeometryOrData, null) }) {
  readonly #path = new Path();

  constructor() {
    super();
    this.#path.fill = this.foreground;
    this.$setChild(this.#path);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === PathIcon.dataProperty) this.#path.data = this.data;
    if (property === typography.foreground) this.#path.fill = this.foreground;
  }
}

/** A picture in its own colours. */
export class ImageIcon extends define('ImageIcon', IconHost, { source: property(ImageSource, null) }) {
  readonly #image = new Image();

  constructor() {
    super();
    this.$setChild(this.#image);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === ImageIcon.sourceProperty) this.#image.source = this.source;
  }
}

/** A picture whose opaque parts take the icon's colour, unless `showAsMonochrome` is false. */
export class BitmapIcon extends define('BitmapIcon', IconHost, {
  uriSource: property(Uri, null, Flags.Paint),
  showAsMonochrome: property(Boolean, true, Flags.Paint),
}) {
  readonly #image = new Image();

  constructor() {
    super();
    this.$setChild(this.#image);
  }

  override $paint(): string {
    const picture = this.#image.source?.$picture();
    if (!this.showAsMonochrome || picture?.status !== 'opened') return '';
    return `${this.$cssInk}background:currentColor;mask:url(${JSON.stringify(picture.url)}) center/contain no-repeat;`;
  }

  /** The picture still gives the icon its size. */
  override $paintChild(): string {
    return this.showAsMonochrome ? 'visibility:hidden;' : '';
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === BitmapIcon.uriSourceProperty)
      this.#image.source = Image.sourceProperty.$convert(newValue);
    if (property === BitmapIcon.showAsMonochromeProperty) this.#image.$invalidatePaint();
  }
}
