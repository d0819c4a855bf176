import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { lifecycle } from '../../app/lifecycle/lifecycle.js';
import { declareCapabilities } from '../../foundation/capabilities.js';
import { BluetoothLEManufacturerData } from './bluetooth/advertisement.js';
import { BluetoothLEAdvertisementPublisher } from './bluetooth/publisher.js';
import { BluetoothLEAdvertisementWatcher } from './bluetooth/watcher.js';
import { DeviceInformation } from './device-information.js';
import { Geolocator } from './location/geolocator.js';
import { Accelerometer } from './sensors/accelerometer.js';
import { headingOf, inclinationOf, matrixOf, quaternionOf } from './sensors/attitude.js';
import { SimpleOrientationSensor } from './sensors/simple-orientation-sensor.js';
import { devicesPort } from './shell-port.js';

/** The listeners of the hardware that is on. */
const on = new Set();
const turnOn = (listener) => (on.add(listener), () => on.delete(listener));
let log;

beforeEach(() => {
  log = [];
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  declareCapabilities(undefined);
  for (const part of Object.keys(devicesPort)) devicesPort[part] = undefined;
  expect(on.size).toBe(0);
});

describe('attitude', () => {
  const held = (yawDegrees, pitchDegrees, rollDegrees) =>
    quaternionOf({ yawDegrees, pitchDegrees, rollDegrees });

  it("gives angles in Windows' ranges that make the same rotation", () => {
    const angle = fc.oneof(fc.integer({ min: -360, max: 360 }), fc.constantFrom(-90, 0, 90, 180));
    fc.assert(
      fc.property(angle, angle, angle, (...angles) => {
        const found = inclinationOf(held(...angles));
        const wanted = Object.values(matrixOf(held(...angles))).map((entry) => expect.closeTo(entry, 6));
        expect(Object.values(matrixOf(quaternionOf(found)))).toEqual(wanted);
        expect(Math.abs(found.rollDegrees)).toBeLessThanOrEqual(90);
        expect(found.yawDegrees >= 0 && found.yawDegrees < 360).toBe(true);
      }),
    );
  });

  it('keeps the heading as the device is rolled, or lifted upright', () => {
    for (const attitude of [held(30, 0, 0), held(30, 20, 40), held(30, 90, 0), held(30, 110, 0)])
      expect(headingOf(attitude)).toBeCloseTo(330);
  });
});

describe('sensors', () => {
  const plugIn = () =>
    (devicesPort.sensors = { mayHave: () => true, listen: (_, __, listener) => turnOn(listener) });
  const feel = (x, y, z, wait = 0) => {
    for (const listener of [...on]) listener.read({ x, y, z });
    vi.advanceTimersByTime(wait);
  };

  it('is null with no API behind it', async () => {
    expect([Accelerometer.getDefault(), await Accelerometer.getDefaultAsync()]).toEqual([null, null]);
  });

  it('reports no more often than its interval, and loses no last value', () => {
    plugIn();
    const sensor = Accelerometer.getDefault();
    expect([on.size, sensor.getCurrentReading()]).toEqual([0, null]);
    sensor.reportInterval = 200;
    const stop = sensor.readingChanged.add((_, { reading }) => log.push(reading.accelerationX));
    for (const x of [1, 2, 3, 4]) feel(x, 0, 0, 30);
    expect([log, sensor.getCurrentReading().accelerationX]).toEqual([[1], 4]);
    vi.advanceTimersByTime(1000);
    expect(log).toEqual([1, 4]);
    stop();
    expect(on.size).toBe(1);
    sensor.reportInterval = 0;
    expect(() => (sensor.reportInterval = -1)).toThrow('The report interval must be a number from 0 up');
  });

  it('is off and silent while the app is suspended', () => {
    plugIn();
    const stop = Accelerometer.getDefault().readingChanged.add((_, { reading }) =>
      log.push(reading.accelerationX),
    );
    for (const x of [1, 2]) feel(x, 0, 0);
    lifecycle.hide();
    vi.advanceTimersByTime(1000);
    expect([on.size, log]).toEqual([0, [1]]);
    lifecycle.show();
    feel(3, 0, 0);
    expect(log).toEqual([1, 3]);
    stop();
  });

  it('takes quick jolts for one shake, and slow ones or a steady push for none', () => {
    plugIn();
    const stop = Accelerometer.getDefault().shaken.add(() => log.push('shaken'));
    const jolt = (times, pause) =>
      Array.from({ length: times }, () => (feel(3, 0, -1), feel(0, 0, -1, pause)));
    for (let count = 0; count < 50; count++) feel(3, 0, -1, 20);
    jolt(5, 1100);
    expect(log).toEqual([]);
    jolt(20, 150);
    vi.advanceTimersByTime(2000);
    jolt(3, 150);
    expect(log).toEqual(['shaken', 'shaken']);
    stop();
  });

  it('tells which side is up, and does not flicker between two', () => {
    plugIn();
    const stop = SimpleOrientationSensor.getDefault().orientationChanged.add((_, it) =>
      log.push(it.orientation),
    );
    const forces = ['0 -1 0', '-.72 -.69 0', '3 0 0', '-1 0 0', '0 1 0', '1 0 0', '0 0 1'];
    for (const force of forces) feel(...force.split(' ').map(Number));
    const turned = [90, 180, 270].map((degrees) => `Rotated${degrees}DegreesCounterclockwise`);
    expect(log).toEqual(['NotRotated', ...turned, 'Facedown']);
    stop();
  });
});

describe('Geolocator', () => {
  const plugIn = () => (devicesPort.location = { watch: (_, listener) => turnOn(listener) });
  const moveTo = (longitude) =>
    [...on].map((it) => it.found({ coords: { latitude: 60, longitude }, timestamp: 0 }));

  it('reports by the interval, unless it has a movement threshold, and not while suspended', () => {
    plugIn();
    const locator = Object.assign(new Geolocator(), { reportInterval: 5000 });
    const stop = locator.positionChanged.add((_, { position }) => log.push(position.coordinate.longitude));
    [1, 2, 179.99].forEach(moveTo);
    vi.advanceTimersByTime(5000);
    // A hundredth of a degree is 556 metres here.
    locator.movementThreshold = 1100;
    [180, -179.99, -179.98].forEach(moveTo);
    lifecycle.hide();
    moveTo(0);
    lifecycle.show();
    expect(log).toEqual([1, 179.99, -179.99]);
    stop();
    expect(locator.locationStatus).toBe('NotInitialized');
  });

  it('gives up when time is out, or there is no service', async () => {
    expect(await Geolocator.requestAccessAsync()).toBe('Unspecified');
    await expect(new Geolocator().getGeopositionAsync()).rejects.toThrow('no location service');
    plugIn();
    const finding = new Geolocator().getGeopositionAsync(0, 500).catch(String);
    await vi.advanceTimersByTimeAsync(500);
    expect(await finding).toBe('TimeoutError: No position was found in 500 ms.');
  });
});

describe('Bluetooth', () => {
  const section = (companyId, ...bytes) => new BluetoothLEManufacturerData(companyId, Uint8Array.from(bytes));

  /** Stands in for Web Bluetooth, whose prompt a test cannot answer. Gives the function that sends a packet. */
  function stubScanning(requestLEScan = async () => ({ stop: turnOn({}) })) {
    const bluetooth = Object.assign(new EventTarget(), { requestLEScan });
    vi.stubGlobal('navigator', { bluetooth });
    return ({ companyId, data }, rssi = -50) => {
      const manufacturerData = new Map([[companyId, new DataView(data.buffer)]]);
      const facts = { device: { id: 'a' }, uuids: [], rssi, manufacturerData };
      bluetooth.dispatchEvent(Object.assign(new Event('advertisementreceived'), facts));
    };
  }

  it('hears only the company and the first bytes that the filter has', async () => {
    const send = stubScanning();
    const watcher = new BluetoothLEAdvertisementWatcher();
    watcher.advertisementFilter.advertisement.manufacturerData.push(section(7, 1, 2));
    watcher.received.add((_, { advertisement }) => log.push(advertisement.manufacturerData[0].data.join('')));
    watcher.start();
    for (const sent of [section(7, 1, 2, 3), section(8, 1, 2), section(7, 1), section(7, 2, 1, 2)])
      send(sent);
    watcher.stop();
    send(section(7, 1, 2));
    await vi.runAllTimersAsync();
    expect([log, watcher.status]).toEqual([['123'], 'Stopped']);
  });

  it('hears a device from when it is in range until it has been out of it for the time-out', async () => {
    const send = stubScanning();
    const watcher = new BluetoothLEAdvertisementWatcher();
    const range = { inRangeThresholdInDBm: -70, outOfRangeThresholdInDBm: -75, outOfRangeTimeout: 2000 };
    Object.assign(watcher.signalStrengthFilter, range);
    watcher.received.add((_, args) => log.push(args.rawSignalStrengthInDBm));
    watcher.start();
    for (const strength of [-72, -70, -73, -80, -81, -71]) {
      send(section(1), strength);
      vi.advanceTimersByTime(1500);
    }
    watcher.stop();
    await vi.runAllTimersAsync();
    expect(log).toEqual([-70, -73, -80]);
  });

  it('aborts with the reason where the browser cannot, or the user will not', async () => {
    const watcher = new BluetoothLEAdvertisementWatcher();
    const publisher = new BluetoothLEAdvertisementPublisher();
    watcher.stopped.add((_, { error }) => log.push(`${watcher.status} ${error}`));
    publisher.statusChanged.add((_, { status, error }) => log.push(`${status} ${error}`));
    publisher.advertisement.manufacturerData.push(section(1, 2));
    watcher.start();
    publisher.start();
    await vi.runAllTimersAsync();
    stubScanning(() => Promise.reject(new DOMException('', 'NotAllowedError')));
    watcher.start();
    await vi.runAllTimersAsync();
    const unsupported = 'Aborted NotSupported';
    expect(log).toEqual(['Waiting Success', unsupported, unsupported, 'Aborted DisabledByUser']);
  });

  it.each([
    [{}, 'The advertisement is empty'],
    [{ localName: 'Me' }, 'may not publish a name'],
    [{ manufacturerData: [section(1, ...Array(28).fill(0))] }, 'takes 32 bytes with its headers'],
    [{ manufacturerData: [section(0x10000)] }, 'from 0 to 0xFFFF, not 65536'],
  ])('refuses to publish %j', (parts, message) => {
    const publisher = new BluetoothLEAdvertisementPublisher();
    Object.assign(publisher.advertisement, parts);
    expect(() => publisher.start()).toThrow(message);
  });
});

it('watches devices come and go', async () => {
  const device = (deviceId, groupId) => ({ kind: 'audioinput', label: deviceId, deviceId, groupId });
  let listed = [device('default', 'b'), device('a', 'a'), device('b', 'b')];
  const mediaDevices = Object.assign(new EventTarget(), { enumerateDevices: async () => listed });
  vi.stubGlobal('navigator', { mediaDevices });
  const watcher = DeviceInformation.createWatcher('AudioCapture');
  watcher.added.add((_, { id, isDefault }) => log.push(`+${id}${isDefault ? '!' : ''}`));
  watcher.removed.add((_, { id }) => log.push(`-${id}`));
  watcher.enumerationCompleted.add(() => log.push('all'));
  watcher.start();
  await vi.runAllTimersAsync();
  listed = [device('b', 'b'), device('c', 'c')];
  mediaDevices.dispatchEvent(new Event('devicechange'));
  await vi.runAllTimersAsync();
  expect(log).toEqual(['+a', '+b!', 'all', '-a', '+c']);
  expect(await DeviceInformation.findAllAsync('VideoCapture')).toEqual([]);
});

it('needs the capability of each device', async () => {
  declareCapabilities(['internetClient']);
  const fix = (name) => `<DeviceCapability Name="${name}"/>`;
  await expect(Geolocator.requestAccessAsync()).rejects.toThrow(fix('location'));
  expect(() => new Geolocator().positionChanged.add(() => {})).toThrow(fix('location'));
  expect(() => new BluetoothLEAdvertisementWatcher().start()).toThrow(fix('bluetooth'));
});
