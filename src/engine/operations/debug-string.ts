import { BlockIterator } from "../blocks";
import { type CachedPartition, isBlock } from "../cache";
import { ShuffleDependency } from "../dependency";
import { jvmSizeOf } from "../jvm-size";
import type { RDD } from "../rdd";

const UNITS = ["B", "KiB", "MiB", "GiB", "TiB"];

/** As in Spark, a unit is used from two of it upwards. */
function bytesToString(size: number): string {
  const largest = UNITS.findLastIndex((_, exponent) => size >= 2 * 1024 ** exponent);
  const power = Math.max(0, largest);
  return `${(size / 1024 ** power).toFixed(1)} ${UNITS[power]}`;
}

/** Beyond this, a partition is not read back only to be measured. */
const MAX_MEASURED = 4 * 1024 * 1024;

function reportedSize({ storageLevel }: RDD, { content, size }: CachedPartition): number {
  if (!storageLevel.deserialized || size > MAX_MEASURED) return size;
  return jvmSizeOf(isBlock(content) ? new BlockIterator([content]).asArray() : content);
}

function cacheSummary(rdd: RDD): string[] {
  const cached = rdd.context.blocks.cachedPartitions(rdd.id);
  if (cached.length === 0) return [];
  const size = bytesToString(cached.reduce((sum, partition) => sum + reportedSize(rdd, partition), 0));
  const [memory, disk] = rdd.storageLevel.useMemory ? [size, bytesToString(0)] : [bytesToString(0), size];
  return [`    CachedPartitions: ${cached.length}; MemorySize: ${memory}; DiskSize: ${disk}`];
}

/** The stroke that hangs from the middle of a stage's partition count. */
function strokeUnder(label: string): string {
  const offset = Math.floor((label.length - 1) / 2);
  return `${" ".repeat(offset)}|${" ".repeat(label.length - offset)}`;
}

export function toDebugString(root: RDD): string {
  // Spark shows the root's storage level on every line.
  const persistence = root.storageLevel.isValid() ? root.storageLevel.description() : "";

  function describe(rdd: RDD, lead: string, detailLead: string, childLead: string): string[] {
    const details = cacheSummary(rdd).map((line) => detailLead + line);
    const children = rdd.dependencies.flatMap((dependency, i) => {
      if (!(dependency instanceof ShuffleDependency)) return describe(dependency.rdd, childLead, childLead, childLead);
      const label = `(${dependency.rdd.partitions.length})`;
      const indent = childLead.replace(/\|\s+$/, "");
      const below = indent + (i === rdd.dependencies.length - 1 ? "  " : "| ") + strokeUnder(label);
      return describe(dependency.rdd, `${indent}+-${label} `, below, below);
    });
    return [`${lead}${rdd} [${persistence}]`, ...details, ...children];
  }

  const label = `(${root.partitions.length})`;
  return describe(root, `${label} `, `${strokeUnder(label)} `, strokeUnder(label)).join("\n");
}
