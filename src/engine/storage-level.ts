import { IllegalArgumentException } from "../runtime/exceptions";
import { ScalaObject } from "../runtime/scala-object";
import { registerStatics } from "../runtime/statics";

export class StorageLevel extends ScalaObject {
  static override readonly className = "org.apache.spark.storage.StorageLevel";
  static readonly shared = true;

  constructor(
    readonly useDisk: boolean,
    readonly useMemory: boolean,
    readonly useOffHeap: boolean,
    readonly deserialized: boolean,
    readonly replication: number = 1,
  ) {
    super();
  }

  isValid(): boolean {
    return (this.useMemory || this.useDisk) && this.replication > 0;
  }

  toInt(): number {
    return (this.useDisk ? 8 : 0) | (this.useMemory ? 4 : 0) | (this.useOffHeap ? 2 : 0) | (this.deserialized ? 1 : 0);
  }

  description(): string {
    const memory = this.useOffHeap ? "Memory (off heap) " : "Memory ";
    const form = this.deserialized ? "Deserialized" : "Serialized";
    return `${this.useDisk ? "Disk " : ""}${this.useMemory ? memory : ""}${form} ${this.replication}x Replicated`;
  }

  override equals(that: unknown): boolean {
    return that instanceof StorageLevel && that.hashCode() === this.hashCode();
  }

  override hashCode(): number {
    return this.toInt() * 41 + this.replication;
  }

  override toString(): string {
    const flags = {
      disk: this.useDisk,
      memory: this.useMemory,
      offheap: this.useOffHeap,
      deserialized: this.deserialized,
    };
    const names = Object.entries(flags).flatMap(([name, set]) => (set ? [name] : []));
    return `StorageLevel(${[...names, `${this.replication} replicas`].join(", ")})`;
  }
}

export const NONE = new StorageLevel(false, false, false, false);
export const MEMORY_ONLY = new StorageLevel(false, true, false, true);
export const MEMORY_AND_DISK = new StorageLevel(true, true, false, true);

export function onHeap(
  useDisk: boolean,
  useMemory: boolean,
  deserialized: boolean,
  replication?: number,
): StorageLevel {
  return new StorageLevel(useDisk, useMemory, false, deserialized, replication);
}

export const LEVELS = {
  NONE,
  DISK_ONLY: onHeap(true, false, false),
  DISK_ONLY_2: onHeap(true, false, false, 2),
  DISK_ONLY_3: onHeap(true, false, false, 3),
  MEMORY_ONLY,
  MEMORY_ONLY_2: onHeap(false, true, true, 2),
  MEMORY_ONLY_SER: onHeap(false, true, false),
  MEMORY_ONLY_SER_2: onHeap(false, true, false, 2),
  MEMORY_AND_DISK,
  MEMORY_AND_DISK_2: onHeap(true, true, true, 2),
  MEMORY_AND_DISK_SER: onHeap(true, true, false),
  MEMORY_AND_DISK_SER_2: onHeap(true, true, false, 2),
  OFF_HEAP: new StorageLevel(true, true, true, false),
};

export function levelNamed(name: string): StorageLevel {
  if (!Object.hasOwn(LEVELS, name)) throw new IllegalArgumentException(`Invalid StorageLevel: ${name}`);
  return LEVELS[name as keyof typeof LEVELS];
}

registerStatics("engine", { StorageLevel });
