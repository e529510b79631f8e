import type { RDD } from "../../engine/rdd";
import { EmptyRDD } from "../../engine/rdds/parallel-collection-rdd";
import { union } from "../../engine/rdds/regrouped-rdds";
import { InputDStream, type StreamGraph } from "../dstream";

export class QueueInputDStream<T> extends InputDStream<T> {
  static override readonly className = "org.apache.spark.streaming.dstream.QueueInputDStream";
  override readonly isLive = false;

  /** `dequeue` takes the RDDs of one batch off the user's queue. */
  constructor(
    graph: StreamGraph,
    private readonly dequeue: () => RDD<T>[],
    private readonly oneAtATime: boolean,
    private readonly fallback: RDD<T> | null,
  ) {
    super(graph);
  }

  protected compute(): RDD<T> {
    const rdds = this.dequeue();
    if (rdds.length === 0) return this.fallback ?? new EmptyRDD(this.graph.sparkContext);
    return this.oneAtATime ? rdds[0] : union(this.graph.sparkContext, rdds);
  }
}

export class ConstantInputDStream<T> extends InputDStream<T> {
  static override readonly className = "org.apache.spark.streaming.dstream.ConstantInputDStream";

  constructor(
    graph: StreamGraph,
    private readonly rdd: RDD<T>,
  ) {
    super(graph);
  }

  protected compute(): RDD<T> {
    return this.rdd;
  }
}
