import { requireCapability } from '../../foundation/capabilities.js';
import { valueTypeOf } from '../../properties/value-type.js';
import { FileIO } from '../storage/files/file-io.js';
import { FileAttributes, type StorageFile } from '../storage/files/storage-items.js';
import type { OutputStream } from '../storage/streams/random-access-stream.js';
import { MediaCaptureInitializationSettings, StreamingCaptureMode } from './capture-devices.js';
import { CaptureSession } from './capture-session.js';
import type { ImageEncodingProperties, MediaEncodingProfile } from './encoding.js';
import { encodePhoto } from './photo.js';

/**
 * The camera and the microphone. It holds them from `initializeAsync` until it is closed or the app is suspended,
 * and saves any recording as it lets them go. It can then be initialized again.
 */
export class MediaCapture extends CaptureSession {
  /** Asks the user, unless they have answered before. Rejects with `NotAllowedError` or `NotFoundError`. */
  async initializeAsync(settings?: Partial<MediaCaptureInitializationSettings>): Promise<void> {
    const all = { ...new MediaCaptureInitializationSettings(), ...settings };
    const mode = valueTypeOf(StreamingCaptureMode).convert(all.streamingCaptureMode);
    if (mode !== 'Audio') requireCapability('webcam');
    if (mode !== 'Video') requireCapability('microphone');
    await this.$open({ ...all, streamingCaptureMode: mode });
  }

  async capturePhotoToStorageFileAsync(type: ImageEncodingProperties, file: StorageFile): Promise<void> {
    await FileIO.writeBufferAsync(file, await encodePhoto(await this.$grabFrame(), type));
  }

  async capturePhotoToStreamAsync(type: ImageEncodingProperties, stream: OutputStream): Promise<void> {
    await writeTo(stream, await encodePhoto(await this.$grabFrame(), type));
  }

  /** The file is written when the recording stops. */
  async startRecordToStorageFileAsync(profile: MediaEncodingProfile, file: StorageFile): Promise<void> {
    if (file.attributes & FileAttributes.ReadOnly)
      throw new DOMException(`"${file.name}" is read-only, so it cannot be recorded to.`, 'NotAllowedError');
    await this.$record(profile, (content) => FileIO.writeBufferAsync(file, content));
  }

  startRecordToStreamAsync(profile: MediaEncodingProfile, stream: OutputStream): Promise<void> {
    return this.$record(profile, (content) => writeTo(stream, content));
  }
}

async function writeTo(stream: OutputStream, content: Blob): Promise<void> {
  await stream.writeAsync(content);
  await stream.flushAsync();
}
