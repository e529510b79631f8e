// A checkpoint is data, never code: where each source stands, and the batches that later ones are made from. It is
// written after every batch, as one manifest and a file for each such batch. The manifest takes its name last, and the
// one before it is removed only then, so a kill at any moment leaves a whole checkpoint.
import { SparkException } from "../engine/exceptions";
import { packValues, unpackValues } from "../engine/serialization/stored-values";
import { simpleNameOf } from "../runtime/scala-object";
import { type Location, readFully, writeFully } from "../storage/file-system";
import { locate } from "../storage/locate";
import { type DStream, InputDStream } from "./dstream";
import { HeldRDD, contentOf } from "./held-rdd";

const VERSION = 1;
const MANIFEST = /^checkpoint-(\d+)\.json$/;
const OWN_FILE = /^(?:checkpoint-\d+\.json(?:\.new)?|stream-\d+-batch-\d+)$/;

interface SavedStream {
  /** The stream's class and slide, by which a changed program is noticed. */
  readonly shape: string;
  readonly position: unknown;
  readonly batches: readonly number[];
}

export interface Manifest {
  readonly version: number;
  readonly zeroTime: number;
  /** Of the last batch that was completed. */
  readonly time: number;
  readonly streams: readonly SavedStream[];
}

function shapeOf(stream: DStream): string {
  return `${simpleNameOf(stream)} every ${stream.slideDuration} ms`;
}

function batchFileName(stream: number, time: number): string {
  return `stream-${stream}-batch-${time}`;
}

function isManifest({ zeroTime, time, streams }: Manifest): boolean {
  const isStream = (stream: SavedStream | null): boolean => Array.isArray(stream?.batches);
  return Number.isInteger(zeroTime) && Number.isInteger(time) && Array.isArray(streams) && streams.every(isStream);
}

export class CheckpointFolder {
  private readonly folder: Location;
  /** The files that the latest manifest needs, with itself. */
  private current: ReadonlySet<string> = new Set();
  private hasWritten = false;

  constructor(typed: string) {
    this.folder = locate(typed);
  }

  /** Undefined if there is no checkpoint. */
  read(): Manifest | undefined {
    const names = this.names();
    const times = names.flatMap((name) => MANIFEST.exec(name)?.[1] ?? []).map(Number);
    if (times.length === 0 && names.some((name) => /^checkpoint-\d+$/.test(name))) this.refuse("Spark wrote it");
    if (times.length === 0) return undefined;
    const name = `checkpoint-${Math.max(...times)}.json`;
    let manifest: Manifest;
    try {
      manifest = Object(JSON.parse(Buffer.from(readFully(this.file(name))).toString())) as Manifest;
    } catch (thrown) {
      if (!(thrown instanceof SyntaxError)) throw thrown;
      this.refuse(`${name} is damaged`);
    }
    if (manifest.version !== VERSION) {
      this.refuse(`its format is version ${manifest.version}, and this sparklab reads version ${VERSION}`);
    }
    return isManifest(manifest) ? manifest : this.refuse(`${name} is damaged`);
  }

  /** Gives the streams their batches back. */
  restore({ streams: saved }: Manifest, streams: readonly DStream[]): void {
    const [then, now] = [saved.map(({ shape }) => shape).join(", "), streams.map(shapeOf).join(", ")];
    if (then !== now) this.refuse(`it was written for other streams (${then}). To start afresh, delete the directory`);
    const restored = new Set<string>();
    streams.forEach((stream, index) => {
      for (const time of saved[index].batches) {
        const name = batchFileName(index, time);
        const content = unpackValues(readFully(this.file(name))) ?? this.refuse(`${name} is damaged`);
        stream.batches.set(time, new HeldRDD(stream.graph.sparkContext, content as unknown[][]));
        restored.add(name);
      }
    });
    this.current = restored;
  }

  write(streams: readonly DStream[], zeroTime: number, time: number): void {
    const name = `checkpoint-${time}.json`;
    const needed = new Set([name]);
    const saved = streams.map((stream, index): SavedStream => {
      // A window that slides slowly has not yet asked for this batch.
      if (stream.hasMemory) stream.at(time);
      const batches: number[] = [];
      for (const [at, rdd] of stream.hasMemory ? stream.batches : []) {
        if (!rdd) continue;
        const file = batchFileName(index, at);
        if (!this.current.has(file)) writeFully(this.file(file), packValues(contentOf(rdd)), true);
        needed.add(file);
        batches.push(at);
      }
      return { shape: shapeOf(stream), position: stream instanceof InputDStream ? stream.position() : null, batches };
    });
    this.publish(name, { version: VERSION, zeroTime, time, streams: saved });
    // Only the first write can find files that it does not know of: those of an earlier run.
    const earlier = this.hasWritten ? [...this.current] : this.names().filter((found) => OWN_FILE.test(found));
    for (const stale of earlier) if (!needed.has(stale)) this.folder.fs.delete(this.file(stale).path, false);
    this.current = needed;
    this.hasWritten = true;
  }

  private publish(name: string, manifest: Manifest): void {
    const { fs } = this.folder;
    const [draft, target] = [this.file(`${name}.new`), this.file(name)];
    writeFully(draft, Buffer.from(JSON.stringify(manifest)), true);
    fs.delete(target.path, false);
    if (!fs.rename(draft.path, target.path)) {
      throw new SparkException(`Could not rename ${draft.path} to ${target.path}`);
    }
  }

  private names(): string[] {
    const { fs, path } = this.folder;
    return fs.status(path) ? fs.list(path).map((entry) => entry.path.name) : [];
  }

  private file(name: string): Location {
    return { fs: this.folder.fs, path: this.folder.path.child(name) };
  }

  private refuse(reason: string): never {
    throw new SparkException(`Failed to read checkpoint from directory ${this.folder.path}: ${reason}`);
  }
}
