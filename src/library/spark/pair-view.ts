import type { Pairs } from "../../engine/operations/pairs";
import type { ClassTag } from "../../runtime/arrays";
import type { Ordering } from "../../runtime/ordering";
import { ScalaObject } from "../../runtime/scala-object";

/** An RDD of pairs with the implicits that its conversion found: the receiver of every operation on pairs. */
export class PairView extends ScalaObject {
  static override readonly className = "org.apache.spark.rdd.PairRDDFunctions";

  constructor(
    readonly rdd: Pairs,
    readonly keyTag: ClassTag,
    readonly valueTag: ClassTag,
    readonly ordering?: Ordering,
  ) {
    super();
  }
}
