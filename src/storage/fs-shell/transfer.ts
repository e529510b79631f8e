import { IOException } from "../../runtime/exceptions";
import { type OutputStream, readRange } from "../file-system";
import { type FsShellIo, pathError } from "./command";
import type { Item } from "./item";
import { humanSize } from "./listing";

const PROGRESS_INTERVAL_MS = 500;

/** A file's bytes. If they take long to move, the user sees how far they have got. */
export function* contentOf(source: Item, io: FsShellIo): Generator<Uint8Array> {
  const { length } = source.file();
  let moved = 0;
  let due = Date.now() + PROGRESS_INTERVAL_MS;
  let shown = false;
  try {
    for (const chunk of readRange(source, 0, length)) {
      yield chunk;
      moved += chunk.length;
      if (Date.now() < due) continue;
      io.progress?.(`${source}  ${Math.floor((100 * moved) / length)}%  ${humanSize(moved)} of ${humanSize(length)}`);
      due = Date.now() + PROGRESS_INTERVAL_MS;
      shown = true;
    }
  } finally {
    if (shown) io.progress?.("");
  }
}

export function standardInput(io: FsShellIo): Iterable<Uint8Array> {
  if (!io.input) throw pathError("-", "Standard input cannot be read here");
  return io.input();
}

export function pour(content: Iterable<Uint8Array>, output: OutputStream): void {
  for (const chunk of content) output.write(chunk);
  output.close();
}

/** The target gets its name only once it is whole. */
export function writeWhole(content: Iterable<Uint8Array>, target: Item, overwrite: boolean): void {
  if (target.status && (target.isDirectory || !overwrite)) throw pathError(target, "File exists");
  const { fs, path } = target;
  const partial = path.withPath(`${path.path}._COPYING_`);
  const output = fs.create(partial, true);
  try {
    pour(content, output);
  } catch (thrown) {
    try {
      fs.delete(partial, false);
    } catch (second) {
      // Whatever stopped the copy may stop this too, and the first failure is the one to report.
      if (!(second instanceof IOException)) throw second;
    }
    throw thrown;
  }
  if (target.status) fs.delete(path, false);
  if (!fs.rename(partial, path)) throw pathError(partial, "Input/output error");
}
