import { unsupported } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import {
  type BitmapAlphaMode,
  type BitmapPixelFormat,
  createCanvas,
  type Pen2D,
  writePixels,
} from '../../ui/imaging/pixels.js';
import type { RandomAccessStream } from '../storage/streams/random-access-stream.js';
import type { BitmapDecoder } from './bitmap-decoder.js';
import { BitmapTransform, transformed } from './bitmap-transform.js';

export interface BitmapEncodingOptions {
  /** From 0 to 1, for a format that loses detail. */
  readonly imageQuality?: number;
}

export const DEFAULT_QUALITY = 0.9;

/** Writes a picture as a file. An encoder's id is its MIME type. */
export class BitmapEncoder {
  static readonly pngEncoderId = 'image/png';
  static readonly jpegEncoderId = 'image/jpeg';

  /** Applied by `flushAsync`. */
  readonly bitmapTransform = new BitmapTransform();
  readonly #type: string;
  readonly #stream: RandomAccessStream;
  readonly #quality: number;
  #draw: (() => Pen2D | Promise<Pen2D>) | undefined;

  private constructor(type: string, stream: RandomAccessStream, quality: number) {
    this.#type = type;
    this.#stream = stream;
    this.#quality = quality;
  }

  static async createAsync(
    encoderId: string,
    stream: RandomAccessStream,
    { imageQuality = DEFAULT_QUALITY }: BitmapEncodingOptions = {},
  ): Promise<BitmapEncoder> {
    if (!(imageQuality >= 0 && imageQuality <= 1))
      throw new RangeError(`The image quality must be from 0 to 1, not ${imageQuality}.`);
    if (!stream.canWrite) throw new Error('The stream cannot be written to. Open the file with ReadWrite.');
    // Finds out now whether the browser has the codec.
    await encode(createCanvas(1, 1), encoderId, imageQuality);
    return new BitmapEncoder(encoderId, stream, imageQuality);
  }

  /** Writes the decoder's picture again in its own format, upright. Metadata is not carried over. */
  static async createForTranscodingAsync(
    stream: RandomAccessStream,
    decoder: BitmapDecoder,
  ): Promise<BitmapEncoder> {
    const encoder = await BitmapEncoder.createAsync(decoder.$file.mimeType, stream);
    encoder.#draw = () => decoder.$draw(encoder.bitmapTransform);
    return encoder;
  }

  setPixelData(
    pixelFormat: BitmapPixelFormat,
    alphaMode: BitmapAlphaMode,
    width: number,
    height: number,
    dpiX: number,
    dpiY: number,
    pixels: Uint8Array,
  ): void {
    if (dpiX !== 96 || dpiY !== 96) report(unsupported({ feature: 'a DPI other than 96 in BitmapEncoder' }));
    const context = createCanvas(width, height);
    writePixels(context, pixels, pixelFormat, alphaMode);
    this.#draw = () => transformed(context.canvas, this.bitmapTransform);
  }

  /** Replaces all that is in the stream, which is left alone if the picture cannot be encoded. */
  async flushAsync(): Promise<void> {
    if (!this.#draw) throw new Error('The encoder has no picture. Call setPixelData first.');
    const file = await encode(await this.#draw(), this.#type, this.#quality);
    this.#stream.seek(0);
    await this.#stream.writeAsync(file);
    this.#stream.size = file.size;
    await this.#stream.flushAsync();
  }
}

export async function encode({ canvas }: Pen2D, type: string, quality: number): Promise<Blob> {
  const file = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality));
  if (!file) throw new RangeError(`This browser cannot encode ${canvas.width} by ${canvas.height} pixels.`);
  // A browser writes a PNG when it is asked for what it does not have.
  if (file.type !== type) throw new Error(`This browser has no encoder for "${type}". Use PNG or JPEG.`);
  return file;
}
