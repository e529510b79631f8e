import { NotSerializableException, SparkException } from "../exceptions";
import type { Serialized } from "./format";
import { ReferenceTable } from "./references";
import { type Origin, ValueReader } from "./value-reader";
import { ValueWriter, type WriteMode } from "./value-writer";

export function serialize(value: unknown, mode: WriteMode = "java"): Serialized {
  const references = new ReferenceTable();
  const writer = new ValueWriter(references, mode);
  writer.write(value);
  return { bytes: writer.drain(), references: references.entries };
}

export function deserialize<T>({ bytes, references }: Serialized, origin?: Origin): T {
  return new ValueReader(bytes, references, origin).read() as T;
}

export function copyOf<T>(value: T): T {
  return deserialize(serialize(value));
}

/** Spark's `clean`: refuses a function that no task could receive, when it is given rather than when it first runs. */
export function clean<F>(f: F): F {
  try {
    serialize(f);
    return f;
  } catch (thrown) {
    throw thrown instanceof NotSerializableException ? new SparkException("Task not serializable", thrown) : thrown;
  }
}
