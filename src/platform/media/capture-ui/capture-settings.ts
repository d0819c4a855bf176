import { enumeration } from '../../../foundation/enumeration.js';
import { NO_SIZE, type Size } from '../../../foundation/geometry.js';
import { valueTypeOf } from '../../../properties/value-type.js';
import { checkPixelSize } from '../../../ui/imaging/pixels.js';
import { checkAmount } from '../../devices/report-timer.js';
import type { VideoEncodingQuality } from '../encoding.js';

export const CameraCaptureUIMode = enumeration('CameraCaptureUIMode', 'PhotoOrVideo', 'Photo', 'Video');
export type CameraCaptureUIMode = keyof typeof CameraCaptureUIMode;

export const CameraCaptureUIPhotoFormat = enumeration('CameraCaptureUIPhotoFormat', 'Jpeg', 'Png');
export type CameraCaptureUIPhotoFormat = keyof typeof CameraCaptureUIPhotoFormat;

export const CameraCaptureUIMaxPhotoResolution = enumeration(
  'CameraCaptureUIMaxPhotoResolution',
  ...(['HighestAvailable', 'VerySmallQvga', 'SmallVga', 'MediumXga', 'Large3M', 'VeryLarge5M'] as const),
);
export type CameraCaptureUIMaxPhotoResolution = keyof typeof CameraCaptureUIMaxPhotoResolution;

export const CameraCaptureUIMaxVideoResolution = enumeration(
  'CameraCaptureUIMaxVideoResolution',
  ...(['HighestAvailable', 'LowDefinition', 'StandardDefinition', 'HighDefinition'] as const),
);
export type CameraCaptureUIMaxVideoResolution = keyof typeof CameraCaptureUIMaxVideoResolution;

export class PhotoSettings {
  format: CameraCaptureUIPhotoFormat = 'Jpeg';
  maxResolution: CameraCaptureUIMaxPhotoResolution = 'HighestAvailable';
  allowCropping = true;
  /** The shape that the user must crop to. Empty leaves it free. */
  croppedAspectRatio: Size = NO_SIZE;
  /** As that, and the result is scaled to exactly this size. */
  croppedSizeInPixels: Size = NO_SIZE;
}

export class VideoSettings {
  maxResolution: CameraCaptureUIMaxVideoResolution = 'HighestAvailable';
  /** 0 is no limit. */
  maxDurationInSeconds = 0;
}

const MOST_PIXELS: Readonly<Record<CameraCaptureUIMaxPhotoResolution, number>> = {
  HighestAvailable: Infinity,
  VerySmallQvga: 320 * 240,
  SmallVga: 640 * 480,
  MediumXga: 1024 * 768,
  Large3M: 3_000_000,
  VeryLarge5M: 5_000_000,
};

const QUALITIES: Readonly<Record<CameraCaptureUIMaxVideoResolution, VideoEncodingQuality>> = {
  HighestAvailable: 'Auto',
  LowDefinition: 'Qvga',
  StandardDefinition: 'Vga',
  HighDefinition: 'HD720p',
};

/** The settings, checked, as the dialog needs them. */
export interface CaptureRequest {
  readonly mode: CameraCaptureUIMode;
  readonly format: CameraCaptureUIPhotoFormat;
  readonly mostPixels: number;
  readonly canCrop: boolean;
  /** Width over height, or 0 for any. */
  readonly ratio: number;
  readonly exactSize: Size | undefined;
  readonly quality: VideoEncodingQuality;
  /** In milliseconds, or 0. */
  readonly longest: number;
}

const ifSet = (size: Size) => (size.width || size.height ? size : undefined);

export function requestOf(
  mode: CameraCaptureUIMode,
  photo: PhotoSettings,
  video: VideoSettings,
): CaptureRequest {
  const [exactSize, aspect] = [ifSet(photo.croppedSizeInPixels), ifSet(photo.croppedAspectRatio)];
  const shape = exactSize ?? aspect;
  if (exactSize && aspect)
    throw new TypeError('Set croppedSizeInPixels or croppedAspectRatio, but not both.');
  if (shape && !photo.allowCropping) throw new TypeError('A cropped size or shape needs allowCropping.');
  if (exactSize) checkPixelSize(exactSize.width, exactSize.height);
  if (aspect && ![aspect.width, aspect.height].every((side) => side > 0 && side < Infinity))
    throw new RangeError(`${aspect.width} by ${aspect.height} is no aspect ratio.`);
  return {
    mode: valueTypeOf(CameraCaptureUIMode).convert(mode),
    format: valueTypeOf(CameraCaptureUIPhotoFormat).convert(photo.format),
    mostPixels: MOST_PIXELS[valueTypeOf(CameraCaptureUIMaxPhotoResolution).convert(photo.maxResolution)],
    canCrop: photo.allowCropping,
    ratio: shape ? shape.width / shape.height : 0,
    exactSize,
    quality: QUALITIES[valueTypeOf(CameraCaptureUIMaxVideoResolution).convert(video.maxResolution)],
    longest: checkAmount(video.maxDurationInSeconds, 'The longest duration') * 1000,
  };
}
