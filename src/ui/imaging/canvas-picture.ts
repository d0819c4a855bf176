import { Size } from '../../foundation/geometry.js';
import { Signal } from '../../foundation/signal.js';
import type { Picture } from '../drawing/image-source.js';

/** The picture of a source whose pixels are made in memory. Watchers follow it. */
export class CanvasPicture {
  readonly #changed = new Signal();
  #picture: Picture | undefined;

  get current(): Picture | undefined {
    this.#changed.track();
    return this.#picture;
  }

  show(canvas: HTMLCanvasElement | undefined, address = ''): void {
    let url: string | undefined;
    this.#picture = canvas && {
      address,
      status: 'opened',
      pixels: new Size(canvas.width, canvas.height),
      canvas,
      // Encoding is slow, and only a brush needs it.
      get url() {
        return (url ??= canvas.toDataURL());
      },
    };
    this.#changed.notify();
  }
}
