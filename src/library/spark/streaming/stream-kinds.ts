// Spark has a class for each way to derive a stream, and the prompt shows its name.
import { withCallSite } from "../../../engine/call-site";
import type { RDD } from "../../../engine/rdd";
import { type DStream, DerivedDStream } from "../../../streaming/dstream";

type Kind =
  | "Filtered"
  | "FlatMapped"
  | "FlatMapValued"
  | "Glommed"
  | "Mapped"
  | "MapPartitioned"
  | "MapValued"
  | "Shuffled"
  | "Transformed"
  | "Union";

const classes = new Map<Kind, typeof DerivedDStream<unknown>>();

export function combined<T>(
  kind: Kind,
  parents: readonly DStream[],
  derive: (rdds: RDD[], time: number) => RDD<T>,
): DStream<T> {
  let Stream = classes.get(kind);
  if (!Stream) {
    Stream = class extends DerivedDStream {
      static override readonly className = `org.apache.spark.streaming.dstream.${kind}DStream`;
    };
    classes.set(kind, Stream);
  }
  return new Stream(parents, derive) as DStream<T>;
}

export function derived<T, U>(kind: Kind, parent: DStream<T>, derive: (rdd: RDD<T>) => RDD<U>): DStream<U> {
  return combined(kind, [parent], ([rdd]) => derive(rdd as RDD<T>));
}

/** Where Spark itself calls `transform`, the RDDs are named after a `site` in Spark's own source. */
export function transformedBySpark<T>(
  site: string,
  parents: readonly DStream[],
  derive: (rdds: RDD[]) => RDD<T>,
): DStream<T> {
  return combined("Transformed", parents, (rdds) => withCallSite(site, () => derive(rdds)));
}
