import { NO_SIZE, Size } from '../../foundation/geometry.js';
import { property } from '../../properties/define.js';
import type { DependencyObject } from '../../properties/dependency-object.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { ImageSource } from '../../ui/drawing/image-source.js';
import { PictureWatcher } from '../../ui/drawing/picture-watcher.js';
import { Stretch, stretchFactors } from '../../ui/drawing/stretch.js';
import type { Visual } from '../../ui/rendering/visual.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import type { XamlRoot } from '../../ui/tree/xaml-root.js';
import { naturalVideoHeight, naturalVideoWidth, type Playback } from './playback.js';

export const mediaLook = {
  stretch: property(Stretch, 'Uniform', Flags.Measure | Flags.Paint),
  /** Shown until the video plays. */
  posterSource: property(ImageSource, null),
  /** Shows the browser's own controls. */
  areTransportControlsEnabled: property(Boolean, false),
  /** A browser allows it only soon after a click or a key. When it refuses, this goes back to false. */
  isFullWindow: property(Boolean, false),
};
const LOOK: readonly DependencyProperty[] = Object.values(mediaLook);

const OBJECT_FIT = { None: 'none', Fill: 'fill', Uniform: 'contain', UniformToFill: 'cover' };
/** What the browser's controls take with no picture above them. */
const CONTROLS = new Size(300, 54);

export function cssOfVideo(stretch: Stretch): string {
  return `display:block;width:100%;height:100%;object-fit:${OBJECT_FIT[stretch]}`;
}

/** What a video of the `natural` size asks for. */
export function stretchedSize(stretch: Stretch, natural: Size, room: Size, least = NO_SIZE): Size {
  const factors = stretchFactors(stretch, natural, room);
  return new Size(
    Math.min(natural.width * factors.width || least.width, room.width),
    Math.min(Math.max(natural.height * factors.height, least.height), room.height),
  );
}

/** Shows a playback's video element. It asks for the size of the stretched picture, as an Image does. */
export abstract class MediaSurface extends FrameworkElement {
  readonly #poster = new PictureWatcher(
    () => undefined,
    () => this.invalidateMeasure(),
  );
  #stopFollowing: (() => void)[] = [];

  protected abstract get $playback(): Playback | undefined;

  /** The object that holds the `mediaLook` properties. */
  protected abstract get $look(): DependencyObject;

  protected override measureOverride(availableSize: Size): Size {
    const least = this.#hasControls ? CONTROLS : NO_SIZE;
    return stretchedSize(this.getValue(mediaLook.stretch), this.#naturalSize(), availableSize, least);
  }

  override get $isUnmirrored(): boolean {
    return true;
  }

  override $enter(root: XamlRoot): void {
    super.$enter(root);
    this.$follow();
  }

  override $leave(root: XamlRoot): void {
    super.$leave(root);
    this.$follow();
    this.$playback?.pauseUnlessBack(this);
  }

  override $innerTabStops(): HTMLElement[] {
    const video = this.#hasControls && this.$visual?.node.querySelector('video');
    return video ? [video] : [];
  }

  override $paint({ node }: Visual): string {
    const video = this.$playback?.open();
    if (node.firstChild !== (video ?? null)) node.replaceChildren(...(video ? [video] : []));
    if (!video) return '';
    const poster = this.$look.getValue(mediaLook.posterSource)?.$picture();
    if (poster?.status !== 'opened') video.removeAttribute('poster');
    else if (video.getAttribute('poster') !== poster.url) video.poster = poster.url;
    video.controls = this.#hasControls;
    video.style.cssText = cssOfVideo(this.getValue(mediaLook.stretch));
    // Only the browser can move the focus among its own controls.
    video.onkeydown = (event) => void (event.key === 'Tab' && event.stopPropagation());
    video.onfullscreenchange = () =>
      this.$look.$setCurrent(mediaLook.isFullWindow, video.matches(':fullscreen'));
    return 'pointer-events:auto;';
  }

  /** Follows the look and the playback while in a window. Call it when either is replaced. */
  protected $follow(): void {
    for (const stop of this.#stopFollowing.splice(0)) stop();
    this.#refresh();
    if (!this.$root) return;
    const follow = (source: DependencyObject | undefined, properties: readonly DependencyProperty[]) =>
      properties.flatMap((key) => source?.$event(key).add(() => this.#refresh()) ?? []);
    this.#stopFollowing = [
      ...follow(this.$look, LOOK),
      ...follow(this.$playback?.owner, [naturalVideoWidth, naturalVideoHeight]),
    ];
    // Sound plays from a collapsed element too, which is never painted.
    this.$playback?.open();
  }

  get #hasControls(): boolean {
    return this.$look.getValue(mediaLook.areTransportControlsEnabled);
  }

  #naturalSize(): Size {
    const player = this.$playback?.owner;
    const video = player && new Size(player.getValue(naturalVideoWidth), player.getValue(naturalVideoHeight));
    return video?.width ? video : (this.$look.getValue(mediaLook.posterSource)?.$naturalSize() ?? NO_SIZE);
  }

  #refresh(): void {
    this.#poster.follow(this.$look.getValue(mediaLook.posterSource));
    this.invalidateMeasure();
    this.$invalidatePaint();
    const video = this.$visual?.node.querySelector('video');
    const isWanted = this.$look.getValue(mediaLook.isFullWindow);
    if (isWanted === (video?.matches(':fullscreen') ?? false)) return;
    const change = async () =>
      isWanted ? (video as HTMLElement).requestFullscreen() : document.exitFullscreen();
    change().catch(() => this.$look.$setCurrent(mediaLook.isFullWindow, false));
  }
}
