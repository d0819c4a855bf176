import { lifecycle } from '../../app/lifecycle/lifecycle.js';
import type { CaptureSource } from '../../controls/media/capture-element.js';
import { enumeration } from '../../foundation/enumeration.js';
import { TypedEvent } from '../../foundation/event.js';
import { messageOf } from '../../foundation/guard.js';
import { observable } from '../../foundation/observable.js';
import { createCanvas, type Pen2D } from '../../ui/imaging/pixels.js';
import { type MediaCaptureInitializationSettings, openDevices, stopTracks } from './capture-devices.js';
import type { MediaEncodingProfile } from './encoding.js';
import { Recording } from './recording.js';
import { hiddenPlayer } from './resampled-track.js';

export const CameraStreamState = enumeration('CameraStreamState', 'NotStreaming', 'Streaming', 'Shutdown');
export type CameraStreamState = keyof typeof CameraStreamState;

const refusal = (message: string) => new DOMException(message, 'InvalidStateError');

/** The holding of the devices, which MediaCapture shares with the system's camera. That needs no capability. */
export class CaptureSession implements CaptureSource {
  /** A device was unplugged or taken away, or a recording that ended by itself could not be saved. */
  readonly failed = new TypedEvent<this, { readonly message: string }>();
  readonly cameraStreamStateChanged = new TypedEvent<this, null>();
  readonly #preview = observable<{ state: CameraStreamState }>({ state: 'NotStreaming' });
  /** Ends when the devices, or the wait for them, are given up. */
  #hold: AbortController | undefined;
  #stream: MediaStream | undefined;
  #recording: Recording | undefined;

  /** `Streaming` while the preview runs, and `Shutdown` once the devices have been let go. */
  get cameraStreamState(): CameraStreamState {
    return this.#preview.state;
  }

  /** The devices that are in use, or null. */
  get mediaCaptureSettings(): Readonly<MediaCaptureInitializationSettings> | null {
    if (!this.#stream) return null;
    const [[video], [audio]] = [this.#stream.getVideoTracks(), this.#stream.getAudioTracks()];
    return {
      streamingCaptureMode: video ? (audio ? 'AudioAndVideo' : 'Video') : 'Audio',
      videoDeviceId: video?.getSettings().deviceId ?? '',
      audioDeviceId: audio?.getSettings().deviceId ?? '',
    };
  }

  get $preview(): MediaStream | null {
    return (this.#preview.state === 'Streaming' && this.#stream) || null;
  }

  /** Shows the camera in each CaptureElement whose `source` this is. */
  startPreviewAsync(): Promise<void> {
    return this.#whenOpen('video', () => this.#setState('Streaming'));
  }

  stopPreviewAsync(): Promise<void> {
    if (this.cameraStreamState === 'Streaming') this.#setState('NotStreaming');
    return Promise.resolve();
  }

  pauseRecordAsync(): Promise<void> {
    return this.#whenOpen('any', () => this.#running.pause());
  }

  resumeRecordAsync(): Promise<void> {
    return this.#whenOpen('any', () => this.#running.resume());
  }

  /** Resolves when the latest recording has been saved, whatever stopped it. If that fails, call it again. */
  async stopRecordAsync(): Promise<void> {
    if (!this.#recording) throw refusal('No recording has been started.');
    await this.#recording.finish();
  }

  close(): void {
    if (!this.#hold) return;
    void this.#saveRecording();
    this.#hold.abort();
    if (this.#stream) stopTracks(this.#stream);
    this.#hold = this.#stream = undefined;
    this.#setState('Shutdown');
  }

  async $open(settings: MediaCaptureInitializationSettings): Promise<void> {
    if (this.#hold) throw refusal('This MediaCapture has been initialized already. Close it first.');
    if (lifecycle.isSuspended) throw refusal('A suspended app cannot capture.');
    const { signal } = (this.#hold = new AbortController());
    this.#followLifecycle(signal);
    const stream = await openDevices(settings).catch((error: unknown) => {
      if (!signal.aborted) this.close();
      throw error;
    });
    if (signal.aborted) {
      stopTracks(stream);
      throw new DOMException(
        'The MediaCapture was closed, or the app suspended, as it started.',
        'AbortError',
      );
    }
    this.#stream = stream;
    for (const track of stream.getTracks()) {
      const device = track.kind === 'video' ? 'camera' : 'microphone';
      const lose = () => this.#fail(`The ${device} has been unplugged, or may no longer be used.`);
      track.addEventListener('ended', lose, { signal });
    }
    this.#setState('NotStreaming');
  }

  $grabFrame(): Promise<Pen2D> {
    return this.#whenOpen('video', async (stream, signal) => {
      const video = hiddenPlayer(stream);
      // That rejects `play`, which would otherwise wait for ever for a picture.
      const letGo = () => (video.srcObject = null);
      signal.addEventListener('abort', letGo);
      try {
        await video.play();
        const frame = createCanvas(video.videoWidth, video.videoHeight);
        frame.drawImage(video, 0, 0);
        return frame;
      } finally {
        signal.removeEventListener('abort', letGo);
        letGo();
      }
    });
  }

  $record(profile: MediaEncodingProfile, save: (content: Blob) => Promise<unknown>): Promise<void> {
    return this.#whenOpen('any', (stream) => {
      if (this.#recording?.isRunning) throw refusal('A recording is under way. Stop it first.');
      this.#recording = new Recording(stream, profile, save);
      return this.#recording.begun((message) => this.#fail(message));
    });
  }

  get #running(): Recording {
    if (!this.#recording?.isRunning) throw refusal('No recording is under way.');
    return this.#recording;
  }

  async #whenOpen<T>(
    need: 'video' | 'any',
    act: (stream: MediaStream, signal: AbortSignal) => T | Promise<T>,
  ): Promise<T> {
    if (!this.#stream || !this.#hold)
      throw refusal(
        'This MediaCapture holds no device. Call initializeAsync, also after the app has resumed.',
      );
    if (need === 'video' && this.#stream.getVideoTracks().length === 0)
      throw refusal('This MediaCapture was initialized for audio alone.');
    return act(this.#stream, this.#hold.signal);
  }

  /** The app's own Suspending handlers still have the devices. */
  #followLifecycle(signal: AbortSignal): void {
    lifecycle.listen();
    const stops = [
      lifecycle.suspending.add((_, { suspendingOperation }) => {
        const deferral = suspendingOperation.getDeferral();
        void this.#saveRecording().then(() => deferral.complete());
      }),
      lifecycle.suspended.add(() => this.close()),
    ];
    for (const stop of stops) signal.addEventListener('abort', stop);
  }

  async #saveRecording(): Promise<void> {
    try {
      await this.#recording?.finish();
    } catch (error) {
      this.failed.invoke(this, { message: `The recording could not be saved. ${messageOf(error)}` });
    }
  }

  #fail(message: string): void {
    this.close();
    this.failed.invoke(this, { message });
  }

  #setState(state: CameraStreamState): void {
    if (state === this.#preview.state) return;
    this.#preview.state = state;
    this.cameraStreamStateChanged.invoke(this, null);
  }
}
