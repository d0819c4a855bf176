import { LocalMapTileDataSource, type MapTileUriRequestedEventArgs, observable } from 'xamlet';
import {
  Accelerometer,
  BluetoothLEAdvertisementPublisher,
  BluetoothLEAdvertisementWatcher,
  BluetoothLEManufacturerData,
  Compass,
  DeviceInformation,
  Geolocator,
  Geopath,
  Geopoint,
  Gyrometer,
  Inclinometer,
  LightSensor,
  OrientationSensor,
  SimpleOrientationSensor,
} from 'xamlet/devices';
import { HardwareDemo } from './demo';

const figures = (unit: string, ...numbers: number[]) =>
  `${numbers.map((it) => it.toFixed(2)).join(', ')} ${unit}`;

class Readout {
  text = 'Not started';

  constructor(readonly name: string) {
    observable(this);
  }
}

export class SensorsDemo extends HardwareDemo {
  readonly readouts: Readout[] = [];
  readonly start = this.attempt(() => {
    this.release();
    return Promise.all(this.starts.map((start) => start()));
  });
  private shakes = 0;

  private readonly starts = [
    this.readout('Accelerometer', Accelerometer, (sensor, show) => {
      this.follow(sensor.shaken, () => (this.status = `Shakes: ${++this.shakes}`));
      this.follow(sensor.readingChanged, ({ reading: it }) =>
        show(figures('g', it.accelerationX, it.accelerationY, it.accelerationZ)),
      );
    }),
    this.readout('Gyrometer', Gyrometer, (sensor, show) =>
      this.follow(sensor.readingChanged, ({ reading: it }) =>
        show(figures('°/s', it.angularVelocityX, it.angularVelocityY, it.angularVelocityZ)),
      ),
    ),
    this.readout('Inclinometer', Inclinometer, (sensor, show) =>
      this.follow(sensor.readingChanged, ({ reading: it }) =>
        show(figures('°', it.pitchDegrees, it.rollDegrees, it.yawDegrees)),
      ),
    ),
    this.readout('Compass', Compass, (sensor, show) =>
      this.follow(sensor.readingChanged, ({ reading }) => show(figures('°', reading.headingMagneticNorth))),
    ),
    this.readout('Orientation', OrientationSensor, (sensor, show) =>
      this.follow(sensor.readingChanged, ({ reading: { quaternion: it } }) =>
        show(figures('', it.w, it.x, it.y, it.z)),
      ),
    ),
    this.readout('Side up', SimpleOrientationSensor, (sensor, show) =>
      this.follow(sensor.orientationChanged, ({ orientation }) => show(orientation)),
    ),
    this.readout('Light', LightSensor, (sensor, show) =>
      this.follow(sensor.readingChanged, ({ reading }) => show(figures('lux', reading.illuminanceInLux))),
    ),
  ];

  /** Adds a row, and gives the function that starts its sensor. */
  private readout<Sensor>(
    name: string,
    kind: { new (): Sensor; getDefaultAsync(): Promise<NoInfer<Sensor> | null> },
    listen: (sensor: Sensor, show: (text: string) => void) => void,
  ) {
    const readout = new Readout(name);
    this.readouts.push(readout);
    return async () => {
      const sensor = await kind.getDefaultAsync();
      readout.text = sensor ? 'Waiting' : 'This device has none';
      if (sensor) listen(sensor, (text) => (readout.text = text));
    };
  }
}

/** The gallery asks no server for tiles, so each is a square with the latitude and longitude of its corner. */
function drawTile({ x, y, zoomLevel, request }: MapTileUriRequestedEventArgs) {
  const count = 2 ** zoomLevel;
  const latitude = (Math.atan(Math.sinh(Math.PI * (1 - (2 * y) / count))) * 180) / Math.PI;
  const corner = [latitude, (360 * x) / count - 180]
    .map((degrees) => degrees.toFixed(zoomLevel / 3))
    .join('°, ');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 256 256">
    <path d="M0 0h256v256H0z" fill="${(x + y) % 2 ? '#cfe5cb' : '#c4dcec'}"/>
    <text x="6" y="18" font-family="sans-serif" font-size="12">${corner}°</text></svg>`;
  request.uri = `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

const PARIS = { latitude: 48.857, longitude: 2.352 };
const BRUSSELS = { latitude: 50.847, longitude: 4.357 };
const LONDON = { latitude: 51.507, longitude: -0.128 };

export class MapDemo extends HardwareDemo {
  readonly tiles = new LocalMapTileDataSource();
  readonly middle = new Geopoint({ latitude: 50.2, longitude: 2 });
  readonly paris = new Geopoint(PARIS);
  readonly london = new Geopoint(LONDON);
  readonly route = new Geopath([LONDON, BRUSSELS, PARIS]);
  here: Geopoint | null = null;

  readonly track = this.attempt(() => {
    this.release();
    const locator = Object.assign(new Geolocator(), { movementThreshold: 10 });
    this.follow(locator.statusChanged, ({ status }) => (this.status = status));
    this.follow(locator.positionChanged, ({ position: { coordinate } }) => {
      const { point, latitude, longitude, accuracy } = coordinate;
      this.here = point;
      this.status = `${latitude.toFixed(4)}, ${longitude.toFixed(4)}, to within ${Math.round(accuracy)} m`;
    });
  });

  constructor() {
    super();
    this.tiles.uriRequested.add((_, args) => drawTile(args));
  }
}

export class DeviceListDemo extends HardwareDemo {
  devices: DeviceInformation[] = [];

  readonly find = this.attempt(async () => {
    this.devices = await DeviceInformation.findAllAsync();
    this.status = `Devices found: ${this.devices.length}`;
  });
}

const COMPANY = 0xfffe;

export class BluetoothDemo extends HardwareDemo {
  publishing = '';

  readonly watch = this.attempt(() => {
    const watcher = new BluetoothLEAdvertisementWatcher();
    watcher.advertisementFilter.advertisement.manufacturerData.push(new BluetoothLEManufacturerData(COMPANY));
    this.follow(watcher.stopped, ({ error }) => (this.status = `Stopped: ${error}`));
    this.follow(watcher.received, ({ advertisement, rawSignalStrengthInDBm: strength }) => {
      const [{ data }] = advertisement.getManufacturerDataByCompanyId(COMPANY);
      this.status = `Heard ${data.join(', ')} at ${strength} dBm`;
    });
    this.hold(() => watcher.stop());
    watcher.start();
    this.status = 'Watching';
  });

  readonly publish = this.attempt((text: string) => {
    const publisher = new BluetoothLEAdvertisementPublisher();
    const data = new TextEncoder().encode(text);
    publisher.advertisement.manufacturerData.push(new BluetoothLEManufacturerData(COMPANY, data));
    this.follow(publisher.statusChanged, ({ status, error }) => {
      this.publishing = error === 'Success' ? status : `${status}: ${error}`;
    });
    this.hold(() => publisher.stop());
    publisher.start();
  });

  readonly stop = this.attempt(() => {
    this.release();
    this.status = this.publishing = '';
  });
}
