import { type Dependency, RangeDependency } from "../../engine/dependency";
import { ReliableCheckpointRDD, checkpoint, localCheckpoint } from "../../engine/operations/checkpoint";
import { toDebugString } from "../../engine/operations/debug-string";
import type { RDD as Rdd } from "../../engine/rdd";
import { MEMORY_ONLY, type StorageLevel } from "../../engine/storage-level";
import { ArrayBuffer } from "../../runtime/collection/array-buffer";
import { listOf } from "../../runtime/collection/list";
import type { Seq } from "../../runtime/collection/seq";
import { optionOf } from "../../runtime/option";
import { operations } from "./operations";
import { partitionsOf } from "./partition";

function dependenciesOf({ dependencies }: Rdd): Seq<Dependency> {
  return dependencies.at(0) instanceof RangeDependency ? new ArrayBuffer([...dependencies]) : listOf(dependencies);
}

function setName(self: Rdd, name: string | null): Rdd {
  self.name = name;
  return self;
}

export const RDD = operations({
  id: (self: Rdd) => self.id,
  name: (self: Rdd) => self.name,
  "name_=": setName,
  setName,
  partitioner: (self: Rdd) => optionOf(self.partitioner),
  sparkContext: (self: Rdd) => self.context,
  context: (self: Rdd) => self.context,
  persist: (self: Rdd, level: StorageLevel = MEMORY_ONLY) => self.persist(level),
  cache: (self: Rdd) => self.persist(MEMORY_ONLY),
  unpersist: (self: Rdd) => self.unpersist(),
  getStorageLevel: (self: Rdd) => self.storageLevel,
  dependencies: dependenciesOf,
  partitions: partitionsOf,
  getNumPartitions: (self: Rdd) => self.partitions.length,
  checkpoint,

  localCheckpoint(self: Rdd) {
    localCheckpoint(self);
    return self;
  },

  isCheckpointed: (self: Rdd) => self.checkpoint !== undefined,
  getCheckpointFile: ({ checkpoint: saved }: Rdd) =>
    optionOf(saved instanceof ReliableCheckpointRDD ? saved.folder : undefined),
  toDebugString,
});
