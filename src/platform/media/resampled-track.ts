import { Size } from '../../foundation/geometry.js';
import { stretchFactors } from '../../ui/drawing/stretch.js';
import { createCanvas } from '../../ui/imaging/pixels.js';
import type { VideoEncodingProperties } from './encoding.js';

const USUAL_FRAME_RATE = 30;

/** A video element that plays the stream out of sight. */
export function hiddenPlayer(stream: MediaStream): HTMLVideoElement {
  const video = document.createElement('video');
  Object.assign(video, { muted: true, playsInline: true, srcObject: stream });
  return video;
}

/**
 * A track of its own with the camera's picture, cropped to fill the size and at the rate asked for. It is drawn on a
 * canvas, since Chromium records a constrained track at the camera's size all the same.
 */
export function resampledTrack(camera: MediaStreamTrack, wanted: VideoEncodingProperties): MediaStreamTrack {
  const rate = wanted.frameRate.numerator / wanted.frameRate.denominator;
  if (!wanted.width && !wanted.height && !rate) return camera.clone();
  const { width: across = 1, height: down = 1, frameRate = USUAL_FRAME_RATE } = camera.getSettings();
  const scale = wanted.width / across || wanted.height / down || 1;
  const size = new Size(
    wanted.width || Math.round(across * scale),
    wanted.height || Math.round(down * scale),
  );
  const pen = createCanvas(size.width, size.height);
  const [track] = pen.canvas.captureStream().getVideoTracks() as [MediaStreamTrack];
  const video = hiddenPlayer(new MediaStream([camera]));
  video.play().catch(() => track.stop());
  const timer = setInterval(
    () => {
      if (track.readyState === 'ended') {
        clearInterval(timer);
        video.srcObject = null;
      } else if (video.readyState >= video.HAVE_CURRENT_DATA) {
        // A phone's picture turns with the phone.
        const factor = stretchFactors(
          'UniformToFill',
          new Size(video.videoWidth, video.videoHeight),
          size,
        ).width;
        const [width, height] = [video.videoWidth * factor, video.videoHeight * factor];
        pen.drawImage(video, (size.width - width) / 2, (size.height - height) / 2, width, height);
      }
    },
    1000 / (rate || frameRate),
  );
  return track;
}
