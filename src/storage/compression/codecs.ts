// Compression, chosen by a file's extension as Hadoop chooses it. Each codec loads on first use.
import { Unsupported } from "../../runtime/exceptions";
import { type Location, type OutputStream, readRange } from "../file-system";

export type Codec = "gzip" | "deflate" | "bzip2" | "snappy" | "lz4" | "zstd";

export const EXTENSIONS: Readonly<Record<Codec, string>> = {
  gzip: ".gz",
  deflate: ".deflate",
  bzip2: ".bz2",
  snappy: ".snappy",
  lz4: ".lz4",
  zstd: ".zst",
};

export function codecOf(path: string): Codec | undefined {
  return (Object.keys(EXTENSIONS) as Codec[]).find((codec) => path.endsWith(EXTENSIONS[codec]));
}

export function isSplittable(path: string): boolean {
  const codec = codecOf(path);
  return codec === undefined || codec === "bzip2";
}

/** The unpacked content of the stored bytes from `start` up to `end`. Only a splittable file may be read in part. */
export function unpackRange(file: Location, start: number, end: number, fileLength: number): Iterable<Uint8Array> {
  const codec = codecOf(file.path.name);
  if (codec === undefined || start >= end) return readRange(file, start, end);
  if (codec === "bzip2") return (require("./bzip2") as typeof import("./bzip2")).bunzip2(file, start, end, fileLength);
  if (codec !== "gzip" && codec !== "deflate") throw new Unsupported(`reading ${codec} files`);
  return (require("./zlib") as typeof import("./zlib")).inflate(readRange(file, start, end), codec);
}

export function compressing(output: OutputStream, codec: Codec): OutputStream {
  if (codec !== "gzip" && codec !== "deflate") throw new Unsupported(`writing ${codec} files`);
  return (require("./zlib") as typeof import("./zlib")).deflating(output, codec);
}
