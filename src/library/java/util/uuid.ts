import { IllegalArgumentException } from "../../../runtime/exceptions";
import { type Long, longHashCode, longOf, longXor } from "../../../runtime/long";
import { compareValues } from "../../../runtime/ordering";
import { ScalaObject } from "../../../runtime/scala-object";

export class UUID extends ScalaObject {
  static override readonly className = "java.util.UUID";
  static readonly shared = true;

  constructor(
    private readonly high: Long,
    private readonly low: Long,
  ) {
    super();
  }

  getMostSignificantBits(): Long {
    return this.high;
  }

  getLeastSignificantBits(): Long {
    return this.low;
  }

  version(): number {
    return Number((BigInt(this.high) >> 12n) & 0xfn);
  }

  compareTo(that: UUID): number {
    return compareValues(this.high, that.high) || compareValues(this.low, that.low);
  }

  override equals(that: unknown): boolean {
    return that instanceof UUID && this.compareTo(that) === 0;
  }

  override hashCode(): number {
    return longHashCode(longXor(this.high, this.low));
  }

  override toString(): string {
    const halves = [this.high, this.low].map((half) => BigInt.asUintN(64, BigInt(half)).toString(16).padStart(16, "0"));
    return halves.join("").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }
}

export const UUID$ = {
  randomUUID: (): UUID => UUID$.fromString(crypto.randomUUID()),
  fromString(name: string): UUID {
    if (!/^[\da-f]{1,8}(?:-[\da-f]{1,4}){3}-[\da-f]{1,12}$/i.test(name)) {
      throw new IllegalArgumentException(name.length > 36 ? "UUID string too large" : `Invalid UUID string: ${name}`);
    }
    const groups = name.split("-").map((group, index) => group.padStart([8, 4, 4, 4, 12][index], "0"));
    const bits = BigInt(`0x${groups.join("")}`);
    return new UUID(longOf(bits >> 64n), longOf(bits));
  },
};
