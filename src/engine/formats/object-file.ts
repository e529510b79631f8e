// An object file is a sequence file whose values each hold some serialized records. Spark's are in Java's serialization;
// these are in sparklab's own, so neither can read the other's.
import { type UserClass, latestClassNamed } from "../../runtime/closure";
import { type Iterator, generatedIterator } from "../../runtime/collection/iterator";
import { Exception, Unsupported, throwable } from "../../runtime/exceptions";
import type { ClassStatics } from "../../runtime/scala-object";
import { registerStatics } from "../../runtime/statics";
import { Tuple2 } from "../../runtime/tuples";
import { sliced } from "../../runtime/collection/iterators";
import { type ClassNaming, type Name, NotPortable, fromPortable, toPortable } from "../serialization/portable";
import { deserialize, serialize } from "../serialization/serialize";
import { ByteCursor, withVIntLength } from "./bytes";
import type { WritablePair } from "./sequence-file";
import { BytesWritable, NullWritable } from "./writables";

const ClassNotFoundException = throwable("java.lang.ClassNotFoundException", Exception);
const BATCH_SIZE = 1000;
const FORMAT = "sparklab objects 1";

const BY_NAME: ClassNaming = {
  keyOf: (type) => (type as UserClass & ClassStatics).className,
  classOf: (name) => latestClassNamed(String(name)),
};

export function inBatches(records: Iterator): Iterator<unknown[]> {
  function* batches(): Generator<unknown[]> {
    while (records.hasNext()) yield sliced(records, 0, BATCH_SIZE).asArray();
  }
  return generatedIterator(batches());
}

export function packBatch(batch: readonly unknown[]): WritablePair {
  try {
    const { bytes, table, names } = toPortable(serialize(batch), BY_NAME);
    const parts = [Buffer.from(FORMAT), Buffer.from(JSON.stringify(names)), table, bytes];
    return new Tuple2(new NullWritable(), new BytesWritable(Buffer.concat(parts.map(withVIntLength))));
  } catch (thrown) {
    throw thrown instanceof NotPortable ? new Unsupported(`saving ${thrown.message} in an object file`) : thrown;
  }
}

export function unpackBatch({ _2: value }: WritablePair): unknown[] {
  const stored = value instanceof BytesWritable ? value.get() : Buffer.alloc(0);
  if (stored.indexOf(FORMAT) !== 1) throw new Unsupported("reading object files that it did not write");
  const input = new ByteCursor([stored]);
  const [, names, table, bytes] = [0, 1, 2, 3].map(() => input.take(input.vInt()));
  try {
    const portable = { bytes, table, names: JSON.parse(names.toString()) as Name[] };
    return deserialize(fromPortable(portable, BY_NAME, "untrusted"), "untrusted");
  } catch (thrown) {
    throw thrown instanceof NotPortable ? new ClassNotFoundException(thrown.message) : thrown;
  }
}

registerStatics("engine", { inBatches, packBatch, unpackBatch });
