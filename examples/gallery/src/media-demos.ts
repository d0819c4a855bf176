import { BitmapImage, type MediaElement } from 'xamlet';
import { DeviceInformation } from 'xamlet/devices';
import {
  CameraCaptureUI,
  type CameraCaptureUIMode,
  ImageEncodingProperties,
  MediaCapture,
  MediaEncodingProfile,
  SystemMediaTransportControls,
} from 'xamlet/media';
import { ApplicationData, type StorageFile } from 'xamlet/storage';
import { HardwareDemo } from './demo';

const createFile = (name: string) =>
  ApplicationData.current.temporaryFolder.createFileAsync(name, 'ReplaceExisting');

export class CameraDemo extends HardwareDemo {
  readonly capture = new MediaCapture();
  cameras: DeviceInformation[] = [];
  photo: BitmapImage | null = null;
  film: string | null = null;
  isRecording = false;
  private recorded: StorageFile | undefined;

  readonly start = this.attempt(async (camera: DeviceInformation | null) => {
    this.release();
    this.hold(() => this.capture.close());
    await this.capture.initializeAsync({ streamingCaptureMode: 'Video', videoDeviceId: camera?.id ?? '' });
    await this.capture.startPreviewAsync();
    if (!camera) this.cameras = await DeviceInformation.findAllAsync('VideoCapture');
    this.status = '';
  });

  readonly takePhoto = this.attempt(async () => {
    const file = await createFile('Photo.jpg');
    await this.capture.capturePhotoToStorageFileAsync(ImageEncodingProperties.createJpeg(), file);
    await this.show(file);
  });

  readonly record = this.attempt(async () => {
    const file = this.recorded;
    this.isRecording = false;
    this.recorded = undefined;
    if (file) return this.capture.stopRecordAsync().then(() => this.show(file));
    const next = await createFile('Film.webm');
    await this.capture.startRecordToStorageFileAsync(MediaEncodingProfile.createWebm('Vga'), next);
    this.recorded = next;
    this.isRecording = true;
  });

  readonly ask = this.attempt(async (mode: CameraCaptureUIMode) => {
    const dialog = new CameraCaptureUI();
    dialog.photoSettings.croppedSizeInPixels = { width: 200, height: 200 };
    dialog.videoSettings.maxDurationInSeconds = 10;
    const file = await dialog.captureFileAsync(mode);
    if (file) await this.show(file);
    else this.status = 'Cancelled';
  });

  get recordLabel() {
    return this.isRecording ? 'Stop' : 'Record';
  }

  get hasFilm() {
    return this.film !== null;
  }

  private async show(file: StorageFile) {
    const content = await file.toFileAsync();
    if (this.film) URL.revokeObjectURL(this.film);
    this.film = file.contentType.startsWith('video') ? URL.createObjectURL(content) : null;
    this.photo = this.film ? null : new BitmapImage();
    await this.photo?.setSourceAsync(content);
    this.status = `${file.name}, ${Math.ceil(content.size / 1024)} KB`;
  }
}

const NOTES = [
  ['A', 220],
  ['C sharp', 277],
  ['E', 330],
] as const;

/** A WAV file of a quiet note. It lasts ten seconds, as a browser shows no controls for a short sound. */
function toneOf(hertz: number) {
  const rate = 8000;
  const samples = Uint8Array.from(
    { length: 10 * rate },
    (_, at) => 128 + 12 * Math.sin((2 * Math.PI * hertz * at) / rate),
  );
  const words = (...numbers: number[]) => new Uint32Array(numbers);
  const format = ['WAVEfmt ', words(16, 0x10001, rate, rate, 0x80001)];
  return new Blob(['RIFF', words(samples.length + 36), ...format, 'data', words(samples.length), samples]);
}

export class MediaControlsDemo extends HardwareDemo {
  private note = 0;

  readonly play = this.attempt((player: MediaElement) => {
    const controls = SystemMediaTransportControls.getForCurrentView();
    const buttons = { isPlayEnabled: true, isPauseEnabled: true, isNextEnabled: true };
    const playNext = () => {
      const [title, hertz] = NOTES[this.note++ % NOTES.length];
      if (player.source) URL.revokeObjectURL(player.source);
      player.source = URL.createObjectURL(toneOf(hertz));
      Object.assign(controls.displayUpdater.musicProperties, { title, artist: 'Xamlet gallery' });
      controls.displayUpdater.update();
      this.status = `Playing ${title}`;
    };
    this.release();
    this.hold(() => (controls.isEnabled = false));
    this.follow(player.currentStateChanged, () => {
      controls.playbackStatus = player.currentState === 'Playing' ? 'Playing' : 'Paused';
    });
    this.follow(controls.buttonPressed, ({ button }) => {
      if (button === 'Next') playNext();
      else player[button === 'Play' ? 'play' : 'pause']();
    });
    Object.assign(controls, { isEnabled: true, ...buttons });
    playNext();
  });
}
