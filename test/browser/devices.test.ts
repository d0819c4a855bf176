/** Sensors and location, against Chromium's own overrides. */
import { afterEach, beforeAll, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();
const SENSORS = ['accelerometer', 'gyroscope', 'absolute-orientation', 'ambient-light'];

beforeAll(() =>
  tab.run(async () => {
    window.d = await devices();
    window.stops = [];
    /** Keeps the latest reading of each sensor, with its numbers rounded. */
    window.watch = (...names) =>
      Promise.all(
        names.map(async (name) => {
          const sensor = await d[name].getDefaultAsync();
          const round = (_, value) => (typeof value === 'number' ? Number(value.toFixed(1)) : value);
          const keep = (_, args) => (seen[name] = JSON.parse(JSON.stringify(args.reading ?? args, round)));
          stops.push((sensor.readingChanged ?? sensor.orientationChanged).add(keep));
          window.seen ??= {};
        }),
      );
  }),
);

afterEach(async () => {
  await tab.run(() => (stops.splice(0).forEach((stop) => stop()), delete window.seen));
  for (const type of SENSORS) await tab.send('Emulation.setSensorOverrideEnabled', { enabled: false, type });
  await tab.page.context().clearPermissions();
});

const allow = (...names) => tab.page.context().grantPermissions(names);
const plugIn = (type, available = true) =>
  tab.send('Emulation.setSensorOverrideEnabled', { enabled: true, type, metadata: { available } });
const feed = (type, reading) => tab.send('Emulation.setSensorOverrideReadings', { type, reading });
const seen = () => tab.until(() => seen);

/** Lying on its back, and turned a quarter to the left, so that its top points west. */
const FACING_WEST = { x: 0, y: 0, z: Math.SQRT1_2, w: Math.SQRT1_2 };

it("gives Chromium's readings in Windows' units and signs", async () => {
  await allow('accelerometer', 'gyroscope', 'magnetometer', 'ambient-light-sensor');
  for (const type of SENSORS) await plugIn(type);
  await feed('accelerometer', { xyz: { x: 0, y: 0, z: 9.8 } });
  await feed('gyroscope', { xyz: { x: Math.PI, y: 0, z: -Math.PI / 2 } });
  await feed('absolute-orientation', { quaternion: FACING_WEST });
  await feed('ambient-light', { single: { value: 300 } });
  await tab.run(() => watch('Accelerometer', 'Gyrometer', 'Inclinometer', 'Compass', 'LightSensor'));
  await tab.run(() => watch('OrientationSensor', 'SimpleOrientationSensor'));
  await seen().toMatchObject({
    Accelerometer: { accelerationX: 0, accelerationY: 0, accelerationZ: -1 },
    Gyrometer: { angularVelocityX: 180, angularVelocityY: 0, angularVelocityZ: -90 },
    Inclinometer: { pitchDegrees: 0, rollDegrees: 0, yawDegrees: 90 },
    Compass: { headingMagneticNorth: 270, headingTrueNorth: null },
    OrientationSensor: { quaternion: { z: 0.7, w: 0.7 }, rotationMatrix: { m12: 1, m21: -1, m33: 1 } },
    SimpleOrientationSensor: { orientation: 'Faceup' },
    LightSensor: { illuminanceInLux: 300 },
  });
  await feed('accelerometer', { xyz: { x: 9.8, y: 0, z: 0 } });
  await seen().toMatchObject({
    SimpleOrientationSensor: { orientation: 'Rotated90DegreesCounterclockwise' },
  });
});

it('gives null for a sensor that is missing, and an error for one that is refused', async () => {
  await allow('gyroscope');
  await plugIn('gyroscope', false);
  expect(await tab.run(async () => [await d.Gyrometer.getDefaultAsync(), d.Gyrometer.getDefault()])).toEqual([
    null,
    null,
  ]);
  await tab.page.context().clearPermissions();
  await allow();
  await plugIn('accelerometer');
  expect(await tab.run(() => d.Accelerometer.getDefaultAsync().catch(String))).toMatch(
    /^NotAllowedError: The accelerometer may not be read/,
  );
});

it('falls back to the motion events where there is no Generic Sensor API', async () => {
  await allow('accelerometer', 'gyroscope', 'magnetometer');
  for (const type of SENSORS) await plugIn(type);
  await feed('accelerometer', { xyz: { x: 0, y: 9.8, z: 0 } });
  await feed('gyroscope', { xyz: { x: Math.PI, y: 0, z: -Math.PI / 2 } });
  await feed('absolute-orientation', { quaternion: FACING_WEST });
  await tab.run(async () => {
    for (const name of ['Accelerometer', 'Gyroscope', 'AbsoluteOrientationSensor', 'AmbientLightSensor']) {
      const kept = window[name];
      Reflect.deleteProperty(window, name);
      stops.push(() => (window[name] = kept));
    }
    await watch('Accelerometer', 'Gyrometer', 'Compass');
  });
  await seen().toMatchObject({
    Accelerometer: { accelerationX: 0, accelerationY: -1, accelerationZ: 0 },
    Gyrometer: { angularVelocityX: 180, angularVelocityY: 0, angularVelocityZ: -90 },
    Compass: { headingMagneticNorth: 270 },
  });
  expect(await tab.run(() => d.LightSensor.getDefault())).toBeNull();
});

const moveTo = (latitude) => tab.page.context().setGeolocation({ latitude, longitude: 2, accuracy: 8 });
const track = () =>
  tab.run(() => {
    const locator = Object.assign(new d.Geolocator(), { movementThreshold: 100 });
    stops.push(locator.statusChanged.add((_, { status }) => log.push(status)));
    stops.push(locator.positionChanged.add((_, { position }) => log.push(position.coordinate.latitude)));
  });
const locate = () =>
  tab.run(() =>
    new d.Geolocator()
      .getGeopositionAsync()
      .then(({ coordinate: it }) => [it.point.position, it.accuracy], String),
  );

it('finds the position, and tracks it in steps of the movement threshold', async () => {
  await allow('geolocation');
  await moveTo(48);
  expect(await tab.run(() => d.Geolocator.requestAccessAsync())).toBe('Allowed');
  await track();
  await tab.until(() => log).toEqual(['Initializing', 'Ready', 48]);
  expect(await locate()).toEqual([{ latitude: 48, longitude: 2, altitude: 0 }, 8]);
  // Chromium loses the signal for a moment at each override.
  for (const latitude of [48.0005, 48.001]) await moveTo(latitude);
  await tab.until(() => log.filter(Number)).toEqual([48, 48.001]);
});

it('is disabled while the user refuses the location, and goes on when they allow it', async () => {
  await allow();
  await moveTo(10);
  expect(await tab.run(() => d.Geolocator.requestAccessAsync())).toBe('Denied');
  expect(await locate()).toMatch(/^NotAllowedError: The app may not know the location/);
  await track();
  await tab.until(() => log).toEqual(['Initializing', 'Disabled']);
  await allow('geolocation');
  await tab.until(() => log).toEqual(['Initializing', 'Disabled', 'Ready', 10]);
});
