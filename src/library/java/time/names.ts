import type { Long } from "../../../runtime/long";
import { DAY_NAMES, MONTH_NAMES, epochDayOf, floorMod, lengthOfMonth } from "../../../runtime/time/calendar";
import type { Parts } from "../../../runtime/time/values";
import { Enum, enumStatics } from "../lang/enum";
import type { Locale } from "../util/locale";
import { type Accessor, DateTimeException, type FieldName, displayName, readField } from "./fields";
import type { TextStyle } from "./format";
import { namesOf } from "./pattern";

export { DateTimeException };

/** A value of a field that goes round, counted from one. */
export abstract class CyclicName extends Enum implements Accessor {
  abstract readonly field: FieldName;
  protected abstract cycle(): CyclicName[];
  abstract parts(): Parts;

  getValue(): number {
    return this.ordinal() + 1;
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return namesOf(this.field, style.width, locale).names[this.ordinal()];
  }

  plus(amount: Long): CyclicName {
    const cycle = this.cycle();
    return cycle[floorMod(this.ordinal() + Number(amount), cycle.length)];
  }

  minus(amount: Long): CyclicName {
    return this.plus(-amount);
  }
}

export class DayOfWeek extends CyclicName {
  static override readonly className = "java.time.DayOfWeek";
  readonly field = "DAY_OF_WEEK";

  protected cycle(): DayOfWeek[] {
    return DayOfWeek$.values();
  }

  parts(): Parts {
    // 2024 began on a Monday.
    return { epochDay: epochDayOf(2024, 1, this.getValue()), onlyFields: [this.field] };
  }
}

export class Month extends CyclicName {
  static override readonly className = "java.time.Month";
  readonly field = "MONTH_OF_YEAR";

  protected cycle(): Month[] {
    return Month$.values();
  }

  parts(): Parts {
    return { epochDay: epochDayOf(2024, this.getValue(), 1), onlyFields: [this.field, "QUARTER_OF_YEAR"] };
  }

  length(leapYear: boolean): number {
    return lengthOfMonth(leapYear ? 2024 : 2023, this.getValue());
  }

  minLength(): number {
    return this.length(false);
  }

  maxLength(): number {
    return this.length(true);
  }

  firstMonthOfQuarter(): CyclicName {
    return this.minus(this.ordinal() % 3);
  }
}

interface CyclicStatics<E> {
  values(): E[];
  of(value: number): E;
  from(source: Accessor): E;
}

function cyclicStatics<E extends CyclicName>(
  names: string[],
  type: new (name: string, ordinal: number) => E,
): CyclicStatics<E> {
  const statics = enumStatics(
    names.map((name) => name.toUpperCase()),
    (name, ordinal) => new type(name, ordinal),
  );
  const constants = statics.values();
  const { field } = constants[0];
  const of = (value: number): E => {
    if (value >= 1 && value <= constants.length) return constants[value - 1];
    throw new DateTimeException(`Invalid value for ${displayName(field)}: ${value}`);
  };
  return { ...statics, of, from: (source) => of(readField(source.parts(), field)) };
}

export const DayOfWeek$: CyclicStatics<DayOfWeek> = cyclicStatics(DAY_NAMES, DayOfWeek);
export const Month$: CyclicStatics<Month> = cyclicStatics(MONTH_NAMES, Month);
