/** The agent's half of the hardware: it stands in for the browser's sensors, location and radio. */
import { TypedEvent } from '../../../foundation/event.js';
import type { Packet, Radio } from '../../../platform/devices/bluetooth/radio.js';
import type { Stop } from '../../../platform/devices/demand.js';
import type { LocationSource } from '../../../platform/devices/location/location-source.js';
import type { SensorSource } from '../../../platform/devices/sensors/sensor-source.js';
import { devicesPort } from '../../../platform/devices/shell-port.js';
import type { Shell } from '../../agent/agent.js';
import type { HardwareState } from './hardware-state.js';
import { measure, type Moment } from './motion.js';

const ADVERTISING_INTERVAL = 250;

export function hardwareService(shell: Shell) {
  const changed = new TypedEvent<null, HardwareState>();
  const heard = new TypedEvent<null, Packet>();
  /** Until the simulator has told, nothing is reported. */
  let state: HardwareState | undefined;
  let shakenAt = -Infinity;

  const update = (next: HardwareState) => changed.invoke(null, (state = next));
  void shell.hardware.read().then(update);

  /** Calls back with the state as it is, once it has returned, and with each change. */
  const follow = (react: (state: HardwareState) => void): Stop => {
    const timer = setTimeout(() => state && react(state));
    const stop = changed.add((_, state) => react(state));
    return () => (clearTimeout(timer), stop());
  };

  const sensors: SensorSource = {
    mayHave: () => state?.hasSensors ?? true,
    listen(quantity, interval, listener) {
      let before: Moment | undefined;
      let told = '';
      const timer = setInterval(() => {
        if (!state?.hasSensors) return;
        const now = { state, time: performance.now(), shakenAt };
        const value = measure[quantity](now, before ?? now);
        before = now;
        if (told !== (told = JSON.stringify(value))) listener.read(value);
      }, interval);
      const stop = follow(({ hasSensors }) => (hasSensors ? listener.ready() : listener.failed('missing')));
      return () => (clearInterval(timer), stop());
    },
  };

  const location: LocationSource = {
    watch(_options, listener) {
      let told = '';
      return follow(({ location, latitude, longitude, accuracy }) => {
        if (told === (told = [location, latitude, longitude, accuracy].join())) return;
        if (location !== 'On') return listener.failed(location === 'Denied' ? 'Disabled' : 'NoData');
        const unknown = { altitude: null, altitudeAccuracy: null, heading: null, speed: null };
        listener.found({ coords: { latitude, longitude, accuracy, ...unknown }, timestamp: Date.now() });
      });
    },
  };

  const radio: Radio = {
    scan(hear, fail) {
      const stopHearing = heard.add((_, packet) => hear(packet));
      const stop = follow(({ isRadioOn }) => isRadioOn || fail('RadioNotAvailable'));
      return () => (stopHearing(), stop());
    },
    advertise(payload, tell) {
      const timer = setInterval(() => void shell.hardware.broadcast(payload), ADVERTISING_INTERVAL);
      const stop = follow(({ isRadioOn }) => tell(isRadioOn ? 'Success' : 'RadioNotAvailable'));
      return () => (clearInterval(timer), stop());
    },
  };

  Object.assign(devicesPort, { sensors, location, radio });
  return {
    update,
    shake: () => void (shakenAt = performance.now()),
    hear: (packet: Packet) => heard.invoke(null, packet),
  };
}
