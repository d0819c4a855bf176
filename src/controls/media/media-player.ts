import { define } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { isLooping, Playback, playing } from './playback.js';

/** What a MediaPlayerElement plays with. */
export class MediaPlayer extends define('MediaPlayer', DependencyObject, {
  ...playing,
  isLoopingEnabled: isLooping,
}) {
  readonly $playback: Playback = new Playback(this);

  play(): void {
    this.$playback.play();
  }

  pause(): void {
    this.$playback.pause();
  }

  protected override $onChanged(property: DependencyProperty): void {
    this.$playback.changed(property);
  }
}
