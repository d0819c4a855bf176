import { stopTracks } from './capture-devices.js';
import { canRecord, type MediaEncodingProfile } from './encoding.js';
import { resampledTrack } from './resampled-track.js';

/** Browsers move the parts of a long recording from memory to disk, if they get it in parts. */
const PART_MILLISECONDS = 1000;

/** One recording, which starts as it is made. It has tracks of its own, so the preview is not touched. */
export class Recording {
  readonly #recorder: MediaRecorder;
  readonly #content: Promise<Blob>;
  readonly #save: (content: Blob) => Promise<unknown>;
  #saving: Promise<unknown> | undefined;

  constructor(source: MediaStream, profile: MediaEncodingProfile, save: (content: Blob) => Promise<unknown>) {
    const { video, audio } = profile;
    const tracks = source.getTracks().filter(({ kind }) => (kind === 'video' ? video : audio));
    if (tracks.length === 0) throw new TypeError('The profile has nothing that this MediaCapture captures.');
    const mimeType = `${tracks.some(({ kind }) => kind === 'video') ? 'video' : 'audio'}/${profile.$container}`;
    if (!canRecord(mimeType)) {
      const other = profile.$container === 'mp4' ? 'createWebm' : 'createMp4';
      const message = `This browser cannot record ${mimeType}. Try MediaEncodingProfile.${other}.`;
      throw new DOMException(message, 'NotSupportedError');
    }
    const copies = tracks.map((it) =>
      video && it.kind === 'video' ? resampledTrack(it, video) : it.clone(),
    );
    const recorder = (this.#recorder = new MediaRecorder(new MediaStream(copies), {
      mimeType,
      ...(video?.bitrate && { videoBitsPerSecond: video.bitrate }),
      ...(audio?.bitrate && { audioBitsPerSecond: audio.bitrate }),
    }));
    const parts: Blob[] = [];
    recorder.ondataavailable = ({ data }) => parts.push(data);
    this.#save = save;
    this.#content = new Promise((resolve) => (recorder.onstop = () => resolve(new Blob(parts))));
    try {
      recorder.start(PART_MILLISECONDS);
    } catch (error) {
      stopTracks(recorder.stream);
      throw error;
    }
  }

  get isRunning(): boolean {
    return this.#recorder.stream.active;
  }

  /** Resolves once the first of it has been recorded. `failed` hears if the browser gives up. */
  async begun(failed: (message: string) => void): Promise<void> {
    this.#recorder.onerror = ({ error }) => failed(`The recording failed. ${String(error)}`);
    await Promise.race([new Promise((resolve) => (this.#recorder.onstart = resolve)), this.#content]);
  }

  pause(): void {
    this.#recorder.pause();
  }

  resume(): void {
    this.#recorder.resume();
  }

  /** Stops at once, and saves what there is. After a failure, another call tries the saving again. */
  async finish(): Promise<void> {
    this.#recorder.stop();
    stopTracks(this.#recorder.stream);
    try {
      await (this.#saving ??= this.#content.then(this.#save));
    } catch (error) {
      this.#saving = undefined;
      throw error;
    }
  }
}
