// Hadoop's input and output formats, whose records are pairs of Writables.
import type { Iterator } from "../../runtime/collection/iterator";
import { stringOf } from "../../runtime/reflection";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { codecOf } from "../../storage/compression/codecs";
import { readRange } from "../../storage/file-system";
import { locate } from "../../storage/locate";
import type { FileSplit } from "../../storage/splits";
import { LINE_END } from "../../storage/text/decoding";
import { type TextOptions, readWholeText } from "../../storage/text/split-text";
import { mapRecords } from "../fusion";
import { BatchIterator, recordsOf } from "../records";
import type { TaskContext } from "../task-context";
import { readLines } from "../text-input";
import { ByteCursor } from "./bytes";
import { type WritablePair, sequenceBatches, writeSequenceFile } from "./sequence-file";
import { LongWritable, NullWritable, Text } from "./writables";

export function readSequenceFile([split]: readonly FileSplit[]): Iterator<WritablePair> {
  return new BatchIterator(sequenceBatches(split));
}

function firstOffset({ path, start, fileLength }: FileSplit, delimiter = "\n"): number {
  if (start === 0 || codecOf(path)) return start;
  const input = new ByteCursor(readRange(locate(path), start, fileLength), start);
  input.seek(Buffer.from(delimiter));
  return input.position + Buffer.byteLength(delimiter);
}

/** `TextInputFormat`: each line with the offset of its first byte. */
export function readOffsetsAndLines(options: TextOptions, [split]: readonly FileSplit[]): Iterator<WritablePair> {
  const text = readWholeText(split, options);
  const lines = text.split(options.delimiter ?? LINE_END);
  if (lines.at(-1) === "") lines.pop();
  let offset = firstOffset(split, options.delimiter);
  let at = 0;
  return mapRecords((line) => {
    const record = new Tuple2(new LongWritable(offset), new Text(line));
    const terminator = options.delimiter ?? (text.startsWith("\r\n", at + line.length) ? "\r\n" : "\n");
    at += line.length + terminator.length;
    offset += Buffer.byteLength(line + terminator);
    return record;
  }, recordsOf(lines));
}

/** `KeyValueTextInputFormat`: each line, cut at its first separator. */
export function readKeysAndValues(
  options: TextOptions,
  separator: string,
  splits: readonly FileSplit[],
  task: TaskContext,
): Iterator<WritablePair> {
  const cut = (line: string): WritablePair => {
    const at = line.includes(separator) ? line.indexOf(separator) : line.length;
    return new Tuple2(new Text(line.slice(0, at)), new Text(line.slice(at + 1)));
  };
  return mapRecords(cut, readLines(options, splits, task));
}

/** `TextOutputFormat`: a null key or value is left out, with the separator. */
export function keyValueLine(separator: string, { _1: key, _2: value }: Tuple2): string {
  const parts = [key, value].filter((part) => part !== null && !(part instanceof NullWritable));
  return parts.map(stringOf).join(separator);
}

registerStatics("engine", {
  readSequenceFile,
  readOffsetsAndLines,
  readKeysAndValues,
  keyValueLine,
  writeSequenceFile,
});
