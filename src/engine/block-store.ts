import { deleteScratchFile, openScratchFile } from "../storage/scratch-file";
import { type Block, scratchFilesOf } from "./blocks";
import { type CachedPartition, isBlock } from "./cache";
import type { ShuffleDependency } from "./dependency";
import type { TaskHost } from "./task-context";

/** A map task's blocks, one for each reducer. */
export type MapOutput = readonly Block[];

/** What outlives a task: shuffle output, cached partitions, and the scratch files that they lie in. */
export class BlockStore implements TaskHost {
  private readonly shuffles = new Map<number, readonly MapOutput[]>();
  private readonly caches = new Map<number, Map<number, CachedPartition>>();
  private readonly latestCached = new Set<CachedPartition>();
  private readonly scratchFiles = new Set<number>();
  /** Drops a shuffle once no RDD can read it. */
  private readonly unreachableShuffles = new FinalizationRegistry((shuffleId: number) =>
    this.shuffles.delete(shuffleId),
  );

  constructor(
    private readonly cacheBudget: number,
    private readonly scratchFolder: string | undefined,
  ) {}

  mapOutputs(shuffleId: number): readonly MapOutput[] | undefined {
    return this.shuffles.get(shuffleId);
  }

  keepShuffle(dependency: ShuffleDependency, outputs: readonly MapOutput[]): void {
    this.shuffles.set(dependency.shuffleId, outputs);
    this.unreachableShuffles.register(dependency, dependency.shuffleId, outputs);
  }

  /** If the shuffle is needed after all, it is written again. */
  dropShuffle(shuffleId: number): void {
    const outputs = this.shuffles.get(shuffleId);
    if (outputs) this.unreachableShuffles.unregister(outputs);
    this.shuffles.delete(shuffleId);
  }

  shuffleBlocks(shuffleId: number, from: number, until: number): Block[] {
    const outputs = this.shuffles.get(shuffleId);
    if (!outputs) throw new Error(`shuffle ${shuffleId} was read before it was written`);
    return outputs.flatMap((output) => output.slice(from, until)).filter((block) => block.records > 0);
  }

  cachedPartitions(rddId: number): CachedPartition[] {
    return [...(this.caches.get(rddId)?.values() ?? [])];
  }

  cachedPartition(rddId: number, index: number): CachedPartition | undefined {
    return this.caches.get(rddId)?.get(index);
  }

  /** Spark's scheduler looks at the cache as a stage starts, so it has not seen what the latest stage added. */
  isKnownToBeCached(rddId: number, index: number): boolean {
    const cached = this.cachedPartition(rddId, index);
    return cached !== undefined && !this.latestCached.has(cached);
  }

  startStage(): void {
    this.latestCached.clear();
  }

  keepCached(cached: CachedPartition): void {
    this.latestCached.add(cached);
    const partitions = this.caches.get(cached.rddId) ?? new Map<number, CachedPartition>();
    this.caches.set(cached.rddId, partitions.set(cached.index, cached));
  }

  uncache(rddId: number): void {
    this.caches.delete(rddId);
    this.sweep();
  }

  roomForCache(): number {
    const live = this.allCached().filter(({ content }) => !isBlock(content));
    return live.reduce((room, { size }) => room - size, this.cacheBudget);
  }

  newScratchFile(): number {
    const descriptor = openScratchFile(this.scratchFolder);
    this.scratchFiles.add(descriptor);
    return descriptor;
  }

  /** Deletes the scratch files in which no kept block lies. No task may be running. */
  sweep(): void {
    if (this.scratchFiles.size === 0) return;
    const cached = this.allCached().map(({ content }) => content);
    const shuffled = [...this.shuffles.values()].flat(2);
    const inUse = scratchFilesOf([...shuffled, ...cached.filter(isBlock)]);
    for (const descriptor of this.scratchFiles) {
      if (inUse.has(descriptor)) continue;
      this.scratchFiles.delete(descriptor);
      deleteScratchFile(descriptor);
    }
  }

  clear(): void {
    this.shuffles.clear();
    this.caches.clear();
    this.sweep();
  }

  private allCached(): CachedPartition[] {
    return [...this.caches.values()].flatMap((partitions) => [...partitions.values()]);
  }
}
