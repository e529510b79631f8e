import { checkArrayLength } from "../../../runtime/array-length";
import { IllegalArgumentException } from "../../../runtime/exceptions";
import { type Long, longAdd, longMultiply } from "../../../runtime/long";
import { widerCommonType } from "../../types/coercion";
import { ArrayType, type DataType, isDatetime, isIntegral } from "../../types/data-type";
import { MICROS_PER_DAY, addInterval, localTimeOf, startOfDay } from "../../types/datetime";
import { formatCalendarInterval } from "../../types/interval";
import type { CalendarInterval, Value } from "../../types/value";
import { type BoundScalar, type Call, type Evaluate, type Family, type SessionContext, TypeMismatch } from "../entry";
import { typesOf } from "../mismatches";
import { asCalendarInterval, clockZone } from "../operators/datetime-arithmetic";
import { strict, strictOver } from "../signature";

/** The values of `at` from 0 on, until one passes `stop`. `stride` is about the distance between two of them. */
function run(start: Long, stop: Long, stride: number, stepText: string, at: (index: number) => Long): Long[] {
  if (start === stop) return [start];
  if (stride === 0 || stride > 0 !== start < stop) {
    throw new IllegalArgumentException(
      `requirement failed: Illegal sequence boundaries: ${start} to ${stop} by ${stepText}`,
    );
  }
  checkArrayLength((Number(stop) - Number(start)) / stride);
  const values: Long[] = [];
  const [least, most] = stride > 0 ? [start, stop] : [stop, start];
  for (let value = start; value >= least && value <= most; value = at(values.length)) values.push(value);
  return values;
}

function integers(start: Long, stop: Long, step: Long = start <= stop ? 1 : -1): Long[] {
  return run(start, stop, Number(step), String(step), (index) => longAdd(start, longMultiply(step, index)));
}

function datetimes(type: DataType, stepType: DataType | undefined, session: SessionContext): Evaluate {
  const zone = clockZone(type, session);
  const isDate = type.kind === "date";
  return (first: Long, last: Long, written?: Value) => {
    const step: CalendarInterval = stepType
      ? asCalendarInterval(written ?? null, stepType)
      : [0, first <= last ? 1 : -1, 0];
    const [months, days, microseconds] = step;
    if (isDate && months === 0 && microseconds === 0) return integers(first, last, days);
    if (isDate && months === 0 && days === 0) {
      const kind = stepType?.kind === "dayTimeInterval" ? "interval day to second" : "interval";
      throw new IllegalArgumentException(
        `sequence step must be an ${kind} of day granularity if start and end values are dates`,
      );
    }
    const [start, stop] = isDate
      ? [startOfDay(first as number, zone), startOfDay(last as number, zone)]
      : [first, last];
    const stride = (28 * months + days) * MICROS_PER_DAY + Number(microseconds);
    const at = (index: number): Long =>
      addInterval(start, months * index, days * index, longMultiply(microseconds, index), zone);
    const stepText = stepType?.kind === "calendarInterval" ? formatCalendarInterval(step) : String(written);
    const timestamps = run(start, stop, stride, stepText, at);
    return isDate ? timestamps.map((timestamp) => localTimeOf(timestamp, zone).day) : timestamps;
  };
}

function bindSequence(call: Call): BoundScalar {
  const types = typesOf(call.args);
  const interval = types.at(2)?.kind.endsWith("Interval") ? types[2] : undefined;
  const type = widerCommonType(interval ? types.slice(0, 2) : types);
  if (type && isIntegral(type) && !interval) return strictOver(call, type, new ArrayType(type, false), integers);
  if (type && isDatetime(type) && (interval || types.length === 2)) {
    const argumentTypes = [type, type, ...types.slice(2)];
    return strict(call, argumentTypes, new ArrayType(type, false), datetimes(type, interval, call.session));
  }
  throw new TypeMismatch(
    "SEQUENCE_WRONG_INPUT_TYPES",
    "`sequence` uses the wrong parameter type. The parameter type must conform to:\n" +
      "1. The start and stop expressions must resolve to the same type.\n" +
      '2. If start and stop expressions resolve to the ("TIMESTAMP" or "TIMESTAMP_NTZ" or "DATE") type, then the step ' +
      'expression must resolve to the ("INTERVAL" or "INTERVAL YEAR TO MONTH" or "INTERVAL DAY TO SECOND") type.\n' +
      '3. Otherwise, if start and stop expressions resolve to the "INTEGRAL" type, then the step expression must ' +
      "resolve to the same type.",
  );
}

export const sequences: Family = { sequence: { kind: "scalar", arity: [2, 3], bind: bindSequence } };
