import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BigDecimal } from "../../src/runtime/big-decimal";
import { BoxedDouble } from "../../src/runtime/boxes";
import { doubleToString, floatToString } from "../../src/runtime/number-text";
import { javaFormat } from "../../src/runtime/text/format";
import { parseDouble, parseFloat } from "../../src/runtime/text/parse-number";
import { civilDateOf, epochDayOf, isoDate } from "../../src/runtime/time/calendar";

const RUNS = { seed: 17, numRuns: 2000 };
const JAVA_SPELLING = /^-?(?:\d+\.\d+|[1-9]\.\d+E-?\d+|Infinity)$|^NaN$/;
const money = fc
  .tuple(fc.integer(), fc.integer({ min: 0, max: 8 }))
  .map(([n, scale]) => new BigDecimal(BigInt(n), scale));

describe("a floating-point number", () => {
  test("prints in Java's spelling, and reads back as itself", () => {
    const roundTrips = (print: (x: number) => string, parse: typeof parseDouble) => (x: number) => {
      expect(print(x)).toMatch(JAVA_SPELLING);
      expect(parse(print(x))).toBe(x);
    };
    fc.assert(fc.property(fc.double(), roundTrips(doubleToString, parseDouble)), RUNS);
    fc.assert(fc.property(fc.float(), roundTrips(floatToString, parseFloat)), RUNS);
  });

  test("is in scientific notation just where it is below 10^-3 or from 10^7", () => {
    const positive = fc.double({ min: Number.MIN_VALUE, noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(positive, (x) => doubleToString(x).includes("E") === (x < 1e-3 || x >= 1e7)),
      RUNS,
    );
  });

  test("keeps the digits that Java 17 prints beyond the shortest", () => {
    expect([2e23, 1e23, 2 ** -44, 2 ** 60, Number.MIN_VALUE].map(doubleToString)).toEqual([
      "1.9999999999999998E23",
      "9.999999999999999E22",
      "5.6843418860808015E-14",
      "1.15292150460684698E18",
      "4.9E-324",
    ]);
    expect([123456789, 2 ** -149].map((x) => floatToString(Math.fround(x)))).toEqual(["1.23456792E8", "1.4E-45"]);
  });

  test("is formatted by rounding its printed digits half up", () => {
    const property = fc.property(money, fc.integer({ min: 0, max: 6 }), (value, places) => {
      const formatted = javaFormat(`%.${places}f`, [new BoxedDouble(value.abs().toDouble())]);
      expect(formatted).toBe(value.abs().setScale(places, "HALF_UP").toPlainString());
    });
    fc.assert(property, RUNS);
  });
});

test("a BigDecimal reads back with its scale, and is its quotient and remainder put together", () => {
  const property = fc.property(money, money, (x, y) => {
    expect(BigDecimal.parse(x.toString())).toEqual(x);
    fc.pre(y.signum() !== 0);
    expect(x.divideToIntegralValue(y).multiply(y).add(x.remainder(y)).compareTo(x)).toBe(0);
    expect(x.remainder(y).abs().compareTo(y.abs())).toBe(-1);
  });
  fc.assert(property, RUNS);
});

test("the calendar agrees with JavaScript's", () => {
  const property = fc.property(fc.integer({ min: -719528, max: 2932896 }), (epochDay) => {
    const { year, month, day } = civilDateOf(epochDay);
    expect(epochDayOf(year, month, day)).toBe(epochDay);
    expect(isoDate(epochDay)).toBe(new Date(epochDay * 86400_000).toISOString().slice(0, 10));
  });
  fc.assert(property, RUNS);
});
