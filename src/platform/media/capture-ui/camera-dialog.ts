/** What CameraCaptureUI shows. Import it only with `import()`. */
import { lifecycle } from '../../../app/lifecycle/lifecycle.js';
import type { Button } from '../../../controls/button/button.js';
import { ContentDialog } from '../../../controls/content-dialog/content-dialog.js';
import { MediaElement } from '../../../controls/media/media-element.js';
import { messageOf } from '../../../foundation/guard.js';
import { builtInLabel } from '../../../foundation/localized.js';
import { clamp } from '../../../foundation/numbers.js';
import { observable } from '../../../foundation/observable.js';
import { leaseUrl } from '../../../foundation/uri.js';
import type { FrameworkElement } from '../../../ui/tree/framework-element.js';
import { DeviceInformation } from '../../devices/device-information.js';
import { CaptureSession } from '../capture-session.js';
import { canRecord, MediaEncodingProfile } from '../encoding.js';
import CameraDialogView from './camera-dialog.view.js';
import type { CaptureRequest } from './capture-settings.js';
import { croppedPhoto } from './cropped-photo.js';
import { Cropper } from './cropper.js';

/** The stage, and what a dialog takes around it. */
const STAGE = { width: 498, height: 320, beside: 50, aboveAndBelow: 260, least: 120 };

class CameraState {
  step: 'starting' | 'aiming' | 'recording' | 'reviewing' | 'failed' = 'starting';
  cameras: readonly DeviceInformation[] = [];
  review: FrameworkElement | null = null;
  problem = '';
}

class CameraDialog extends CameraDialogView {
  declare readonly ui: Record<'Stage', FrameworkElement> & Record<'Shutter' | 'Record' | 'Retake', Button>;
  readonly camera = new CaptureSession();
  readonly state = observable(new CameraState());
  readonly #request: CaptureRequest;
  readonly #dialog: ContentDialog = Object.assign(new ContentDialog(), {
    $isSystem: true,
    title: builtInLabel('Camera'),
    primaryButtonText: builtInLabel('Done'),
    closeButtonText: builtInLabel('Cancel'),
    isPrimaryButtonEnabled: false,
  });
  /** Makes the file of what is being reviewed. */
  #result: (() => File | Promise<File>) | undefined;
  #cameraId = '';
  #timeLimit: ReturnType<typeof setTimeout> | undefined;
  #isOver = false;

  constructor(request: CaptureRequest) {
    super();
    this.#request = request;
    this.camera.failed.add((_, { message }) => this.#result ?? this.#fail(message));
  }

  get canTakePhoto(): boolean {
    return this.state.step === 'aiming' && this.#request.mode !== 'Video';
  }

  get canRecord(): boolean {
    return (
      this.state.step === 'recording' || (this.state.step === 'aiming' && this.#request.mode !== 'Photo')
    );
  }

  get recordLabel(): string {
    return builtInLabel(this.state.step === 'recording' ? 'Stop' : 'Record');
  }

  get canSwitch(): boolean {
    return this.state.step === 'aiming' && this.state.cameras.length > 1;
  }

  get canRetake(): boolean {
    return this.state.step === 'reviewing' || this.state.step === 'failed';
  }

  async ask(): Promise<File | undefined> {
    const fit = () => {
      this.ui.Stage.width = clamp(innerWidth - STAGE.beside, STAGE.least, STAGE.width);
      this.ui.Stage.height = clamp(innerHeight - STAGE.aboveAndBelow, STAGE.least, STAGE.height);
    };
    fit();
    addEventListener('resize', fit);
    const stopResuming = lifecycle.resuming.add(() => void (this.#result ?? this.retake()));
    this.#dialog.content = this;
    void this.retake();
    try {
      return (await this.#dialog.showAsync()) === 'Primary' ? await this.#result?.() : undefined;
    } finally {
      this.#isOver = true;
      removeEventListener('resize', fit);
      stopResuming();
      clearTimeout(this.#timeLimit);
      this.camera.close();
    }
  }

  retake(): Promise<void> {
    return this.#attempt(async () => {
      this.camera.close();
      this.#show('starting');
      await this.#openCamera();
      await this.camera.startPreviewAsync();
      this.state.cameras = await DeviceInformation.findAllAsync('VideoCapture');
      this.#show('aiming', this.#request.mode === 'Video' ? this.ui.Record : this.ui.Shutter);
    });
  }

  switchCamera(): Promise<void> {
    const { cameras } = this.state;
    const index = cameras.findIndex(({ id }) => id === this.camera.mediaCaptureSettings?.videoDeviceId);
    this.#cameraId = cameras[(index + 1) % cameras.length]?.id ?? '';
    return this.retake();
  }

  takePhoto(): Promise<void> {
    return this.#attempt(async () => {
      const frame = await this.camera.$grabFrame();
      const cropper = new Cropper(frame, this.#request);
      this.#review(cropper, () => croppedPhoto(frame, cropper.crop, this.#request));
    });
  }

  toggleRecording(): Promise<void> {
    return this.#attempt(async () => {
      clearTimeout(this.#timeLimit);
      if (this.state.step === 'recording') return this.camera.stopRecordAsync();
      const { quality, longest } = this.#request;
      const profile = MediaEncodingProfile[canRecord('video/mp4') ? 'createMp4' : 'createWebm'](quality);
      const type = profile.$container;
      this.#show('recording');
      await this.camera.$record(profile, (content) =>
        Promise.resolve(this.#reviewVideo(new File([content], `Video.${type}`, { type: `video/${type}` }))),
      );
      if (longest) this.#timeLimit = setTimeout(() => void this.toggleRecording(), longest);
    });
  }

  /** A video has sound if there is a microphone. */
  async #openCamera(): Promise<void> {
    const microphones =
      this.#request.mode === 'Photo' ? [] : await DeviceInformation.findAllAsync('AudioCapture');
    const streamingCaptureMode = microphones.length > 0 ? 'AudioAndVideo' : 'Video';
    if (!this.#isOver)
      await this.camera.$open({ streamingCaptureMode, videoDeviceId: this.#cameraId, audioDeviceId: '' });
  }

  #reviewVideo(file: File): void {
    if (this.#isOver) return;
    const player = Object.assign(new MediaElement(), { autoPlay: false, areTransportControlsEnabled: true });
    player.source = leaseUrl(file, player);
    this.#review(player, () => file);
  }

  /** The camera is off while the user decides. */
  #review(review: FrameworkElement, result: () => File | Promise<File>): void {
    clearTimeout(this.#timeLimit);
    this.camera.close();
    this.#show('reviewing', this.ui.Retake);
    this.state.review = review;
    this.#result = result;
    this.#dialog.isPrimaryButtonEnabled = true;
  }

  #fail(problem: string): void {
    this.camera.close();
    this.#cameraId = '';
    this.#show('failed', this.ui.Retake);
    this.state.problem = problem;
  }

  #show(step: CameraState['step'], focused?: Button): void {
    Object.assign(this.state, { step, review: null, problem: '' });
    this.#result = undefined;
    this.#dialog.isPrimaryButtonEnabled = false;
    focused?.focus();
  }

  async #attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      // Whatever cut it short has taken the dialog on to another step.
      if ((error as Error).name !== 'AbortError') this.#fail(messageOf(error));
    }
  }
}

/** Gives undefined if the user cancels. */
export function askForCapture(request: CaptureRequest): Promise<File | undefined> {
  return new CameraDialog(request).ask();
}
