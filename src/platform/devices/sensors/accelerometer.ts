import type { TypedEvent } from '../../../foundation/event.js';
import type { Vector3 } from '../../../foundation/vector.js';
import { DemandingEvent, hasHandlers } from '../demand.js';
import { ReportingSensor, type Timed } from './sensor.js';

type Acceleration = Readonly<Record<`acceleration${'X' | 'Y' | 'Z'}`, number>>;

/** In g. A device that lies face up reads -1 on z. */
export type AccelerometerReading = Timed<Acceleration>;

/** A shake is this many separate jolts, each of more than this force, within this time. */
const SHAKE = { jolts: 3, force: 1.8, milliseconds: 1000 };
const SHAKE_INTERVAL = 20;

export class Accelerometer extends ReportingSensor<'acceleration', Acceleration> {
  readonly $quantity = 'acceleration';
  /** Raised once for a spell of shaking, however long. */
  readonly shaken: TypedEvent<this, { readonly timestamp: Date }> = new DemandingEvent(() => {
    this.$demand.renew();
    this.$review();
  });
  #jolts: number[] = [];
  #isJolted = false;
  #isShaking = false;

  protected override get $samplingInterval(): number {
    return Math.min(this.reportInterval, hasHandlers(this.shaken) ? SHAKE_INTERVAL : Infinity);
  }

  protected override get $isHeard(): boolean {
    return hasHandlers(this.readingChanged, this.shaken);
  }

  protected $valuesOf({ x, y, z }: Vector3): Acceleration {
    return { accelerationX: x, accelerationY: y, accelerationZ: z };
  }

  protected override $take(value: Vector3): void {
    super.$take(value);
    const wasJolted = this.#isJolted;
    this.#isJolted = Math.hypot(value.x, value.y, value.z) > SHAKE.force;
    if (this.#isJolted && !wasJolted) this.#countJolt(new Date());
  }

  #countJolt(timestamp: Date): void {
    const now = timestamp.getTime();
    this.#jolts = [...this.#jolts.filter((time) => now - time < SHAKE.milliseconds), now];
    if (this.#jolts.length === 1) this.#isShaking = false;
    if (this.#isShaking || this.#jolts.length < SHAKE.jolts) return;
    this.#isShaking = true;
    this.shaken.invoke(this, { timestamp });
  }
}
