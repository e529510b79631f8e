import { hashCode } from "../runtime/equality";
import { ScalaObject } from "../runtime/scala-object";
import { registerStatics } from "../runtime/statics";
import { requireThat } from "./exceptions";

export abstract class Partitioner extends ScalaObject {
  static override readonly className: string = "org.apache.spark.Partitioner";

  abstract numPartitions(): number;
  abstract getPartition(key: unknown): number;
}

/** Java's `hashCode`, or 0 for null. */
export function keyHash(key: unknown): number {
  return key === null ? 0 : hashCode(key);
}

export class HashPartitioner extends Partitioner {
  static override readonly className: string = "org.apache.spark.HashPartitioner";

  constructor(private readonly partitionCount: number) {
    super();
    requireThat(partitionCount >= 0, `Number of partitions (${partitionCount}) cannot be negative.`);
  }

  numPartitions(): number {
    return this.partitionCount;
  }

  getPartition(key: unknown): number {
    const remainder = (keyHash(key) % this.partitionCount) | 0;
    return remainder < 0 ? remainder + this.partitionCount : remainder;
  }

  override equals(that: unknown): boolean {
    return that instanceof HashPartitioner && that.numPartitions() === this.numPartitions();
  }

  override hashCode(): number {
    return this.partitionCount;
  }
}

registerStatics("engine", { HashPartitioner });
