/** Opens and lets go of the camera and the microphone. */
import { enumeration } from '../../foundation/enumeration.js';
import { messageOf } from '../../foundation/guard.js';
import { mediaDevices } from '../devices/device-information.js';

export const StreamingCaptureMode = enumeration('StreamingCaptureMode', 'AudioAndVideo', 'Audio', 'Video');
export type StreamingCaptureMode = keyof typeof StreamingCaptureMode;

export class MediaCaptureInitializationSettings {
  streamingCaptureMode: StreamingCaptureMode = 'AudioAndVideo';
  /** The `id` of a DeviceInformation. Empty is the default device. */
  videoDeviceId = '';
  audioDeviceId = '';
}

/** Left to itself, a browser asks a camera for 640 by 480. */
const WANTED_SIZE = { width: { ideal: 1920 }, height: { ideal: 1080 } };

export async function openDevices(settings: MediaCaptureInitializationSettings): Promise<MediaStream> {
  const { streamingCaptureMode: mode, videoDeviceId, audioDeviceId } = settings;
  const choose = (id: string) => (id ? { deviceId: { exact: id } } : {});
  const devices = mediaDevices();
  if (!devices)
    throw new DOMException(
      'A page can capture only if it is served by HTTPS or from localhost.',
      'NotSupportedError',
    );
  try {
    return await devices.getUserMedia({
      video: mode !== 'Audio' && { ...WANTED_SIZE, ...choose(videoDeviceId) },
      audio: mode !== 'Video' && choose(audioDeviceId),
    });
  } catch (error) {
    throw explained(error as Error, mode);
  }
}

export function stopTracks(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

function explained(error: Error, mode: StreamingCaptureMode): DOMException {
  const device = { AudioAndVideo: 'camera or microphone', Video: 'camera', Audio: 'microphone' }[mode];
  switch (error.name) {
    case 'NotAllowedError':
      return new DOMException(
        `The app may not use the ${device}. Allow it in the site's settings.`,
        error.name,
      );
    case 'NotFoundError':
      return new DOMException(`No ${device} was found.`, error.name);
    case 'OverconstrainedError':
      return new DOMException(`No ${device} has the id that was given.`, 'NotFoundError');
    default:
      return new DOMException(
        `The ${device} did not start. Another program may be using it. ${messageOf(error)}`,
        'NotReadableError',
      );
  }
}
