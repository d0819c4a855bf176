import { define } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { mediaLook, MediaSurface } from './media-surface.js';
import { isLooping, naturalVideoHeight, naturalVideoWidth, Playback, playing } from './playback.js';

const members = { ...playing, ...mediaLook, isLooping, naturalVideoWidth, naturalVideoHeight };

/** Plays sound or video. It fetches its source once it is in a window, or is told to play. */
export class MediaElement extends define('MediaElement', MediaSurface, members) {
  readonly #playback = new Playback(this);

  constructor() {
    super();
    this.$store.add(playing.autoPlay, Layer.Default).value = true;
  }

  play(): void {
    this.#playback.play();
  }

  pause(): void {
    this.#playback.pause();
  }

  /** Pauses, and goes back to the start. */
  stop(): void {
    this.#playback.stop();
  }

  protected get $playback(): Playback {
    return this.#playback;
  }

  protected get $look(): DependencyObject {
    return this;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    this.#playback.changed(property);
  }
}
