// A value carries no type: the plan does. All values are JavaScript primitives, byte arrays, or arrays of values, so they
// can be spilled or sent to a worker as they are. They are never changed in place.
//
//   boolean, string             boolean, string
//   byte, short, int            number
//   float, double               number
//   long                        Long
//   decimal(p, s)               bigint: the unscaled value, so 1.50 in decimal(3,2) is 150n
//   binary                      Uint8Array
//   date                        number: days since 1970
//   timestamp, timestamp_ntz    Long: microseconds since 1970
//   year-month interval         number: months
//   day-time interval           Long: microseconds
//   calendar interval           CalendarInterval
//   array, struct               Value[]
//   map                         MapValue
import type { Long } from "../../runtime/long";

export type Value = null | boolean | number | bigint | string | Uint8Array | readonly Value[];

export type MapValue = readonly [keys: readonly Value[], values: readonly Value[]];

export type CalendarInterval = readonly [months: number, days: number, microseconds: Long];
