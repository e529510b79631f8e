// A persisted partition is kept as live objects while the cache has room, and as a block of bytes after that.
import type { Iterator } from "../runtime/collection/iterator";
import { type Block, BlockIterator, BlockWriter } from "./blocks";
import { recordsOf } from "./records";
import { SizeTracker, estimateSize } from "./size-estimator";
import type { StorageLevel } from "./storage-level";
import type { TaskContext } from "./task-context";

/** The records themselves while the driver has room for them, otherwise a block. */
export interface CachedPartition {
  readonly rddId: number;
  readonly index: number;
  readonly content: readonly unknown[] | Block;
  readonly size: number;
}

interface Persisted {
  readonly id: number;
  readonly storageLevel: StorageLevel;
}

export function isBlock(content: CachedPartition["content"]): content is Block {
  return !Array.isArray(content);
}

function unroll(records: Iterator<unknown>, level: StorageLevel, task: TaskContext): CachedPartition["content"] {
  const writer = new BlockWriter(1, level.deserialized ? "exact" : "java", task.host);
  const room = level.deserialized ? task.host.roomForCache() : 0;
  const tracker = new SizeTracker(room);
  let held: unknown[] | undefined = room > 0 ? [] : undefined;
  records.foreach((record) => {
    if (!held) return writer.write(0, record);
    held.push(record);
    if (tracker.isDue() && tracker.exceeds(held)) {
      for (const earlier of held) writer.write(0, earlier);
      held = undefined;
    }
  });
  return held ?? writer.finish()[0];
}

/** A persisted partition is computed whole the first time, however little of it the task wants. */
export function cachedRecords<T>(
  rdd: Persisted,
  index: number,
  task: TaskContext,
  compute: () => Iterator<T>,
): Iterator<T> {
  let cached =
    task.newlyCached.find((own) => own.rddId === rdd.id && own.index === index) ??
    task.host.cachedPartition(rdd.id, index);
  if (cached) {
    task.metrics.cacheHits++;
  } else {
    const content = unroll(compute(), rdd.storageLevel, task);
    cached = { rddId: rdd.id, index, content, size: isBlock(content) ? content.size : estimateSize(content) };
    task.newlyCached.push(cached);
  }
  return isBlock(cached.content) ? new BlockIterator([cached.content]) : recordsOf(cached.content as T[]);
}
