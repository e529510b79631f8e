// Laws of SQL's values: text that is written reads back, and order, grouping and hashing agree with each other.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { longOf } from "../../src/runtime/long";
import { utf8Bytes } from "../../src/sql/types/bytes";
import { canCast, canUpCast, castIsNullable, caster } from "../../src/sql/types/cast";
import { widerType } from "../../src/sql/types/coercion";
import * as types from "../../src/sql/types/data-type";
import { type DataType, StringType } from "../../src/sql/types/data-type";
import { datetimePattern } from "../../src/sql/types/datetime-pattern";
import { hasherOf } from "../../src/sql/types/hash";
import { comparatorOf, keyOf } from "../../src/sql/types/ordering";
import { typeFromJson, typeToJson } from "../../src/sql/types/schema-json";
import type { Value } from "../../src/sql/types/value";

const SEEDED = { seed: 8, numRuns: 200 };
const text = fc.string({ unit: "binary", maxLength: 9 });
const timestamp = fc.bigInt(-(2n ** 55n), 2n ** 57n).map(longOf);

const ATOMS: readonly (readonly [DataType, fc.Arbitrary<Value>])[] = [
  [types.BooleanType, fc.boolean()],
  [types.ByteType, fc.integer({ min: -128, max: 127 })],
  [types.IntegerType, fc.integer()],
  [types.LongType, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(longOf)],
  [types.FloatType, fc.float()],
  [types.DoubleType, fc.double()],
  [new types.DecimalType(20, 8), fc.bigInt(1n - 10n ** 20n, 10n ** 20n - 1n)],
  [StringType, text],
  [types.DateType, fc.integer({ min: -700_000, max: 2_900_000 })],
  [types.TimestampType, timestamp],
  [types.YearMonthIntervalType.DEFAULT, fc.integer()],
  [types.DayTimeIntervalType.DEFAULT, timestamp],
];

describe.each(ATOMS)("%s", (type, values) => {
  it("reads back from its text", () => {
    const [write, read] = [caster(type, StringType, "Asia/Kolkata"), caster(StringType, type, "Asia/Kolkata")];
    // Clocks were set back in Kolkata during the 1940s, so some of its timestamps print alike.
    fc.assert(
      fc.property(values, (value) => write(read(write(value))) === write(value)),
      SEEDED,
    );
  });

  it("groups and hashes alike what compares equal", () => {
    const array = new types.ArrayType(type);
    const [compare, key, hash] = [comparatorOf(array), keyOf(array), hasherOf(array)];
    const few = fc.array(fc.option(fc.constantFrom(...fc.sample(values, { seed: 1, numRuns: 2 }))), { maxLength: 2 });
    const law = fc.property(few, few, (a, b) => {
      expect(key(a) === key(b)).toBe(compare(a, b) === 0);
      expect(Math.sign(compare(a, b)) + Math.sign(compare(b, a))).toBe(0);
      if (compare(a, b) === 0) expect(hash(a, 42)).toBe(hash(b, 42));
    });
    fc.assert(law, SEEDED);
  });

  it("becomes null only in a cast that says it can", () => {
    for (const [to] of ATOMS.filter(([to]) => canCast(type, to) && !castIsNullable(type, to))) {
      if (types.isAnsiInterval(type) || types.isAnsiInterval(to)) continue;
      const cast = caster(type, to, "UTC");
      fc.assert(
        fc.property(values, (value) => cast(value) !== null),
        { ...SEEDED, numRuns: 30 },
      );
    }
  });

  it("widens alike from either side", () => {
    for (const [other] of ATOMS) {
      const wider = widerType(type, other);
      expect(wider?.sql()).toBe(widerType(other, type)?.sql());
      if (wider && !types.isFloatingPoint(wider)) expect(canUpCast(type, wider)).toBe(true);
    }
  });

  it("reads back from JSON", () => {
    const schema = new types.StructType([
      new types.StructField('"', new types.MapType(StringType, type, false), false),
    ]);
    expect(typeFromJson(typeToJson(schema)).equals(schema)).toBe(true);
  });
});

describe("strings", () => {
  it("order and hash as their UTF-8 bytes do", () => {
    const law = fc.property(fc.oneof(text, fc.string()), text, (a, b) => {
      const order = comparatorOf(types.BinaryType)(utf8Bytes(a), utf8Bytes(b));
      expect(Math.sign(comparatorOf(StringType)(a, b))).toBe(Math.sign(order));
      expect(hasherOf(StringType)(a, 42)).toBe(hasherOf(types.BinaryType)(utf8Bytes(a), 42));
    });
    fc.assert(law, SEEDED);
  });
});

describe("datetime patterns", () => {
  it.each(["yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX", "d MMMM yyyy, h:m:s a Z SSSSSS", "yyyyDDD kk mm ss SSSSSS xx"])(
    "read what they print: %s",
    (written) => {
      const pattern = datetimePattern(written, "America/New_York");
      const since1970 = fc.integer({ min: 0, max: 4e15 });
      fc.assert(
        fc.property(since1970, (value) => pattern.parseTimestamp(pattern.formatTimestamp(value)) === value),
        SEEDED,
      );
    },
  );
});
