import { define, property } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { MediaPlayer } from './media-player.js';
import { mediaLook, MediaSurface } from './media-surface.js';
import type { Playback } from './playback.js';

const members = { mediaPlayer: property(MediaPlayer, null), stretch: mediaLook.stretch };

/** The place of the video in a MediaPlayerElement's template. The poster and the controls come with it. */
export class MediaPlayerPresenter extends define('MediaPlayerPresenter', MediaSurface, members) {
  protected get $playback(): Playback | undefined {
    return this.mediaPlayer?.$playback;
  }

  protected get $look(): DependencyObject {
    return this.$scope?.templatedParent ?? this;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.mediaPlayer) this.$follow();
  }
}
