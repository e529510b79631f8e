import { MEMORY_AND_DISK, MEMORY_ONLY, NONE, StorageLevel as Level } from "../../engine/storage-level";
import { IllegalArgumentException } from "../../runtime/exceptions";

export const StorageLevel = {
  useDisk: (self: Level): boolean => self.useDisk,
  useMemory: (self: Level): boolean => self.useMemory,
  useOffHeap: (self: Level): boolean => self.useOffHeap,
  deserialized: (self: Level): boolean => self.deserialized,
  replication: (self: Level): number => self.replication,
  isValid: (self: Level): boolean => self.isValid(),
  toInt: (self: Level): number => self.toInt(),
  description: (self: Level): string => self.description(),
};

function onHeap(useDisk: boolean, useMemory: boolean, deserialized: boolean, replication?: number): Level {
  return new Level(useDisk, useMemory, false, deserialized, replication);
}

const LEVELS = {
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
  OFF_HEAP: new Level(true, true, true, false),
};

export const StorageLevel$ = {
  ...LEVELS,
  onHeap,
  apply: (...settings: ConstructorParameters<typeof Level>): Level => new Level(...settings),

  fromString(name: string): Level {
    if (!Object.hasOwn(LEVELS, name)) throw new IllegalArgumentException(`Invalid StorageLevel: ${name}`);
    return LEVELS[name as keyof typeof LEVELS];
  },
};
