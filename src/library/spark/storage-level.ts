import { LEVELS, StorageLevel as Level, levelNamed, onHeap } from "../../engine/storage-level";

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

export const StorageLevel$ = {
  ...LEVELS,
  onHeap,
  apply: (...settings: ConstructorParameters<typeof Level>): Level => new Level(...settings),
  fromString: levelNamed,
};
