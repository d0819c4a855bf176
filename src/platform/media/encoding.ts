import { enumeration } from '../../foundation/enumeration.js';
import { valueTypeOf } from '../../properties/value-type.js';

/** The format and size of a photo. A side that is 0 follows the other, or the camera. */
export class ImageEncodingProperties {
  width = 0;
  height = 0;
  readonly subtype: 'JPEG' | 'PNG';

  private constructor(subtype: 'JPEG' | 'PNG') {
    this.subtype = subtype;
  }

  static createJpeg(): ImageEncodingProperties {
    return new ImageEncodingProperties('JPEG');
  }

  static createPng(): ImageEncodingProperties {
    return new ImageEncodingProperties('PNG');
  }
}

export const VideoEncodingQuality = enumeration(
  'VideoEncodingQuality',
  ...(['Auto', 'Uhd2160p', 'HD1080p', 'HD720p', 'Wvga', 'Ntsc', 'Pal', 'Vga', 'Qvga'] as const),
);
export type VideoEncodingQuality = keyof typeof VideoEncodingQuality;

export const AudioEncodingQuality = enumeration('AudioEncodingQuality', 'Auto', 'High', 'Medium', 'Low');
export type AudioEncodingQuality = keyof typeof AudioEncodingQuality;

/** 0 leaves a figure to the camera or the browser. The picture is cropped to fill the size. */
export interface VideoEncodingProperties {
  width: number;
  height: number;
  /** In bits a second. */
  bitrate: number;
  readonly frameRate: { numerator: number; denominator: number };
}

export interface AudioEncodingProperties {
  /** In bits a second. 0 leaves it to the browser. */
  bitrate: number;
}

const VIDEO_SIZES: Readonly<Record<VideoEncodingQuality, readonly [number, number]>> = {
  Auto: [0, 0],
  Uhd2160p: [3840, 2160],
  HD1080p: [1920, 1080],
  HD720p: [1280, 720],
  Wvga: [800, 480],
  Ntsc: [720, 480],
  Pal: [720, 576],
  Vga: [640, 480],
  Qvga: [320, 240],
};
const AUDIO_BITRATES: Readonly<Record<AudioEncodingQuality, number>> = {
  Auto: 0,
  High: 192_000,
  Medium: 128_000,
  Low: 96_000,
};

function videoOf(quality: VideoEncodingQuality): VideoEncodingProperties {
  const [width, height] = VIDEO_SIZES[valueTypeOf(VideoEncodingQuality).convert(quality)];
  return { width, height, bitrate: 0, frameRate: { numerator: 0, denominator: 1 } };
}

/** The format of a recording. The browser chooses the codecs. Set `audio` or `video` to null to leave it out. */
export class MediaEncodingProfile {
  video: VideoEncodingProperties | null;
  audio: AudioEncodingProperties | null = { bitrate: 0 };
  readonly $container: 'mp4' | 'webm';

  private constructor(container: 'mp4' | 'webm', video: VideoEncodingProperties | null) {
    this.$container = container;
    this.video = video;
  }

  static createMp4(quality: VideoEncodingQuality): MediaEncodingProfile {
    return new MediaEncodingProfile('mp4', videoOf(quality));
  }

  static createM4a(quality: AudioEncodingQuality): MediaEncodingProfile {
    const audio = { bitrate: AUDIO_BITRATES[valueTypeOf(AudioEncodingQuality).convert(quality)] };
    return Object.assign(new MediaEncodingProfile('mp4', null), { audio });
  }

  /** Windows has no such profile. It is the one that Firefox can record. */
  static createWebm(quality: VideoEncodingQuality): MediaEncodingProfile {
    return new MediaEncodingProfile('webm', videoOf(quality));
  }
}

export function canRecord(mimeType: string): boolean {
  return 'MediaRecorder' in globalThis && MediaRecorder.isTypeSupported(mimeType);
}
