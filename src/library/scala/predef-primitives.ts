import { type Box, BoxedByte, BoxedChar, BoxedDouble, BoxedFloat, BoxedLong, BoxedShort } from "../../runtime/boxes";
import type { Long } from "../../runtime/long";
import { cast } from "../../runtime/reflection";
import {
  RichBoolean,
  RichByte,
  RichChar,
  RichDouble,
  RichFloat,
  RichInt,
  RichLong,
  RichShort,
} from "./runtime/rich-primitives";

/** Scala unboxes null to zero. */
function unbox(x: Box | null): Long {
  return x === null ? 0 : x.value;
}

export const Predef$ = {
  byte2Byte: (x: number): BoxedByte => new BoxedByte(x),
  short2Short: (x: number): BoxedShort => new BoxedShort(x),
  char2Character: (x: number): BoxedChar => new BoxedChar(x),
  int2Integer: (x: number): number => x,
  long2Long: (x: Long): BoxedLong => new BoxedLong(x),
  float2Float: (x: number): BoxedFloat => new BoxedFloat(x),
  double2Double: (x: number): BoxedDouble => new BoxedDouble(x),
  boolean2Boolean: (x: boolean): boolean => x,

  Byte2byte: unbox,
  Short2short: unbox,
  Character2char: unbox,
  Integer2int: (x: number | null): number => x ?? 0,
  Long2long: unbox,
  Float2float: unbox,
  Double2double: unbox,
  Boolean2boolean: (x: boolean | null): boolean => x ?? false,
};

export const LowPriorityImplicits = {
  byteWrapper: (_predef: unknown, x: number): RichByte => new RichByte(x),
  shortWrapper: (_predef: unknown, x: number): RichShort => new RichShort(x),
  charWrapper: (_predef: unknown, x: number): RichChar => new RichChar(x),
  intWrapper: (_predef: unknown, x: number): RichInt => new RichInt(x),
  longWrapper: (_predef: unknown, x: Long): RichLong => new RichLong(x),
  floatWrapper: (_predef: unknown, x: number): RichFloat => new RichFloat(x),
  doubleWrapper: (_predef: unknown, x: number): RichDouble => new RichDouble(x),
  booleanWrapper: (_predef: unknown, x: boolean): RichBoolean => new RichBoolean(x),
};

function boxing<P, B>(box: (x: P) => B, unboxed: (x: B | null) => unknown, className: string): object {
  return { box, unbox: (x: B | null) => unboxed(cast(x, className)) };
}

export const Byte$ = boxing(Predef$.byte2Byte, unbox, "java.lang.Byte");
export const Short$ = boxing(Predef$.short2Short, unbox, "java.lang.Short");
export const Char$ = boxing(Predef$.char2Character, unbox, "java.lang.Character");
export const Int$ = boxing(Predef$.int2Integer, Predef$.Integer2int, "java.lang.Integer");
export const Long$ = boxing(Predef$.long2Long, unbox, "java.lang.Long");
export const Float$ = boxing(Predef$.float2Float, unbox, "java.lang.Float");
export const Double$ = boxing(Predef$.double2Double, unbox, "java.lang.Double");
export const Boolean$ = boxing(Predef$.boolean2Boolean, Predef$.Boolean2boolean, "java.lang.Boolean");
