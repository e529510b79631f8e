import { NoSuchElementException, NumberFormatException } from "../../../runtime/exceptions";
import {
  type Long,
  doubleToLong,
  longDivide,
  longMultiply,
  longNegate,
  longOf,
  longToInt,
} from "../../../runtime/long";
import { Ordered } from "../../../runtime/ordered";
import { compareValues } from "../../../runtime/ordering";
import { parseDouble } from "../../../runtime/text/parse-number";
import { type TimeUnit, TimeUnit$ } from "../../java/util/concurrent/time-unit";

/** A number that is waiting for its unit, as in `5.seconds`. */
export type Amount = (unit: TimeUnit) => FiniteDuration;

/** From the finest unit. The first spelling is a symbol, and the others may take a plural. */
const SPELLINGS = [
  "ns nano nanosecond",
  "µs micro microsecond",
  "ms milli millisecond",
  "s sec second",
  "min minute",
  "h hour",
  "d day",
];

const UNITS_BY_NAME = new Map(
  TimeUnit$.values().flatMap((unit, index) => {
    const [symbol, ...words] = SPELLINGS[index].split(" ");
    return [symbol, ...words, ...words.map((word) => `${word}s`)].map((name) => [name, unit]);
  }),
);

export class FiniteDuration extends Ordered<FiniteDuration> {
  static override readonly className = "scala.concurrent.duration.FiniteDuration";
  static readonly shared = true;

  constructor(
    private readonly count: Long,
    private readonly timeUnit: TimeUnit,
  ) {
    super();
  }

  length(): Long {
    return this.count;
  }

  unit(): TimeUnit {
    return this.timeUnit;
  }

  isFinite(): boolean {
    return true;
  }

  toNanos(): Long {
    return this.timeUnit.toNanos(this.count);
  }

  toMicros(): Long {
    return this.timeUnit.toMicros(this.count);
  }

  toMillis(): Long {
    return this.timeUnit.toMillis(this.count);
  }

  toSeconds(): Long {
    return this.timeUnit.toSeconds(this.count);
  }

  toMinutes(): Long {
    return this.timeUnit.toMinutes(this.count);
  }

  toHours(): Long {
    return this.timeUnit.toHours(this.count);
  }

  toDays(): Long {
    return this.timeUnit.toDays(this.count);
  }

  toUnit(unit: TimeUnit): number {
    return Number(this.toNanos()) / Number(unit.nanos);
  }

  compare(other: FiniteDuration): number {
    return compareValues(this.toNanos(), other.toNanos());
  }

  "+"(other: FiniteDuration): FiniteDuration {
    const finer = this.timeUnit.compareTo(other.timeUnit) < 0 ? this.timeUnit : other.timeUnit;
    return new FiniteDuration(longOf((BigInt(this.toNanos()) + BigInt(other.toNanos())) / finer.nanos), finer);
  }

  "-"(other: FiniteDuration): FiniteDuration {
    return this["+"](other["unary_-"]());
  }

  "*"(factor: Long): FiniteDuration {
    return new FiniteDuration(longMultiply(this.count, factor), this.timeUnit);
  }

  "/"(divisor: Long): FiniteDuration {
    return Duration$.fromNanos(longDivide(this.toNanos(), divisor));
  }

  ratio(divisor: FiniteDuration): number {
    return Number(this.toNanos()) / Number(divisor.toNanos());
  }

  "unary_-"(): FiniteDuration {
    return new FiniteDuration(longNegate(this.count), this.timeUnit);
  }

  min(other: FiniteDuration): FiniteDuration {
    return this["<"](other) ? this : other;
  }

  max(other: FiniteDuration): FiniteDuration {
    return this[">"](other) ? this : other;
  }

  toCoarsest(): FiniteDuration {
    return this.count === 0 ? this : Duration$.fromNanos(this.toNanos());
  }

  override equals(that: unknown): boolean {
    return that instanceof FiniteDuration && this.compare(that) === 0;
  }

  override hashCode(): number {
    return longToInt(this.toNanos());
  }

  override toString(): string {
    const plural = this.timeUnit.name().toLowerCase();
    return `${this.count} ${this.count === 1 ? plural.slice(0, -1) : plural}`;
  }
}

export const FiniteDuration$ = {
  apply(length: Long, unit: TimeUnit | string): FiniteDuration {
    const found = typeof unit === "string" ? UNITS_BY_NAME.get(unit) : unit;
    if (!found) throw new NoSuchElementException(`key not found: ${unit.toString()}`);
    return new FiniteDuration(length, found);
  },
};

export const Duration$ = {
  ...FiniteDuration$,
  Zero: new FiniteDuration(0, TimeUnit$.DAYS),
  fromNanos(nanos: Long): FiniteDuration {
    const unit = TimeUnit$.values().findLast((candidate) => BigInt(nanos) % candidate.nanos === 0n) as TimeUnit;
    return new FiniteDuration(unit.convert(nanos, TimeUnit$.NANOSECONDS), unit);
  },
  parse(text: string): FiniteDuration {
    const [, length, name] = /^(.*?)(\p{L}*)$/u.exec(text.replace(/\s/g, "")) as RegExpExecArray;
    const unit = UNITS_BY_NAME.get(name);
    if (!unit) throw new NumberFormatException(`format error ${text}`);
    return Duration$.fromNanos(doubleToLong(Math.round(parseDouble(length) * Number(unit.nanos))));
  },
};

export const DurationConversions = Object.fromEntries(
  [...UNITS_BY_NAME].map(([name, unit]) => [name, (self: Amount) => self(unit)]),
);
