// `textFileStream`. A file joins the first batch that sees it, if it was written after the stream was made. Batch times
// are never compared with a held clock's, so the same files fall in the same batches on every run. As in Spark, a folder
// counts as one file, with all that it holds at that moment.
import { bound } from "../../engine/bound";
import type { RDD } from "../../engine/rdd";
import { NewHadoopRDD } from "../../engine/rdds/hadoop-rdd";
import { union } from "../../engine/rdds/regrouped-rdds";
import { hadoopTextOptions, readLines } from "../../engine/text-input";
import { systemClock } from "../../runtime/clock";
import { note } from "../../runtime/environment";
import { IOException } from "../../runtime/exceptions";
import type { FileStatus } from "../../storage/file-system";
import { globStatus } from "../../storage/glob";
import { locate } from "../../storage/locate";
import type { Path } from "../../storage/path";
import { type FileSplit, computeSplits, isHidden } from "../../storage/splits";
import { batchClock } from "../batch-clock";
import { InputDStream, type StreamGraph } from "../dstream";

/** Some file systems round a file's time down by as much as this. */
const TIME_GRANULARITY_MS = 2000;

interface Position {
  readonly since: number;
  readonly known: [path: string, mark: number | null][];
}

function isInput({ path }: FileStatus): boolean {
  return !isHidden(path.name) && !path.name.endsWith("._COPYING_");
}

function splitsAt(path: Path): FileSplit[][] {
  const files = locate(path).fs.list(path).filter(isInput);
  return computeSplits(files, 1).map((split) => [split]);
}

export class FileInputDStream extends InputDStream<string> {
  static override readonly className = "org.apache.spark.streaming.dstream.FileInputDStream";
  private since = systemClock.now() - TIME_GRANULARITY_MS;
  /** By path: null for a file that has been read, and the modification time of one that was too old. */
  private known = new Map<string, number | null>();

  constructor(
    graph: StreamGraph,
    private readonly directory: string,
  ) {
    super(graph);
    for (const { path, modificationTime } of this.list() ?? []) this.known.set(path.toString(), modificationTime);
  }

  override start(position: unknown): void {
    if (!position) return;
    this.since = (position as Position).since;
    this.known = new Map((position as Position).known);
  }

  override position(): Position {
    return { since: this.since, known: [...this.known] };
  }

  protected compute(time: number): RDD<string> {
    const { sparkContext } = this.graph;
    const read = bound(readLines, hadoopTextOptions());
    const arrivals = this.takeNewFiles(batchClock().isReal ? time : Infinity);
    const rdds = arrivals.map(({ path }) => new NewHadoopRDD(sparkContext, () => splitsAt(path), read));
    return union(sparkContext, rdds);
  }

  private takeNewFiles(until: number): FileStatus[] {
    const files = this.list();
    if (!files) return [];
    const before = this.known;
    this.known = new Map();
    return files.filter(({ path, modificationTime }) => {
      const mark = before.get(path.toString());
      const isUnchanged = mark === null || mark === modificationTime;
      if (!isUnchanged && modificationTime > until) return false;
      const isNew = !isUnchanged && modificationTime >= this.since;
      if (!isUnchanged && !isNew) {
        note(`${path} was written before the stream was made, so Spark skips it: copy it in instead.`);
      }
      this.known.set(path.toString(), isNew || mark === null ? null : modificationTime);
      return isNew;
    });
  }

  /** Undefined if the folder cannot be listed just now. */
  private list(): FileStatus[] | undefined {
    try {
      const location = locate(this.directory);
      const folders = globStatus(location)?.filter((entry) => entry.isDirectory) ?? [];
      if (folders.length === 0) note(`textFileStream watches a folder, and there is none at ${location.path} yet.`);
      return folders.flatMap((folder) => location.fs.list(folder.path)).filter(isInput);
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      note(`textFileStream cannot list ${this.directory}, and will try again: ${thrown.getMessage()}`);
      return undefined;
    }
  }
}
