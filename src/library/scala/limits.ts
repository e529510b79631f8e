import { INT_MAX, INT_MIN } from "../../runtime/arithmetic";
import { LONG_MAX, LONG_MIN, type Long } from "../../runtime/long";
import { ScalaObject } from "../../runtime/scala-object";

function companion(name: string, limits: object = {}): ScalaObject {
  return Object.assign(new ScalaObject(), limits, { toString: () => `object scala.${name}` });
}

function floating(max: number, minPositive: number): object {
  return {
    MinValue: -max,
    MaxValue: max,
    MinPositiveValue: minPositive,
    NaN,
    PositiveInfinity: Infinity,
    NegativeInfinity: -Infinity,
  };
}

export const Byte$ = companion("Byte", { MinValue: -128, MaxValue: 127 });
export const Short$ = companion("Short", { MinValue: -32768, MaxValue: 32767 });
export const Char$ = companion("Char", { MinValue: 0, MaxValue: 65535 });
export const Int$ = companion("Int", {
  MinValue: INT_MIN,
  MaxValue: INT_MAX,
  int2long: Number,
  int2float: Math.fround,
  int2double: Number,
});
export const Long$ = companion("Long", {
  MinValue: LONG_MIN,
  MaxValue: LONG_MAX,
  long2float: (x: Long) => Math.fround(Number(x)),
  long2double: Number,
});
export const Float$ = companion("Float", floating((2 - 2 ** -23) * 2 ** 127, 2 ** -149));
export const Double$ = companion("Double", floating(Number.MAX_VALUE, Number.MIN_VALUE));
export const Boolean$ = companion("Boolean");
export const Unit$ = companion("Unit");
