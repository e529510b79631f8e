import type { Long } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import {
  DAY_NAMES,
  ISO_WEEKS,
  US_WEEKS,
  type WeekRule,
  addMonths,
  civilDateOf,
  dayOfWeek,
  dayOfYear,
  floorMod,
} from "../../../runtime/time/calendar";
import { Duration, type Temporal as Value } from "../../../runtime/time/values";
import { Enum, enumStatics } from "../lang/enum";
import type { Locale } from "../util/locale";
import { UNITS, type UnitName, nanosPer, until } from "./arithmetic";
import {
  type Accessor,
  CHRONO_FIELDS,
  type FieldName,
  UnsupportedTemporalTypeException,
  displayName,
  findField,
  fitsAnInt,
  readField,
} from "./fields";
import type { DayOfWeek } from "./names";

export { UnsupportedTemporalTypeException };

export class ChronoUnit extends Enum<UnitName> {
  static override readonly className = "java.time.temporal.ChronoUnit";

  between(start: Value, end: Value): Long {
    return until(start, end, this.constant);
  }

  getDuration(): Duration {
    return Duration.ofNanos(nanosPer(this.constant));
  }

  override toString(): string {
    return displayName(this.constant);
  }
}

export const ChronoUnit$ = enumStatics(Object.keys(UNITS) as UnitName[], (name, i) => new ChronoUnit(name, i));

/** Also stands for the fields of `IsoFields` and `WeekFields`. */
export class ChronoField extends Enum<FieldName> {
  static override readonly className = "java.time.temporal.ChronoField";

  constructor(
    name: FieldName,
    ordinal: number = 0,
    readonly weeks: WeekRule = ISO_WEEKS,
  ) {
    super(name, ordinal);
  }

  override toString(): string {
    return displayName(this.constant);
  }
}

export const ChronoField$ = enumStatics(
  Object.keys(CHRONO_FIELDS) as FieldName[],
  (name, i) => new ChronoField(name, i),
);

export const IsoFields$ = {
  QUARTER_OF_YEAR: new ChronoField("QUARTER_OF_YEAR"),
  WEEK_BASED_YEAR: new ChronoField("WEEK_BASED_YEAR"),
  WEEK_OF_WEEK_BASED_YEAR: new ChronoField("WEEK_OF_WEEK_BASED_YEAR"),
};

export class WeekFields extends ScalaObject {
  static override readonly className = "java.time.temporal.WeekFields";

  constructor(private readonly rule: WeekRule) {
    super();
  }

  dayOfWeek(): ChronoField {
    return new ChronoField("LOCAL_DAY_OF_WEEK", 0, this.rule);
  }

  weekOfMonth(): ChronoField {
    return new ChronoField("WEEK_OF_MONTH", 0, this.rule);
  }

  weekOfYear(): ChronoField {
    return new ChronoField("WEEK_OF_YEAR", 0, this.rule);
  }

  weekOfWeekBasedYear(): ChronoField {
    return new ChronoField("WEEK_OF_WEEK_BASED_YEAR", 0, this.rule);
  }

  weekBasedYear(): ChronoField {
    return new ChronoField("WEEK_BASED_YEAR", 0, this.rule);
  }

  override toString(): string {
    return `WeekFields[${DAY_NAMES[this.rule.firstDay - 1].toUpperCase()},${this.rule.minimalDays}]`;
  }
}

export const WeekFields$ = {
  ISO: new WeekFields(ISO_WEEKS),
  SUNDAY_START: new WeekFields(US_WEEKS),
  ofLocale: (locale: Locale): WeekFields => new WeekFields(locale.weekRule()),
  of: (firstDay: DayOfWeek, minimalDays: number): WeekFields =>
    new WeekFields({ firstDay: firstDay.getValue(), minimalDays }),
};

export const TemporalAccessor = {
  isSupported: (self: Accessor, field: ChronoField): boolean => findField(self.parts(), field.constant) !== undefined,
  getLong: (self: Accessor, field: ChronoField): number => readField(self.parts(), field.constant, field.weeks),
  get(self: Accessor, field: ChronoField): number {
    const value = TemporalAccessor.getLong(self, field);
    if (fitsAnInt(field.constant)) return value;
    throw new UnsupportedTemporalTypeException(
      `Invalid field '${field.toString()}' for get() method, use getLong() instead`,
    );
  },
};

export const Temporal = { until: (self: Value, end: Value, unit: ChronoUnit): Long => unit.between(self, end) };

/** Moves a date to another day. */
export class DayAdjuster extends ScalaObject {
  static override readonly className = "java.time.temporal.TemporalAdjuster";
  static readonly serializable = false;

  constructor(readonly adjust: (epochDay: number) => number) {
    super();
  }
}

const monthStart = (day: number, later: number = 0): number => addMonths(day - civilDateOf(day).day + 1, later);
const yearStart = (day: number, later: number = 0): number => addMonths(day - dayOfYear(day) + 1, 12 * later);
const onOrAfter = (day: number, wanted: DayOfWeek): number => day + floorMod(wanted.getValue() - dayOfWeek(day), 7);

export const TemporalAdjusters$ = {
  firstDayOfMonth: (): DayAdjuster => new DayAdjuster(monthStart),
  lastDayOfMonth: (): DayAdjuster => new DayAdjuster((day) => monthStart(day, 1) - 1),
  firstDayOfNextMonth: (): DayAdjuster => new DayAdjuster((day) => monthStart(day, 1)),
  firstDayOfYear: (): DayAdjuster => new DayAdjuster(yearStart),
  lastDayOfYear: (): DayAdjuster => new DayAdjuster((day) => yearStart(day, 1) - 1),
  firstDayOfNextYear: (): DayAdjuster => new DayAdjuster((day) => yearStart(day, 1)),
  next: (wanted: DayOfWeek): DayAdjuster => new DayAdjuster((day) => onOrAfter(day + 1, wanted)),
  nextOrSame: (wanted: DayOfWeek): DayAdjuster => new DayAdjuster((day) => onOrAfter(day, wanted)),
  previous: (wanted: DayOfWeek): DayAdjuster => new DayAdjuster((day) => onOrAfter(day - 7, wanted)),
  previousOrSame: (wanted: DayOfWeek): DayAdjuster => new DayAdjuster((day) => onOrAfter(day - 6, wanted)),
  firstInMonth: (wanted: DayOfWeek): DayAdjuster => TemporalAdjusters$.dayOfWeekInMonth(1, wanted),
  lastInMonth: (wanted: DayOfWeek): DayAdjuster => TemporalAdjusters$.dayOfWeekInMonth(-1, wanted),
  dayOfWeekInMonth: (nth: number, wanted: DayOfWeek): DayAdjuster =>
    new DayAdjuster((day) =>
      onOrAfter(nth < 0 ? monthStart(day, 1) + 7 * nth : monthStart(day) + 7 * (nth - 1), wanted),
    ),
};
