import { concatBytes } from "../../../runtime/concat-bytes";
import type { Compressors } from "hyparquet";
import { compressing } from "../../../storage/compression/codecs";
import { inflate } from "../../../storage/compression/zlib";

/** Snappy comes with the Parquet library. */
export const DECOMPRESSORS: Compressors = {
  GZIP: (bytes) => concatBytes([...inflate([bytes], "gzip")]),
  ZSTD: (bytes, length) => (require("fzstd") as typeof import("fzstd")).decompress(bytes, new Uint8Array(length)),
};

export function gzip(bytes: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  const collect = (part: Uint8Array): void => void parts.push(Uint8Array.from(part));
  const stream = compressing({ write: collect, flush() {}, close() {} }, "gzip");
  stream.write(bytes);
  stream.close();
  return concatBytes(parts);
}
