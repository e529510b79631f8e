// The hash codes that values have inside Spark, which decide the order of a table that holds them.
import { doubleHashCode, floatToIntBits } from "../../../runtime/arithmetic";
import { BigDecimal } from "../../../runtime/big-decimal";
import { ScalaBigDecimal } from "../../../runtime/big-numbers";
import { hashCode } from "../../../runtime/equality";
import { longHashCode } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import type { DataType } from "../../types/data-type";
import { HASH_SEED, hasherOf } from "../../types/hash";
import { unsafeNestedHash } from "../../types/unsafe-row";
import type { Value } from "../../types/value";
import type { Evaluate } from "../entry";

/** A value with the hash code that it has inside Spark. */
export class Hashed extends ScalaObject {
  constructor(
    readonly value: Value,
    private readonly code: number,
  ) {
    super();
  }

  override hashCode(): number {
    return this.code;
  }
}

export function hashCodeOf(type: DataType): Evaluate<number> {
  switch (type.kind) {
    case "boolean":
      return hashCode;
    case "float":
      return floatToIntBits;
    case "double":
      return doubleHashCode;
    case "long":
    case "timestamp":
    case "timestampNtz":
    case "dayTimeInterval":
      return longHashCode;
    case "decimal":
      return (value: bigint) => new ScalaBigDecimal(new BigDecimal(value, type.scale)).hashCode();
    case "array":
    case "struct":
      return (value: Value) => unsafeNestedHash(value, type);
    default: {
      const murmur3 = hasherOf(type);
      return (value: Value) => (typeof value === "number" ? value : murmur3(value, HASH_SEED));
    }
  }
}
