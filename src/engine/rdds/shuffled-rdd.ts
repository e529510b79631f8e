import type { Iterator } from "../../runtime/collection/iterator";
import { registerStatics } from "../../runtime/statics";
import type { Tuple2 } from "../../runtime/tuples";
import { ShuffleDependency, type ShuffleOptions } from "../dependency";
import type { Partitioner } from "../partitioner";
import { type Partition, RDD, numberedPartitions } from "../rdd";
import { readShuffle } from "../shuffle/shuffle-reader";
import type { TaskContext } from "../task-context";

export const UNORDERED = { records: false, groups: false };

export class ShuffledRDD<K = unknown, C = unknown> extends RDD<Tuple2<K, C>> {
  static override readonly className = "org.apache.spark.rdd.ShuffledRDD";

  constructor(parent: RDD<Tuple2<K>>, partitioner: Partitioner, options: ShuffleOptions = {}) {
    super(parent.context, [new ShuffleDependency(parent, partitioner, options)], partitioner);
    this.order = { records: options.keyOrdering !== undefined, groups: parent.order.groups && !options.aggregator };
  }

  override isPlaced(partition: Partition): boolean {
    const [dependency] = this.dependencies;
    const outputs =
      dependency instanceof ShuffleDependency ? this.context.blocks.mapOutputs(dependency.shuffleId) : undefined;
    return super.isPlaced(partition) || (outputs?.some((output) => output[partition.index].records > 0) ?? false);
  }

  protected computePartitions(): Partition[] {
    return numberedPartitions((this.partitioner as Partitioner).numPartitions());
  }

  protected compute({ index }: Partition, task: TaskContext): Iterator<Tuple2<K, C>> {
    return readShuffle(this.dependencies[0] as ShuffleDependency, index, task) as Iterator<Tuple2<K, C>>;
  }
}

registerStatics("engine", { ShuffledRDD });
