// An object file is a sequence file whose values each hold some serialized records. Spark's are in Java's serialization;
// these are in sparklab's own, so neither can read the other's.
import { type Iterator, generatedIterator } from "../../runtime/collection/iterator";
import { Unsupported } from "../../runtime/exceptions";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { sliced } from "../../runtime/collection/iterators";
import { packValues, unpackValues } from "../serialization/stored-values";
import type { WritablePair } from "./sequence-file";
import { BytesWritable, NullWritable } from "./writables";

const BATCH_SIZE = 1000;

export function inBatches(records: Iterator): Iterator<unknown[]> {
  function* batches(): Generator<unknown[]> {
    while (records.hasNext()) yield sliced(records, 0, BATCH_SIZE).asArray();
  }
  return generatedIterator(batches());
}

export function packBatch(batch: readonly unknown[]): WritablePair {
  return new Tuple2(new NullWritable(), new BytesWritable(packValues(batch)));
}

export function unpackBatch({ _2: value }: WritablePair): unknown[] {
  const batch = value instanceof BytesWritable ? unpackValues(value.get()) : undefined;
  if (!batch) throw new Unsupported("reading object files that it did not write");
  return batch;
}

registerStatics("engine", { inBatches, packBatch, unpackBatch });
