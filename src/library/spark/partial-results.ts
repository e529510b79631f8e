// The results of `countApprox` and its kin. A job here always runs to its end, whatever its time limit, so they are exact.
import { BoxedDouble } from "../../runtime/boxes";
import { ScalaObject } from "../../runtime/scala-object";
import { javaFormat } from "../../runtime/text/format";

export class BoundedDouble extends ScalaObject {
  static override readonly className = "org.apache.spark.partial.BoundedDouble";
  readonly confidence = 1;
  readonly low: number;
  readonly high: number;

  constructor(readonly mean: number) {
    super();
    this.low = this.high = mean;
  }

  override toString(): string {
    return javaFormat("[%.3f, %.3f]", [new BoxedDouble(this.low), new BoxedDouble(this.high)]);
  }
}

export class PartialResult extends ScalaObject {
  static override readonly className = "org.apache.spark.partial.PartialResult";

  constructor(private readonly value: BoundedDouble) {
    super();
  }

  initialValue(): BoundedDouble {
    return this.value;
  }

  isInitialValueFinal(): boolean {
    return true;
  }

  getFinalValue(): BoundedDouble {
    return this.value;
  }

  override toString(): string {
    return `(final: ${this.value})`;
  }
}
