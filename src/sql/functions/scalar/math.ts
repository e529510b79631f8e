// Functions of doubles, and numbers in other bases. Their last digit has to be Java's, so some come from `runtime`.
import { cos, sin, tan } from "../../../runtime/elementary-functions";
import { rint, toDegrees, toRadians } from "../../../runtime/java-math";
import { type Long, doubleToLong, longOf } from "../../../runtime/long";
import { cbrt, cosh, exp, hypot, pow } from "../../../runtime/strict-math";
import { bytesOfHex, hexOfBytes, utf8Bytes } from "../../types/bytes";
import { BinaryType, DoubleType, IntegerType, LongType, StringType } from "../../types/data-type";
import type { Evaluate, Family, ScalarEntry } from "../entry";
import { differentTypes, typeAlternatives } from "../mismatches";
import { DAY_TIME, YEAR_MONTH, oneOf } from "../parameters";
import { type Binding, NULLABLE, overloaded, prepared, scalar } from "../signature";

const { log, log10 } = Math;
const UNSIGNED_MAX = 2n ** 64n - 1n;
const MEASURE = oneOf(DoubleType, YEAR_MONTH, DAY_TIME);

/** Most print their names in capitals. */
function unary(name: string | undefined, compute: (x: number) => number | null): ScalarEntry {
  return scalar([DoubleType], DoubleType, compute, { name, nullable: true });
}

function binary(name: string | undefined, compute: (a: number, b: number) => number): ScalarEntry {
  return scalar([DoubleType, DoubleType], DoubleType, compute, { name });
}

function logarithm(name: string | undefined, compute: (x: number) => number, asymptote = 0): ScalarEntry {
  return unary(name, (x) => (x <= asymptote ? null : compute(x)));
}

function logInBase(base: number, x: number): number | null {
  return base <= 0 || x <= 0 ? null : log(x) / log(base);
}

const naturalLog = scalar([DoubleType], DoubleType, (x: number) => logInBase(Math.E, x), {
  nullable: true,
  text: ({ args }) => `LOG(E(), ${args[0].text})`,
});
const logWithBase = scalar([DoubleType, DoubleType], DoubleType, logInBase, { name: "LOG", nullable: true });

function signum(name?: string): ScalarEntry {
  return scalar([MEASURE], DoubleType, (x: Long) => Math.sign(Number(x)), { name, nullable: true });
}

function factorial(n: number): Long | null {
  if (n < 0 || n > 20) return null;
  let product = 1n;
  for (let factor = 2n; factor <= n; factor++) product *= factor;
  return longOf(product);
}

function unsignedText(value: Long, radix: number): string {
  return BigInt.asUintN(64, BigInt(value)).toString(radix).toUpperCase();
}

function hex(value: Long | string | Uint8Array): string {
  if (typeof value === "string") return hexOfBytes(utf8Bytes(value));
  return value instanceof Uint8Array ? hexOfBytes(value) : unsignedText(value, 16);
}

/** Reads digits up to the first that the base lacks, as an unsigned Long. A negative target base makes it signed. */
function convertBase(written: string, from: number, to: number): string | null {
  const text = written.replace(/^ +| +$/g, "");
  if (text === "" || from < 2 || from > 36 || Math.abs(to) < 2 || Math.abs(to) > 36) return null;
  const negative = text.startsWith("-");
  let value = 0n;
  for (const character of text.slice(Number(negative))) {
    const digit = Number.parseInt(character, from);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(from) + BigInt(digit);
  }
  const signed = value > UNSIGNED_MAX ? -1n : BigInt.asIntN(64, value);
  if (to < 0) return (negative || signed < 0n ? "-" : "") + unsignedText(signed < 0n ? -signed : signed, -to);
  if (negative) return unsignedText(signed < 0n ? -1n : -signed, to);
  return unsignedText(signed, to);
}

function widthBucket(...values: Long[]): Long | null {
  const [value, from, to, buckets] = values.map(Number);
  if (buckets <= 0 || Number.isNaN(value) || from === to || !Number.isFinite(from) || !Number.isFinite(to)) return null;
  const fraction = (value - from) / (to - from);
  if (fraction < 0) return 0;
  return fraction >= 1 ? buckets + 1 : doubleToLong(Math.trunc((buckets * (value - from)) / (to - from)) + 1);
}

function bucketer({ name, types }: Binding): Evaluate {
  const measures = types.slice(0, 3);
  if (measures.some(({ kind }) => kind !== types[0].kind)) throw differentTypes(name, typeAlternatives(measures));
  return widthBucket;
}

export const math: Family = {
  e: scalar([], DoubleType, () => Math.E, { name: "E" }),
  pi: scalar([], DoubleType, () => Math.PI, { name: "PI" }),
  sqrt: unary("SQRT", Math.sqrt),
  cbrt: unary("CBRT", cbrt),
  exp: unary("EXP", exp),
  expm1: unary("EXPM1", Math.expm1),
  pow: binary(undefined, pow),
  power: binary("POWER", pow),
  hypot: binary("HYPOT", hypot),

  ln: logarithm(undefined, log),
  log10: logarithm("LOG10", log10),
  log2: logarithm("LOG2", (x) => log(x) / log(2)),
  log1p: logarithm("LOG1P", Math.log1p, -1),
  log: overloaded([1, 2], ({ args }) => (args.length === 1 ? naturalLog : logWithBase)),

  sin: unary("SIN", sin),
  cos: unary("COS", cos),
  tan: unary("TAN", tan),
  cot: unary("COT", (x) => 1 / tan(x)),
  sec: unary("SEC", (x) => 1 / cos(x)),
  csc: unary("CSC", (x) => 1 / sin(x)),
  asin: unary("ASIN", Math.asin),
  acos: unary("ACOS", Math.acos),
  atan: unary("ATAN", Math.atan),
  atan2: binary("ATAN2", (y, x) => Math.atan2(y + 0, x + 0)),
  sinh: unary("SINH", Math.sinh),
  cosh: unary("COSH", cosh),
  tanh: unary("TANH", Math.tanh),
  // Spark's own formulas, whose last digit can differ from that of `Math.asinh` and its kin.
  asinh: unary("ASINH", (x) => (x === -Infinity ? x : log(x + Math.sqrt(x * x + 1)))),
  acosh: unary("ACOSH", (x) => log(x + Math.sqrt(x * x - 1))),
  atanh: unary("ATANH", (x) => 0.5 * (Math.log1p(x) - Math.log1p(-x))),
  degrees: unary("DEGREES", toDegrees),
  radians: unary("RADIANS", toRadians),

  sign: signum(),
  signum: signum("SIGNUM"),
  rint: unary(undefined, rint),
  factorial: scalar([IntegerType], LongType, factorial, NULLABLE),
  width_bucket: prepared([MEASURE, MEASURE, MEASURE, LongType], LongType, bucketer, NULLABLE),

  bin: scalar([LongType], StringType, (value: Long) => unsignedText(value, 2)),
  hex: scalar([oneOf(LongType, BinaryType, StringType)], StringType, hex),
  unhex: scalar([StringType], BinaryType, bytesOfHex, NULLABLE),
  conv: scalar([StringType, IntegerType, IntegerType], StringType, convertBase, NULLABLE),
};
