import { BoxedDouble, BoxedFloat } from "../../../runtime/boxes";
import { equals, hash, stringHashCode } from "../../../runtime/equality";
import { finalizeHash, mix } from "../../../runtime/murmur-hash3";
import { stringOf } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import { registerStatics } from "../../../runtime/statics";
import type { StructType } from "../../../sql/types/data-type";

function sameCell(a: unknown, b: unknown): boolean {
  if (a instanceof BoxedDouble || a instanceof BoxedFloat) return equals(a, b) || a.equals(b);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((byte, index) => equals(byte, b[index]));
  }
  return equals(a, b);
}

/** The Row that Scala code holds. Its values are boxed Scala values. */
export class GenericRow extends ScalaObject {
  static override readonly className: string = "org.apache.spark.sql.catalyst.expressions.GenericRow";
  declare readonly schema: StructType | undefined;

  constructor(readonly values: unknown[]) {
    super();
  }

  override equals(that: unknown): boolean {
    if (!(that instanceof GenericRow) || that.values.length !== this.values.length) return false;
    return this.values.every((value, index) => sameCell(value, that.values[index]));
  }

  override hashCode(): number {
    const mixed = this.values.reduce<number>((sum, value) => mix(sum, hash(value)), stringHashCode("Seq"));
    return finalizeHash(mixed, this.values.length);
  }

  override toString(): string {
    return `[${this.values.map(stringOf).join(",")}]`;
  }
}

export class GenericRowWithSchema extends GenericRow {
  static override readonly className = "org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema";

  constructor(
    values: unknown[],
    override readonly schema: StructType,
  ) {
    super(values);
  }
}

registerStatics("spark.sql", { GenericRow, GenericRowWithSchema });
