// What every entry of the registry promises, tried on calls with arbitrary arguments.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Throwable, Unsupported } from "../../src/runtime/exceptions";
import {
  addToSummary,
  emptySummary,
  mergeSummaries,
  quantiles,
} from "../../src/sql/functions/aggregate/quantile-summary";
import {
  type Argument,
  type BoundAggregate,
  type BoundScalar,
  type FunctionEntry,
  InvalidCall,
} from "../../src/sql/functions/entry";
import { familyNames, familyOf, isLeftOut } from "../../src/sql/functions/families";
import { bindFunction, lookUpFunction } from "../../src/sql/functions/registry";
import { castIsNullable, caster } from "../../src/sql/types/cast";
import { sameType } from "../../src/sql/types/coercion";
import * as types from "../../src/sql/types/data-type";
import { displayerOf } from "../../src/sql/types/text";
import type { Value } from "../../src/sql/types/value";
import { Sandbox } from "../storage/sandbox";

const SESSION = { timeZone: "UTC", now: 0, database: "default", user: "ada", conf: new Map() };
const NAMES = familyNames().filter((name) => !isLeftOut(name));

function constants(type: types.DataType, ...values: Value[]): Argument[] {
  return values.map((constant) => ({ type, constant, nullable: constant === null, literal: true, text: "x" }));
}

const argument = fc.constantFrom(
  ...constants(types.NullType, null),
  ...constants(types.BooleanType, true, false, null),
  ...constants(types.IntegerType, 0, 1, 2, -3, null),
  ...constants(types.LongType, 7),
  ...constants(types.DoubleType, 0.5, -0, NaN),
  ...constants(new types.DecimalType(3, 2), 125n),
  ...constants(types.StringType, "", "a b", "2", "2024-01-31", "(", "constructor", "__proto__", "𝄞", null),
  ...constants(types.BinaryType, Uint8Array.of(0xff)),
  ...constants(types.DateType, 19_000),
  ...constants(types.TimestampType, -1),
  ...constants(types.DayTimeIntervalType.DEFAULT, 3_600_000_000),
  ...constants(new types.ArrayType(types.IntegerType), [], [2, null, 1], null),
  ...constants(new types.MapType(types.StringType, types.IntegerType), [["a"], [null]]),
  ...constants(new types.StructType([new types.StructField("a", types.IntegerType)]), [1]),
);

function callsOf({ arity }: FunctionEntry): Argument[][] {
  const counts = "atLeast" in arity ? [0, 1, 2].map((more) => arity.atLeast + more) : arity;
  const args = fc.constantFrom(...counts).chain((count) => fc.array(argument, { minLength: count, maxLength: count }));
  return fc.sample(args, { seed: 8, numRuns: 40 });
}

function castTo(from: Argument, type: types.DataType): Argument {
  if (sameType(from.type, type)) return from;
  const constant = from.constant === null ? null : caster(from.type, type, "UTC")(from.constant as Value);
  return { type, constant, nullable: from.nullable || castIsNullable(from.type, type), text: from.text };
}

function scalarResult(bound: BoundScalar, values: readonly Value[]): Value {
  if (bound.passing === "strict" && values.includes(null)) return null;
  const evaluate = bound.start?.({ partition: 0, inputFile: () => "" }) ?? bound.evaluate;
  const result = evaluate(...((bound.passing === "lazy" ? values.map((value) => () => value) : values) as never[]));
  if (bound.inline) {
    const operands = values.map((_, i) => `x${i}`);
    let temporaries = 0;
    const source = bound.inline(operands, () => `t[${temporaries++}]`);
    expect(new Function("t", ...operands, `return (${source});`)([], ...values)).toEqual(result);
  }
  return result;
}

function aggregateResult({ aggregator }: BoundAggregate, values: readonly Value[]): Value {
  const add = (state: unknown): unknown =>
    aggregator.skipsNulls && values.includes(null) ? state : aggregator.update(state, ...(values as never[]));
  const parts = [add(aggregator.initial()), aggregator.initial(), add(aggregator.initial())];
  return aggregator.result(parts.map((part) => structuredClone(part)).reduce(aggregator.merge));
}

function check(name: string, entry: FunctionEntry, written: readonly Argument[]): void {
  const { argumentTypes } = bindFunction(entry, { name, args: written, session: SESSION });
  const args = written.map((each, i) => castTo(each, argumentTypes[i]));
  const bound = bindFunction(entry, { name, args, session: SESSION });
  expect(bound.argumentTypes.map(String)).toEqual(argumentTypes.map(String));

  const values = args.map(({ constant }) => constant as Value);
  if ("generate" in bound) {
    for (const row of bound.generate(...(values as never[]))) expect(row).toHaveLength(bound.fields.length);
  } else if (!("compute" in bound)) {
    const result = "aggregator" in bound ? aggregateResult(bound, values) : scalarResult(bound, values);
    expect(result === undefined || (result === null && !bound.nullable)).toBe(false);
    expect(displayerOf(bound.type, "UTC")(result)).not.toMatch(/undefined|\[object|native code/);
  }
}

describe("the registry", () => {
  it("lists each family's functions by their names", () => {
    const defined = new Set(NAMES.flatMap((name) => Object.keys(familyOf(name) ?? {})));
    expect([...defined].sort()).toEqual(NAMES.toSorted());
  });

  it("refuses by name what Spark has and it lacks, and knows no other name", () => {
    expect(() => lookUpFunction("XPATH")).toThrow("sparklab does not support the SQL function xpath");
    expect(["constructor", "__proto__", "to_upper"].map(lookUpFunction)).toEqual([undefined, undefined, undefined]);
  });

  it("keeps the types and nullability that it declares, or fails as Spark would", () => {
    const faults = new Map<string, string>();
    new Sandbox().run(() => {
      for (const name of NAMES) {
        const entry = lookUpFunction(name) as FunctionEntry;
        if ("lambdaParameters" in entry) continue;
        for (const args of callsOf(entry)) {
          try {
            check(name, entry, args);
          } catch (thrown) {
            const proper =
              thrown instanceof InvalidCall || thrown instanceof Throwable || thrown instanceof Unsupported;
            if (!proper) {
              faults.set(name, `${args.map(({ type, constant }) => `${constant}: ${type.sql()}`)}: ${thrown}`);
            }
          }
        }
      }
    });
    expect(Object.fromEntries(faults)).toEqual({});
  }, 60_000);
});

describe("a quantile summary", () => {
  it("is within its error of the true rank, however the values were split", () => {
    const error = 0.05;
    const parts = fc.array(fc.array(fc.integer(), { minLength: 1, maxLength: 300, size: "max" }), {
      minLength: 1,
      maxLength: 4,
    });
    const law = fc.property(parts, fc.double({ min: 0, max: 1, noNaN: true }), (values, fraction) => {
      const summaries = values.map((part) => part.reduce(addToSummary, emptySummary(error)));
      const [found] = quantiles(summaries.reduce(mergeSummaries), [fraction]);
      const sorted = values.flat().sort((a, b) => a - b);
      expect(sorted.indexOf(found)).toBeLessThanOrEqual(Math.ceil((fraction + error) * sorted.length));
      expect(sorted.lastIndexOf(found) + 1).toBeGreaterThanOrEqual(Math.floor((fraction - error) * sorted.length));
    });
    fc.assert(law, { seed: 8, numRuns: 50 });
  });
});
