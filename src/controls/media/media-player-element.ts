import { define, readOnly } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { objectType } from '../../properties/value-type.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { Control } from '../../ui/templates/control.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { MediaPlayer } from './media-player.js';
import defaultStyle from './media-player-element.xaml.js';
import { mediaLook } from './media-surface.js';
import { playing } from './playback.js';

const members = {
  ...mediaLook,
  source: playing.source,
  autoPlay: playing.autoPlay,
  mediaPlayer: readOnly(objectType<MediaPlayer>('MediaPlayer'), undefined as unknown as MediaPlayer),
};

/** Plays sound or video, which code steers through `mediaPlayer`. */
export class MediaPlayerElement extends define('MediaPlayerElement', Control, members) {
  constructor() {
    super();
    this.$setCurrent(members.mediaPlayer, new MediaPlayer());
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  /** A collapsed control has no template, and plays all the same. */
  override $enter(root: XamlRoot): void {
    super.$enter(root);
    this.mediaPlayer.$playback.open();
  }

  override $leave(root: XamlRoot): void {
    super.$leave(root);
    this.mediaPlayer.$playback.pauseUnlessBack(this);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.source || property === members.autoPlay)
      this.mediaPlayer.setValue(property, newValue);
  }
}
