import type { Payload } from '../../../platform/devices/bluetooth/advertisement.js';

/** The simulated device's hardware and surroundings, which all its apps share. */
export class HardwareState {
  hasSensors = true;
  pitchDegrees = 0;
  rollDegrees = 0;
  yawDegrees = 0;
  illuminance = 400;
  location: 'On' | 'No signal' | 'Denied' = 'On';
  latitude = 51.4779;
  longitude = -0.0015;
  accuracy = 20;
  isRadioOn = true;
  /** In dBm, of all that an app hears. */
  strength = -55;
}

/** What an app's agent may ask of the simulator. */
export interface HardwareServices {
  read(): HardwareState;
  broadcast(payload: Payload): void;
}
