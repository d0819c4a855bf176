/** `xamlet/devices`: sensors, location, the list of devices, and Bluetooth advertisements. */
export { type BasicGeoposition, GeoboundingBox, Geopath, Geopoint } from './controls/map/geography.js';
export {
  BluetoothLEAdvertisement,
  BluetoothLEManufacturerData,
} from './platform/devices/bluetooth/advertisement.js';
export {
  BluetoothLEAdvertisementPublisher,
  BluetoothLEAdvertisementPublisherStatus,
  type BluetoothLEAdvertisementPublisherStatusChangedEventArgs,
} from './platform/devices/bluetooth/publisher.js';
export { BluetoothError } from './platform/devices/bluetooth/radio.js';
export {
  BluetoothLEAdvertisementFilter,
  type BluetoothLEAdvertisementReceivedEventArgs,
  BluetoothLEAdvertisementWatcher,
  BluetoothLEAdvertisementWatcherStatus,
  BluetoothSignalStrengthFilter,
} from './platform/devices/bluetooth/watcher.js';
export {
  DeviceClass,
  DeviceInformation,
  type DeviceWatcher,
  DeviceWatcherStatus,
} from './platform/devices/device-information.js';
export {
  type Geocoordinate,
  GeolocationAccessStatus,
  Geolocator,
  type Geoposition,
  PositionAccuracy,
  PositionStatus,
} from './platform/devices/location/geolocator.js';
export { Accelerometer, type AccelerometerReading } from './platform/devices/sensors/accelerometer.js';
export type { SensorQuaternion, SensorRotationMatrix } from './platform/devices/sensors/attitude.js';
export {
  Compass,
  type CompassReading,
  Gyrometer,
  type GyrometerReading,
  Inclinometer,
  type InclinometerReading,
  LightSensor,
  type LightSensorReading,
  OrientationSensor,
  type OrientationSensorReading,
} from './platform/devices/sensors/plain-sensors.js';
export {
  SimpleOrientation,
  SimpleOrientationSensor,
} from './platform/devices/sensors/simple-orientation-sensor.js';
