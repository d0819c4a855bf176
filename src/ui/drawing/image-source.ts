import { NO_SIZE, Size } from '../../foundation/geometry.js';
import { observable } from '../../foundation/observable.js';
import { Signal } from '../../foundation/signal.js';
import { leaseUrl, webUri } from '../../foundation/uri.js';
import { define, event, property, readOnly } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { atLeast, Int32, Uri } from '../../properties/value-type.js';
import { blobOf, type PictureData } from '../imaging/decode.js';
import { FirstFrame } from './first-frame.js';
import { densityOf, loadImage, variantOf } from './image-loading.js';

/** One attempt to load an address. */
export interface Picture {
  /** As the app gave it, less `ms-appx:`. */
  readonly address: string;
  /** What the browser can load. For a stored file, it is the address until the file has been read. */
  readonly url: string;
  readonly status: 'loading' | 'opened' | 'failed';
  /** In pixels; empty until it has opened. */
  readonly pixels: Size;
  /** For a picture that is made in memory. Showing this needs no address. */
  readonly canvas?: HTMLCanvasElement;
}

export interface ImageOpenedEventArgs {
  readonly originalSource: unknown;
}

export interface ExceptionRoutedEventArgs extends ImageOpenedEventArgs {
  readonly errorMessage: string;
}

export function failureOf(sender: object, { address }: Picture): ExceptionRoutedEventArgs {
  return {
    originalSource: sender,
    errorMessage: `The image "${address}" is missing, refused or not a picture.`,
  };
}

/** A picture by its address. It loads when something first shows it, and may be shared. */
export abstract class ImageSource extends define('ImageSource', DependencyObject) {
  readonly #settled = new Signal();
  #picture: Picture | undefined;
  /** The latest load, which is of a file that this name stands for. */
  #request: { readonly name: string; readonly address: string } | undefined;
  #loading: Promise<void> | undefined;

  static parse(text: string): ImageSource {
    return /\.svg\s*($|[?#])/i.test(text) ? new SvgImageSource(text) : new BitmapImage(text);
  }

  static adapt(value: unknown): ImageSource | undefined {
    return value instanceof URL ? ImageSource.parse(value.href) : undefined;
  }

  /** The state of the current address, which starts to load if it is new. Watchers follow it. */
  $picture(): Picture | undefined {
    const name = webUri(this.$address()?.trim() ?? '');
    const address = variantOf(name);
    this.#settled.track();
    if (!name) this.#picture = this.#request = undefined;
    else if (address !== this.#request?.address) this.#load(name, address);
    return this.#picture;
  }

  /** As `$picture`, but never a frame that stands in for it. Events are about this one. */
  $loadedPicture(): Picture | undefined {
    return this.$picture();
  }

  /** The state of the current address, once it has opened or failed. */
  protected async $settledPicture(): Promise<Picture | undefined> {
    this.$picture();
    await this.#loading;
    return this.#picture;
  }

  /** The size that it takes when it is not stretched. */
  $naturalSize(): Size {
    const picture = this.$picture();
    if (!picture?.pixels.width || !picture.pixels.height) return NO_SIZE;
    const { width, height } = picture.pixels;
    const asked = this.$askedSize();
    const scale = asked.width / width || asked.height / height || 1 / densityOf(picture.address);
    return new Size(asked.width || width * scale, asked.height || height * scale);
  }

  protected $address(): string | null {
    return null;
  }

  /** The size to decode at. A side that is 0 follows the other. */
  protected $askedSize(): Size {
    return NO_SIZE;
  }

  protected $announce(_picture: Picture): void {}

  #load(name: string, address: string): void {
    // The file for another display stays until this one has come, so that nothing blinks or moves.
    if (name !== this.#request?.name)
      this.#picture = { address, url: address, status: 'loading', pixels: NO_SIZE };
    const request = (this.#request = { name, address });
    this.#loading = loadImage(address, this, (pixels, url) => {
      if (this.#request !== request) return;
      this.#picture = { address, url, status: pixels ? 'opened' : 'failed', pixels: pixels ?? NO_SIZE };
      this.$announce(this.#picture);
      this.#settled.notify();
    });
  }
}

export abstract class BitmapSource extends define('BitmapSource', ImageSource, {
  pixelWidth: readOnly(Int32, 0),
  pixelHeight: readOnly(Int32, 0),
}) {}

export class BitmapImage extends define('BitmapImage', BitmapSource, {
  uriSource: property(Uri, null),
  /** False holds an animated picture at its first frame until `play`. */
  autoPlay: property(Boolean, true),
  decodePixelWidth: property(atLeast(0, Int32), 0),
  decodePixelHeight: property(atLeast(0, Int32), 0),
  imageOpened: event<ImageOpenedEventArgs>(),
  imageFailed: event<ExceptionRoutedEventArgs>(),
}) {
  /** Undefined until `play` or `stop` has overruled `autoPlay`. */
  readonly #asked = observable({ toPlay: undefined as boolean | undefined });
  #firstFrame: FirstFrame | undefined;

  constructor(uriSource?: string | URL) {
    super();
    if (uriSource) this.uriSource = String(uriSource);
  }

  /** Shows the picture in a stream, Blob or File. Rejects if it is none. */
  async setSourceAsync(source: PictureData): Promise<void> {
    const blob = await blobOf(source);
    // Untyped, so that the address can never be opened as a page of the app's origin.
    this.uriSource = leaseUrl(new Blob([blob], { type: 'application/octet-stream' }), this);
    const picture = await this.$settledPicture();
    if (picture?.status === 'failed')
      throw new Error('The stream holds no picture that this browser can decode.');
  }

  play(): void {
    this.#asked.toPlay = true;
  }

  /** Goes back to the first frame. */
  stop(): void {
    this.#asked.toPlay = false;
  }

  override $loadedPicture(): Picture | undefined {
    return super.$picture();
  }

  override $picture(): Picture | undefined {
    const picture = this.$loadedPicture();
    if (picture?.status !== 'opened' || (this.#asked.toPlay ?? this.autoPlay)) return picture;
    return (this.#firstFrame ??= new FirstFrame()).of(picture);
  }

  protected override $address(): string | null {
    return this.uriSource;
  }

  protected override $askedSize(): Size {
    return new Size(this.decodePixelWidth, this.decodePixelHeight);
  }

  protected override $announce(picture: Picture): void {
    this.$setCurrent(BitmapSource.pixelWidthProperty, picture.pixels.width);
    this.$setCurrent(BitmapSource.pixelHeightProperty, picture.pixels.height);
    if (picture.status === 'opened') this.$raise(BitmapImage.imageOpenedEvent, { originalSource: this });
    else this.$raise(BitmapImage.imageFailedEvent, failureOf(this, picture));
  }
}

export class SvgImageSource extends define('SvgImageSource', ImageSource, {
  uriSource: property(Uri, null),
  rasterizePixelWidth: property(atLeast(0), NaN),
  rasterizePixelHeight: property(atLeast(0), NaN),
  opened: event<object>(),
  openFailed: event<{ readonly status: 'Other' }>(),
}) {
  constructor(uriSource?: string | URL) {
    super();
    if (uriSource) this.uriSource = String(uriSource);
  }

  /** Shows the drawing in a stream, Blob or File. */
  async setSourceAsync(source: PictureData): Promise<'Success' | 'InvalidFormat'> {
    const bytes = new Uint8Array(await (await blobOf(source)).arrayBuffer());
    // A drawing may hold script. At a blob's address, it could be opened as a page of the app's origin.
    const escaped = Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`);
    this.uriSource = `data:image/svg+xml,${escaped.join('')}`;
    return (await this.$settledPicture())?.status === 'failed' ? 'InvalidFormat' : 'Success';
  }

  protected override $address(): string | null {
    return this.uriSource;
  }

  protected override $askedSize(): Size {
    return new Size(this.rasterizePixelWidth || 0, this.rasterizePixelHeight || 0);
  }

  protected override $announce({ status }: Picture): void {
    if (status === 'opened') this.$raise(SvgImageSource.openedEvent, {});
    else this.$raise(SvgImageSource.openFailedEvent, { status: 'Other' });
  }
}
