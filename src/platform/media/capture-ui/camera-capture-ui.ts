import { ApplicationData } from '../../storage/application-data.js';
import { FileIO } from '../../storage/files/file-io.js';
import type { StorageFile } from '../../storage/files/storage-items.js';
import { type CameraCaptureUIMode, PhotoSettings, requestOf, VideoSettings } from './capture-settings.js';

/** The system's camera, as a dialog. As on Windows, it needs no capability. */
export class CameraCaptureUI {
  readonly photoSettings = new PhotoSettings();
  readonly videoSettings = new VideoSettings();

  /** Gives a file in the temporary folder, or null if the user cancels. The dialog itself says if there is no camera. */
  async captureFileAsync(mode: CameraCaptureUIMode): Promise<StorageFile | null> {
    const request = requestOf(mode, this.photoSettings, this.videoSettings);
    const { askForCapture } = await import('./camera-dialog.js');
    const captured = await askForCapture(request);
    if (!captured) return null;
    const file = await ApplicationData.current.temporaryFolder.createFileAsync(
      captured.name,
      'GenerateUniqueName',
    );
    await FileIO.writeBufferAsync(file, captured);
    return file;
  }
}
