/** The sensors that only put a quantity in Windows' words. */
import type { Vector3 } from '../../../foundation/vector.js';
import {
  headingOf,
  type Inclination,
  inclinationOf,
  matrixOf,
  type SensorQuaternion,
  type SensorRotationMatrix,
} from './attitude.js';
import { ReportingSensor, type Timed } from './sensor.js';

type AngularVelocity = Readonly<Record<`angularVelocity${'X' | 'Y' | 'Z'}`, number>>;

/** In degrees a second, anticlockwise about each axis. */
export type GyrometerReading = Timed<AngularVelocity>;

export class Gyrometer extends ReportingSensor<'angularVelocity', AngularVelocity> {
  readonly $quantity = 'angularVelocity';

  protected $valuesOf({ x, y, z }: Vector3): AngularVelocity {
    return { angularVelocityX: x, angularVelocityY: y, angularVelocityZ: z };
  }
}

export type InclinometerReading = Timed<Inclination>;

export class Inclinometer extends ReportingSensor<'attitude', Inclination> {
  readonly $quantity = 'attitude';

  protected $valuesOf(attitude: SensorQuaternion): Inclination {
    return inclinationOf(attitude);
  }
}

interface Heading {
  /** In degrees, clockwise. */
  readonly headingMagneticNorth: number;
  /** Always null: a browser does not tell how far the two norths differ. */
  readonly headingTrueNorth: number | null;
}

export type CompassReading = Timed<Heading>;

export class Compass extends ReportingSensor<'attitude', Heading> {
  readonly $quantity = 'attitude';

  protected $valuesOf(attitude: SensorQuaternion): Heading {
    return { headingMagneticNorth: headingOf(attitude), headingTrueNorth: null };
  }
}

interface Rotation {
  readonly quaternion: SensorQuaternion;
  readonly rotationMatrix: SensorRotationMatrix;
}

export type OrientationSensorReading = Timed<Rotation>;

export class OrientationSensor extends ReportingSensor<'attitude', Rotation> {
  readonly $quantity = 'attitude';

  protected $valuesOf(quaternion: SensorQuaternion): Rotation {
    return { quaternion, rotationMatrix: matrixOf(quaternion) };
  }
}

interface Illuminance {
  readonly illuminanceInLux: number;
}

export type LightSensorReading = Timed<Illuminance>;

export class LightSensor extends ReportingSensor<'illuminance', Illuminance> {
  readonly $quantity = 'illuminance';

  protected $valuesOf(illuminanceInLux: number): Illuminance {
    return { illuminanceInLux };
  }
}
