import { LONG_MAX, LONG_MIN, type Long, longOf } from "../../../../runtime/long";
import { Enum, enumStatics } from "../../lang/enum";
import { Thread$ } from "../../lang/thread";

const NANOS = {
  NANOSECONDS: 1,
  MICROSECONDS: 1e3,
  MILLISECONDS: 1e6,
  SECONDS: 1e9,
  MINUTES: 6e10,
  HOURS: 36e11,
  DAYS: 864e11,
};
type UnitName = keyof typeof NANOS;

export class TimeUnit extends Enum<UnitName> {
  static override readonly className = "java.util.concurrent.TimeUnit";

  get nanos(): bigint {
    return BigInt(NANOS[this.constant]);
  }

  /** Truncates, and saturates. */
  convert(duration: Long, unit: TimeUnit): Long {
    const converted = (BigInt(duration) * unit.nanos) / this.nanos;
    if (converted > LONG_MAX) return LONG_MAX;
    return converted < LONG_MIN ? LONG_MIN : longOf(converted);
  }

  toNanos(duration: Long): Long {
    return TimeUnit$.NANOSECONDS.convert(duration, this);
  }

  toMicros(duration: Long): Long {
    return TimeUnit$.MICROSECONDS.convert(duration, this);
  }

  toMillis(duration: Long): Long {
    return TimeUnit$.MILLISECONDS.convert(duration, this);
  }

  toSeconds(duration: Long): Long {
    return TimeUnit$.SECONDS.convert(duration, this);
  }

  toMinutes(duration: Long): Long {
    return TimeUnit$.MINUTES.convert(duration, this);
  }

  toHours(duration: Long): Long {
    return TimeUnit$.HOURS.convert(duration, this);
  }

  toDays(duration: Long): Long {
    return TimeUnit$.DAYS.convert(duration, this);
  }

  sleep(duration: Long): void {
    if (duration > 0) Thread$.sleep(this.toMillis(duration));
  }
}

export const TimeUnit$ = enumStatics(Object.keys(NANOS) as UnitName[], (name, ordinal) => new TimeUnit(name, ordinal));
