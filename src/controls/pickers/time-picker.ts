import { ValueError } from '../../foundation/numbers.js';
import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { atLeast, Int32, ValueType } from '../../properties/value-type.js';
import { KeyTimeType } from '../../ui/animation/timing.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { numbered, Picker, type PickerField } from './picker.js';
import defaultStyle from './time-picker.xaml.js';

export interface TimePickerValueChangedEventArgs {
  readonly oldTime: number | null;
  readonly newTime: number | null;
}

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

const HOUR_CYCLES = { '12HourClock': 'h12', '24HourClock': 'h23' } as const;

const Clock = new ValueType<keyof typeof HOUR_CYCLES>('String', {
  is: (value) => typeof value === 'string' && Object.hasOwn(HOUR_CYCLES, value),
  parse() {
    throw new ValueError('Write 12HourClock or 24HourClock.');
  },
});

const time = property(KeyTimeType, null);

const members = {
  /** The milliseconds since midnight. Null until one is chosen. */
  time,
  selectedTime: time,
  /** Null follows the language. */
  clockIdentifier: property(Clock, null),
  /** 0 offers whole hours only. */
  minuteIncrement: property(atLeast(0, Int32), 1),
  timeChanged: event<TimePickerValueChangedEventArgs>(),
  selectedTimeChanged: event<TimePickerValueChangedEventArgs>(),
};
const OWN: readonly unknown[] = Object.values(members);

/** Chooses a time of day. */
export class TimePicker extends define('TimePicker', Picker, members) {
  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected $formatIn(locale: string | undefined): Intl.DateTimeFormat {
    const hourCycle = this.clockIdentifier ? HOUR_CYCLES[this.clockIdentifier] : undefined;
    return new Intl.DateTimeFormat(locale, {
      hour: 'numeric',
      minute: '2-digit',
      hourCycle,
      timeZone: 'UTC',
    });
  }

  protected $fieldsIn(locale: string | undefined): PickerField[] {
    const { time } = this;
    const format = this.$formatIn(locale);
    const hours = format.resolvedOptions().hour12 ? 12 : 24;
    const step = this.minuteIncrement || 60;
    const hour = Math.floor((time ?? 0) / HOUR) % 24;
    const steps = Math.floor(((time ?? 0) % HOUR) / MINUTE / step);
    const field = (
      part: string,
      unit: PickerField['unit'],
      count: number,
      chosen: number,
      length: number,
    ): PickerField => ({
      part,
      unit,
      isShown: unit !== 'dayPeriod' || hours === 12,
      choices: numbered(
        count,
        (index) => format.formatToParts(index * length).find(({ type }) => type === unit)?.value ?? '',
      ),
      chosen: time === null ? -1 : chosen,
      choose: (index) =>
        this.$setCurrent(members.time, hour * HOUR + steps * step * MINUTE + (index - chosen) * length),
    });
    return [
      field('HourPicker', 'hour', hours, hour % hours, HOUR),
      field('MinutePicker', 'minute', Math.ceil(60 / step), steps, step * MINUTE),
      field('PeriodPicker', 'dayPeriod', 2, Math.floor(hour / 12), 12 * HOUR),
    ];
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (OWN.includes(property)) this.$showFields();
    if (property !== members.time) return;
    const change = { oldTime: oldValue as number | null, newTime: this.time };
    this.$raise(members.timeChanged, change);
    this.$raise(members.selectedTimeChanged, change);
  }
}
