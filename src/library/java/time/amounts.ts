import { BigDecimal, bigAbs } from "../../../runtime/big-decimal";
import { ArithmeticException } from "../../../runtime/exceptions";
import { type Long, longNegate } from "../../../runtime/long";
import { addMonths, civilDateOf, lengthOfMonth } from "../../../runtime/time/calendar";
import { Duration as Span, type LocalDate, Period as Gap, type Temporal } from "../../../runtime/time/values";
import { exactLong } from "../lang/math";
import type { Text } from "../lang/string";
import { type UnitName, monthsBetween, nanosBetween, nanosPer } from "./arithmetic";
import { unitMethods } from "./common-methods";
import { UnsupportedTemporalTypeException, displayName } from "./fields";
import { DateTimeParseException } from "./format";
import type { ChronoUnit } from "./temporal";

/** A duration's units, each with the number of them in the next larger one. */
const DURATION_UNITS: readonly (readonly [UnitName, number])[] = [
  ["DAYS", Infinity],
  ["HOURS", 24],
  ["MINUTES", 60],
  ["SECONDS", 60],
  ["MILLIS", 1e3],
  ["NANOS", 1e9],
];

const ZERO = new Span(0, 0);

function plusUnits(self: Span, amount: Long, unit: UnitName): Span {
  if (nanosPer(unit) > nanosPer("DAYS")) {
    throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
  }
  return Span.ofNanos(self.totalNanos + BigInt(amount) * nanosPer(unit));
}

/** Units of a second or more count the whole seconds only. */
function count(self: Span, unit: UnitName): Long {
  return exactLong((nanosPer(unit) >= 1e9 ? new Span(self.seconds, 0) : self).totalNanos / nanosPer(unit));
}

/** What is left of a unit once the larger ones are taken out. Adding zero turns -0 into 0. */
function part(self: Span, unit: UnitName, limit: number): number {
  const isFraction = nanosPer(unit) < 1e9;
  return (Number(count(isFraction ? new Span(0, self.nano) : self, unit)) % limit) + 0;
}

function divide(self: Span, divisor: bigint): bigint {
  if (divisor === 0n) throw new ArithmeticException("Cannot divide by zero");
  return self.totalNanos / divisor;
}

/** The numbers of an ISO 8601 amount, with its leading sign applied. */
function parseAmount(text: Text, pattern: RegExp, kind: string): BigDecimal[] {
  const match = pattern.exec(text.toString());
  if (!match) throw new DateTimeParseException(`Text cannot be parsed to a ${kind}`, text, 0);
  const numbers = match.slice(2).map((digits = "0") => BigDecimal.parse(digits));
  return match[1] === "-" ? numbers.map((number) => number.negate()) : numbers;
}

export const Duration = {
  ...unitMethods(plusUnits),
  ...Object.fromEntries(
    DURATION_UNITS.flatMap(([unit, limit]) => [
      [`to${displayName(unit)}`, (self: Span) => count(self, unit)],
      [`to${displayName(unit)}Part`, (self: Span) => part(self, unit, limit)],
    ]),
  ),
  getSeconds: (self: Span): number => self.seconds,
  getNano: (self: Span): number => self.nano,
  isZero: (self: Span): boolean => self.totalNanos === 0n,
  isNegative: (self: Span): boolean => self.seconds < 0,
  plus: (self: Span, amount: Span | Long, unit: ChronoUnit): Span =>
    amount instanceof Span ? Span.ofNanos(self.totalNanos + amount.totalNanos) : plusUnits(self, amount, unit.constant),
  minus: (self: Span, amount: Span | Long, unit: ChronoUnit): Span =>
    Duration.plus(self, amount instanceof Span ? Duration.negated(amount) : longNegate(amount), unit),
  multipliedBy: (self: Span, factor: Long): Span => Span.ofNanos(self.totalNanos * BigInt(factor)),
  dividedBy: (self: Span, divisor: Long): Span => Span.ofNanos(divide(self, BigInt(divisor))),
  ratio: (self: Span, divisor: Span): Long => exactLong(divide(self, divisor.totalNanos)),
  negated: (self: Span): Span => Span.ofNanos(-self.totalNanos),
  abs: (self: Span): Span => Span.ofNanos(bigAbs(self.totalNanos)),
};

export const Duration$ = {
  ...Object.fromEntries(
    DURATION_UNITS.map(([unit]) => [`of${displayName(unit)}`, (amount: Long) => plusUnits(ZERO, amount, unit)]),
  ),
  ZERO,
  ofSeconds: (seconds: Long, nanos: Long = 0): Span => plusUnits(plusUnits(ZERO, seconds, "SECONDS"), nanos, "NANOS"),
  of: (amount: Long, unit: ChronoUnit): Span => plusUnits(ZERO, amount, unit.constant),
  between: (start: Temporal, end: Temporal): Span => Span.ofNanos(nanosBetween(start, end)),
  parse(text: Text): Span {
    const pattern = /^([+-]?)P(?=.)(?:(-?\d+)D)?(?:T(?=.)(?:(-?\d+)H)?(?:(-?\d+)M)?(?:(-?\d+(?:\.\d{0,9})?)S)?)?$/i;
    const nanos = parseAmount(text, pattern, "Duration").map((amount, index) =>
      amount.multiply(BigDecimal.ofInteger(nanosPer(DURATION_UNITS[index][0]))).toBigInt(),
    );
    return Span.ofNanos(nanos.reduce((sum, part) => sum + part));
  },
};

function periodOf(amount: number, unit: UnitName): Gap {
  if (unit === "YEARS") return new Gap(amount, 0, 0);
  if (unit === "MONTHS") return new Gap(0, amount, 0);
  return new Gap(0, 0, unit === "WEEKS" ? 7 * amount : amount);
}

function sum(a: Gap, b: Gap, factor: number = 1): Gap {
  return new Gap(a.years + factor * b.years, a.months + factor * b.months, a.days + factor * b.days);
}

export const Period = {
  ...unitMethods((self: Gap, amount, unit) => sum(self, periodOf(Number(amount), unit))),
  getYears: (self: Gap): number => self.years,
  getMonths: (self: Gap): number => self.months,
  getDays: (self: Gap): number => self.days,
  isZero: (self: Gap): boolean => self.equals(Period$.ZERO),
  isNegative: ({ years, months, days }: Gap): boolean => Math.min(years, months, days) < 0,
  toTotalMonths: (self: Gap): number => self.years * 12 + self.months,
  plus: (self: Gap, other: Gap): Gap => sum(self, other),
  minus: (self: Gap, other: Gap): Gap => sum(self, other, -1),
  multipliedBy: (self: Gap, factor: number): Gap => sum(Period$.ZERO, self, factor),
  negated: (self: Gap): Gap => sum(Period$.ZERO, self, -1),
  normalized(self: Gap): Gap {
    const months = Period.toTotalMonths(self);
    return new Gap((months / 12) | 0, (months % 12) | 0, self.days);
  },
};

export const Period$ = {
  ZERO: new Gap(0, 0, 0),
  of: (years: number, months: number, days: number): Gap => new Gap(years, months, days),
  ofYears: (amount: number): Gap => periodOf(amount, "YEARS"),
  ofMonths: (amount: number): Gap => periodOf(amount, "MONTHS"),
  ofWeeks: (amount: number): Gap => periodOf(amount, "WEEKS"),
  ofDays: (amount: number): Gap => periodOf(amount, "DAYS"),
  between({ epochDay: start }: LocalDate, { epochDay: end }: LocalDate): Gap {
    const months = monthsBetween(start, end);
    if (end >= start) return Period.normalized(new Gap(0, months, end - addMonths(start, months)));
    const { year, month, day } = civilDateOf(end);
    const days = day - civilDateOf(start).day;
    return Period.normalized(new Gap(0, months, days > 0 ? days - lengthOfMonth(year, month) : days));
  },
  parse(text: Text): Gap {
    const pattern = /^([+-]?)P(?=.)(?:(-?\d+)Y)?(?:(-?\d+)M)?(?:(-?\d+)W)?(?:(-?\d+)D)?$/i;
    const [years, months, weeks, days] = parseAmount(text, pattern, "Period").map((amount) => amount.toDouble());
    return new Gap(years, months, weeks * 7 + days);
  },
};
