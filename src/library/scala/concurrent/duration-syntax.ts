import type { Long } from "../../../runtime/long";
import { type TimeUnit, TimeUnit$ } from "../../java/util/concurrent/time-unit";
import { type Amount, Duration$, FiniteDuration } from "./duration";

function wholeAmount(length: Long): Amount {
  return (unit: TimeUnit) => new FiniteDuration(length, unit);
}

export const package$ = {
  ...TimeUnit$,
  DurationInt: wholeAmount,
  DurationLong: wholeAmount,
  DurationDouble:
    (length: number): Amount =>
    (unit) =>
      Duration$.fromNanos(Math.round(length * Number(unit.nanos))),
};
