// Which files a DataFrame reads, and how they are cut and packed into partitions.
import { IllegalArgumentException, Unsupported } from "../../runtime/exceptions";
import { isSplittable } from "../../storage/compression/codecs";
import type { FileStatus } from "../../storage/file-system";
import { globMatcher, globStatus } from "../../storage/glob";
import { locate } from "../../storage/locate";
import { type FileSplit, wholeFile } from "../../storage/splits";
import { AnalysisException } from "../analysis-exception";
import type { Session } from "../session";
import type { StructField } from "../types/data-type";
import { parseTimestamp } from "../types/datetime";
import type { Value } from "../types/value";
import { type Options, flag, option, zoneOf } from "./options";
import { type PartitionedFile, type Partitioning, discoverPartitions } from "./partitions";

export interface PartitionedSplit extends FileSplit {
  readonly values: readonly Value[];
}

export function isHidden(name: string): boolean {
  return (name.startsWith("_") && !name.includes("=")) || name.startsWith(".") || name.endsWith("._COPYING_");
}

/** The files at or anywhere below `root`. */
export function filesUnder(root: FileStatus): FileStatus[] {
  if (!root.isDirectory) return isHidden(root.path.name) ? [] : [root];
  const entries = locate(root.path).fs.list(root.path);
  return entries.filter(({ path }) => !isHidden(path.name)).flatMap(filesUnder);
}

function rootsOf(typed: string): FileStatus[] {
  const location = locate(typed);
  const found = globStatus(location) ?? [];
  if (found.length === 0) throw new AnalysisException(`[PATH_NOT_FOUND] Path does not exist: ${location.path}.`);
  return found;
}

function basePaths(roots: readonly FileStatus[], options: Options): Set<string> {
  const given = option(options, "basePath");
  if (given === undefined) return new Set(roots.map(({ path, isDirectory }) => `${isDirectory ? path : path.parent}`));
  const { fs, path: base } = locate(given);
  if (!fs.status(base)?.isDirectory) throw new IllegalArgumentException("Option 'basePath' must be a directory");
  const outside = roots.find(({ path }) => !base.contains(path));
  if (outside) throw new IllegalArgumentException(`Wrong basePath ${given} for the root path: ${outside.path}`);
  return new Set([base.toString()]);
}

/** In microseconds. */
function timeOption(options: Options, name: string): number | undefined {
  const text = option(options, name);
  if (text === undefined) return undefined;
  const time = parseTimestamp(text, zoneOf(options));
  if (time === null) throw new Unsupported(`the option ${name}=${text}, which is not a timestamp`);
  return Number(time);
}

/** Which files the options admit, by name and by age. */
function fileFilter(options: Options): (file: FileStatus) => boolean {
  const matches = globMatcher(option(options, "pathGlobFilter") ?? "*");
  const after = timeOption(options, "modifiedAfter") ?? -Infinity;
  const before = timeOption(options, "modifiedBefore") ?? Infinity;
  return ({ path, modificationTime }) => {
    const modified = modificationTime * 1000;
    return matches(path.name) && modified > after && modified < before;
  };
}

/** Folders that are not partitions are entered only with `recursiveFileLookup`. */
export function listFiles(paths: readonly string[], options: Options, declared: readonly StructField[]): Partitioning {
  const roots = paths.flatMap(rootsOf);
  const isAdmitted = fileFilter(options);
  const below = roots.map((root) => filesUnder(root).filter(isAdmitted));
  const recursive = flag(options, "recursiveFileLookup");
  const partitioning = !recursive && discoverPartitions(below.flat(), basePaths(roots, options), declared, options);
  if (partitioning) return partitioning;
  const files = roots.flatMap((root, index) =>
    below[index].filter(({ path }) => recursive || !root.isDirectory || root.path.equals(path.parent)),
  );
  return { fields: [], files: files.map((status) => ({ status, values: [] })) };
}

/** The largest splits come first, and a partition takes them in turn while they fit. Opening one has a cost. */
export function packSplits(
  files: readonly PartitionedFile[],
  splittable: boolean,
  session: Session,
): PartitionedSplit[][] {
  const { conf, context } = session;
  const openCost = conf.bytes("spark.sql.files.openCostInBytes");
  const total = files.reduce((sum, { status }) => sum + status.length + openCost, 0);
  const perCore = Math.floor(total / context.defaultParallelism);
  const limit = Math.max(1, Math.min(conf.bytes("spark.sql.files.maxPartitionBytes"), Math.max(openCost, perCore)));

  const splits: PartitionedSplit[] = [];
  for (const { status, values } of files) {
    const whole = wholeFile(status);
    const size = splittable && isSplittable(whole.path) ? limit : whole.length;
    for (let start = 0; start < whole.length; start += size) {
      splits.push({ ...whole, start, length: Math.min(size, whole.length - start), values });
    }
  }
  const partitions: PartitionedSplit[][] = [];
  let used = Infinity;
  for (const split of splits.sort((a, b) => b.length - a.length)) {
    if (used + split.length > limit) {
      partitions.push([]);
      used = 0;
    }
    partitions[partitions.length - 1].push(split);
    used += split.length + openCost;
  }
  return partitions;
}
