import { deviceFamily } from '../../app/view/device.js';

const isPhone = () => deviceFamily() === 'mobile';
const hasWebCrypto = () => Boolean(globalThis.crypto?.subtle);
const hasDatabase = () => Boolean(globalThis.indexedDB);

/** What Xamlet has that not every browser or device can do, as `Type` or `Type.member`. */
const NEEDS: Readonly<Record<string, () => boolean>> = {
  // Windows has these two on phones alone, and apps ask for them to learn that they are on one.
  HardwareButtons: isPhone,
  StatusBar: isPhone,
  'ApplicationView.tryEnterFullScreenMode': () => Boolean(globalThis.document?.fullscreenEnabled),
  AsymmetricKeyAlgorithmProvider: hasWebCrypto,
  BackgroundDownloader: hasDatabase,
  BackgroundUploader: hasDatabase,
  DigitalGoodsProvider: () => 'getDigitalGoodsService' in globalThis,
  DisplayInformation: () => Boolean(globalThis.screen?.orientation),
  KnownFolders: hasDatabase,
  PasswordVault: () => hasWebCrypto() && hasDatabase(),
  PushNotificationChannelManager: () => 'PushManager' in globalThis,
  'StorageFile.getThumbnailAsync': () => 'OffscreenCanvas' in globalThis,
  'StoreContext.reportConsumableFulfillmentAsync': hasDatabase,
};

export function worksHere(name: string): boolean {
  return Object.entries(NEEDS).every(
    ([needy, isMet]) => needy.toLowerCase() !== name.toLowerCase() || isMet(),
  );
}
