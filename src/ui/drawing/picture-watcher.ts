import { Watcher } from '../../foundation/signal.js';
import type { ImageSource, Picture } from './image-source.js';

/** Follows an image source for whatever shows it. The source holds it weakly, so its owner must keep it. */
export class PictureWatcher extends Watcher {
  readonly #settled: (picture: Picture) => void;
  readonly #changed: (() => void) | undefined;
  #source: ImageSource | null = null;
  #picture: Picture | undefined;

  /** `settled` hears once of each picture that opens or fails; `changed`, of anything that may alter its size. */
  constructor(settled: (picture: Picture) => void, changed?: () => void) {
    super();
    this.#settled = settled;
    this.#changed = changed;
  }

  follow(source: ImageSource | null): void {
    this.#source = source;
    this.invalidate();
  }

  invalidate(): void {
    const picture = this.watch(() => {
      this.#source?.$naturalSize();
      return this.#source?.$loadedPicture();
    });
    this.#changed?.();
    if (picture === this.#picture) return;
    this.#picture = picture;
    if (!picture || picture.status === 'loading' || picture.canvas) return;
    // A shared source may have opened already, and handlers are often added after the source is set.
    queueMicrotask(() => picture === this.#picture && this.#settled(picture));
  }
}
