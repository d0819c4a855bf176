import { deviceFamily } from '../../app/view/device.js';
import { canScan } from '../devices/bluetooth/radio.js';
import { mediaDevices } from '../devices/device-information.js';
import { type Quantity, sourceOf } from '../devices/sensors/sensor-source.js';
import { devicesPort } from '../devices/shell-port.js';
import { canRecord } from '../media/encoding.js';

const isPhone = () => deviceFamily() === 'mobile';
const hasWebCrypto = () => Boolean(globalThis.crypto?.subtle);
const hasDatabase = () => Boolean(globalThis.indexedDB);
const canCapture = () => Boolean(mediaDevices());
const canSense = (quantity: Quantity) => () => Boolean(sourceOf(quantity));

/** What Xamlet has that not every browser or device can do, as `Type` or `Type.member`. */
const NEEDS: Readonly<Record<string, () => boolean>> = {
  // Windows has these two on phones alone, and apps ask for them to learn that they are on one.
  HardwareButtons: isPhone,
  StatusBar: isPhone,
  'ApplicationView.tryEnterFullScreenMode': () => Boolean(globalThis.document?.fullscreenEnabled),
  Accelerometer: canSense('acceleration'),
  AsymmetricKeyAlgorithmProvider: hasWebCrypto,
  BackgroundDownloader: hasDatabase,
  BackgroundUploader: hasDatabase,
  BluetoothLEAdvertisementPublisher: () => Boolean(devicesPort.radio),
  BluetoothLEAdvertisementWatcher: () => Boolean(devicesPort.radio) || canScan(),
  CameraCaptureUI: canCapture,
  Compass: canSense('attitude'),
  DeviceInformation: canCapture,
  DigitalGoodsProvider: () => 'getDigitalGoodsService' in globalThis,
  DisplayInformation: () => Boolean(globalThis.screen?.orientation),
  Geolocator: () => Boolean(devicesPort.location ?? globalThis.navigator?.geolocation),
  Gyrometer: canSense('angularVelocity'),
  Inclinometer: canSense('attitude'),
  KnownFolders: hasDatabase,
  LightSensor: canSense('illuminance'),
  MediaCapture: canCapture,
  'MediaEncodingProfile.createM4a': () => canRecord('audio/mp4'),
  'MediaEncodingProfile.createMp4': () => canRecord('video/mp4'),
  'MediaEncodingProfile.createWebm': () => canRecord('video/webm'),
  OrientationSensor: canSense('attitude'),
  PasswordVault: () => hasWebCrypto() && hasDatabase(),
  PushNotificationChannelManager: () => 'PushManager' in globalThis,
  SimpleOrientationSensor: canSense('acceleration'),
  'StorageFile.getThumbnailAsync': () => 'OffscreenCanvas' in globalThis,
  SystemMediaTransportControls: () => Boolean(globalThis.navigator?.mediaSession),
  'StoreContext.reportConsumableFulfillmentAsync': hasDatabase,
};

export function worksHere(name: string): boolean {
  return Object.entries(NEEDS).every(
    ([needy, isMet]) => needy.toLowerCase() !== name.toLowerCase() || isMet(),
  );
}
