import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { declareCapabilities } from '../../foundation/capabilities.js';
import { PhotoSettings, requestOf, VideoSettings } from './capture-ui/capture-settings.js';
import { largestCrop, movedCrop, resizedCrop } from './capture-ui/crop.js';
import { MediaCapture } from './media-capture.js';

it('keeps a crop inside the photo and in its shape, however it is dragged', () => {
  const side = fc.integer({ min: 10, max: 4000 });
  const [distance, sign] = [fc.integer({ min: -5000, max: 5000 }), fc.constantFrom(-1, 1)];
  const drag = fc.tuple(fc.record({ x: distance, y: distance }), fc.option(fc.record({ x: sign, y: sign })));
  const ratios = fc.constantFrom(0, 1, 16 / 9, 0.2);
  fc.assert(
    fc.property(fc.record({ width: side, height: side }), ratios, fc.array(drag), (photo, ratio, drags) => {
      const { x, y, width, height } = drags.reduce(
        (crop, [by, corner]) =>
          corner ? resizedCrop(crop, corner, by, photo, ratio) : movedCrop(crop, by, photo),
        largestCrop(photo, ratio),
      );
      expect(Math.min(x, y, photo.width - x - width, photo.height - y - height)).toBeGreaterThan(-1e-6);
      expect(Math.min(width, height)).toBeGreaterThan(0);
      if (ratio) expect(width / height).toBeCloseTo(ratio);
    }),
  );
});

const size = (width, height) => ({ width, height });

it.each([
  [{ croppedAspectRatio: size(4, 3), croppedSizeInPixels: size(4, 3) }, 'but not both'],
  [{ croppedAspectRatio: size(4, 3), allowCropping: false }, 'needs allowCropping'],
  [{ croppedAspectRatio: size(4, 0) }, '4 by 0 is no aspect ratio'],
  [{ croppedSizeInPixels: size(1.5, 2) }, 'whole numbers above 0'],
  [{ format: 'JpegXR' }, 'Write one of Jpeg, Png'],
])('refuses the photo settings %j', (settings, message) => {
  const photo = Object.assign(new PhotoSettings(), settings);
  expect(() => requestOf('Photo', photo, new VideoSettings())).toThrow(message);
});

it('needs the capability of each device that it captures from, and a secure page', async () => {
  declareCapabilities(['webcam']);
  onTestFinished(() => declareCapabilities(undefined));
  const start = (streamingCaptureMode) => new MediaCapture().initializeAsync({ streamingCaptureMode });
  await expect(start('AudioAndVideo')).rejects.toThrow('<DeviceCapability Name="microphone"/>');
  await expect(start('Video')).rejects.toThrow('only if it is served by HTTPS');
});
