import { NO_SIZE, Size } from '../../foundation/geometry.js';
import { define, property } from '../../properties/define.js';
import { Flags } from '../../properties/dependency-property.js';
import { objectType } from '../../properties/value-type.js';
import type { Visual } from '../../ui/rendering/visual.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { cssOfVideo, mediaLook, stretchedSize } from './media-surface.js';

/** What a CaptureElement needs of a MediaCapture, which is in `xamlet/media`. */
export interface CaptureSource {
  readonly cameraStreamState: string;
  /** The camera's picture while the preview runs. Whatever reads it follows it. */
  readonly $preview: MediaStream | null;
}

/** Shows the preview of a MediaCapture. A right-to-left flow mirrors it, as suits a camera that faces the user. */
export class CaptureElement extends define('CaptureElement', FrameworkElement, {
  source: property(objectType<CaptureSource>('MediaCapture'), null, Flags.Paint),
  stretch: mediaLook.stretch,
}) {
  #video: HTMLVideoElement | undefined;
  #natural = NO_SIZE;

  protected override measureOverride(availableSize: Size): Size {
    return stretchedSize(this.stretch, this.#natural, availableSize);
  }

  override $paint({ node }: Visual): string {
    const stream = this.source?.$preview ?? null;
    if (!stream && !this.#video) return '';
    const video = (this.#video ??= node.appendChild(this.#makeVideo()));
    video.style.cssText = cssOfVideo(this.stretch);
    if (video.srcObject !== stream) video.srcObject = stream;
    // A video that has been out of the page is paused. Playing fails only if the stream is replaced meanwhile.
    if (stream && video.paused) video.play().catch(() => undefined);
    return stream ? 'pointer-events:auto;' : '';
  }

  #makeVideo(): HTMLVideoElement {
    const video = Object.assign(document.createElement('video'), { muted: true, playsInline: true });
    video.ariaHidden = 'true';
    video.onresize = video.onemptied = () => {
      this.#natural = new Size(video.videoWidth, video.videoHeight);
      this.invalidateMeasure();
    };
    return video;
  }
}
