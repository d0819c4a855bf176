/** `xamlet/media`: the camera and the microphone, and the system's media controls. */
export {
  MediaCaptureInitializationSettings,
  StreamingCaptureMode,
} from './platform/media/capture-devices.js';
export { CameraStreamState } from './platform/media/capture-session.js';
export { CameraCaptureUI } from './platform/media/capture-ui/camera-capture-ui.js';
export {
  CameraCaptureUIMaxPhotoResolution,
  CameraCaptureUIMaxVideoResolution,
  CameraCaptureUIMode,
  CameraCaptureUIPhotoFormat,
} from './platform/media/capture-ui/capture-settings.js';
export {
  type AudioEncodingProperties,
  AudioEncodingQuality,
  ImageEncodingProperties,
  MediaEncodingProfile,
  type VideoEncodingProperties,
  VideoEncodingQuality,
} from './platform/media/encoding.js';
export { MediaCapture } from './platform/media/media-capture.js';
export {
  MediaPlaybackStatus,
  MediaPlaybackType,
  SystemMediaTransportControls,
  SystemMediaTransportControlsButton,
  type SystemMediaTransportControlsDisplayUpdater,
  SystemMediaTransportControlsTimelineProperties,
} from './platform/media/system-media-controls.js';
