import type { Ordering } from "../runtime/ordering";
import { ScalaObject } from "../runtime/scala-object";
import { registerStatics } from "../runtime/statics";
import type { Tuple2 } from "../runtime/tuples";
import type { Partitioner } from "./partitioner";
import type { RDD } from "./rdd";
import type { Aggregator, Combining } from "./shuffle/aggregator";

export abstract class Dependency<T = unknown> extends ScalaObject {
  static override readonly className: string = "org.apache.spark.Dependency";

  constructor(readonly rdd: RDD<T>) {
    super();
  }
}

/** A partition needs only some of the parent's, so both are computed in one task. */
export class NarrowDependency<T = unknown> extends Dependency<T> {
  static override readonly className: string = "org.apache.spark.NarrowDependency";
}

export class OneToOneDependency<T = unknown> extends NarrowDependency<T> {
  static override readonly className = "org.apache.spark.OneToOneDependency";
}

export class RangeDependency<T = unknown> extends NarrowDependency<T> {
  static override readonly className = "org.apache.spark.RangeDependency";
}

export interface ShuffleOptions {
  /** Combines the values of equal keys. Keys are compared by Java's `hashCode` and `equals`. */
  readonly aggregator?: Combining;
  /** Whether to combine in each map task too. */
  readonly mapSideCombine?: boolean;
  /** Sorts each partition by key; equal keys keep their order. */
  readonly keyOrdering?: Pick<Ordering<unknown>, "compare">;
}

export function mapSideAggregator({ aggregator, mapSideCombine }: ShuffleOptions): Aggregator | undefined {
  return mapSideCombine && aggregator !== "group" ? aggregator : undefined;
}

export class ShuffleDependency extends Dependency<Tuple2> {
  static override readonly className = "org.apache.spark.ShuffleDependency";
  /** A task's copy of the lineage ends here. */
  static readonly transient = ["rdd"];
  readonly shuffleId: number;

  constructor(
    rdd: RDD<Tuple2>,
    readonly partitioner: Partitioner,
    readonly options: ShuffleOptions = {},
  ) {
    super(rdd);
    this.shuffleId = rdd.context.newId("shuffle");
  }
}

registerStatics("engine", { NarrowDependency, OneToOneDependency, RangeDependency, ShuffleDependency });
