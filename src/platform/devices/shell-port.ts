/** Where the simulator takes the place of the browser's sensors, location and radio. It is no API. */
import type { Radio } from './bluetooth/radio.js';
import type { LocationSource } from './location/location-source.js';
import type { SensorSource } from './sensors/sensor-source.js';

export const devicesPort: { sensors?: SensorSource; location?: LocationSource; radio?: Radio } = {};
