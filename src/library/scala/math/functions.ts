import type { Long } from "../../../runtime/long";
import { compareValues } from "../../../runtime/ordering";
import { Math$ } from "../../java/lang/math";

export const package$ = {
  ...Math$,
  Pi: Math.PI,
  roundLong: (x: Long): Long => x,
  signumInteger: (x: Long): number => compareValues(x, 0),
};
