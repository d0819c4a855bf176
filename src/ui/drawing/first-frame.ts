import { CanvasPicture } from '../imaging/canvas-picture.js';
import { createCanvas } from '../imaging/pixels.js';
import { loadImage } from './image-loading.js';
import type { Picture } from './image-source.js';

/** A picture that stands still. A browser cannot pause an animated one, but a canvas takes its first frame. */
export class FirstFrame {
  readonly #still = new CanvasPicture();
  #source: Picture | undefined;

  /** Watchers hear when the frame is ready. */
  of(picture: Picture): Picture {
    if (picture !== this.#source) {
      this.#source = picture;
      this.#still.show(undefined);
      void loadImage(picture.url, this, (size, _, image) => {
        if (picture !== this.#source || !size?.width) return;
        const context = createCanvas(size.width, size.height);
        context.drawImage(image, 0, 0);
        this.#still.show(context.canvas, picture.address);
      });
    }
    return this.#still.current ?? { ...picture, status: 'loading' };
  }
}
