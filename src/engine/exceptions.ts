import { note } from "../runtime/environment";
import {
  Exception,
  IOException,
  IllegalArgumentException,
  OutOfMemoryError,
  type Throwable,
  UnsupportedOperationException,
  throwable,
} from "../runtime/exceptions";
import { staticsOf } from "../runtime/scala-object";
import { serializationStack } from "./serialization/serialization-stack";

export const SparkException = throwable("org.apache.spark.SparkException", Exception);
export const SparkUnsupportedOperationException = throwable(
  "org.apache.spark.SparkUnsupportedOperationException",
  UnsupportedOperationException,
);

export const NewInvalidInputException = throwable(
  "org.apache.hadoop.mapreduce.lib.input.InvalidInputException",
  IOException,
);

export class NotSerializableException extends IOException {
  static override readonly className = "java.io.NotSerializableException";

  constructor(
    readonly culprit: object,
    root: unknown,
  ) {
    super(`${staticsOf(culprit).className}\n${serializationStack(culprit, root)}`);
  }
}

/** The line of input that a task was working on. */
export interface InputRecord {
  readonly path: string;
  /** Counted from 1. */
  readonly lineNumber: number;
  readonly text: string;
}

/** A job that failed because one of its tasks did. The cause is what the task threw. */
export class JobAborted extends SparkException {
  input?: InputRecord;
}

export function outOfMemory(): Throwable {
  note("the data does not fit in memory. Collect less of it, or start sparklab with a larger --driver-memory.");
  return new OutOfMemoryError("Java heap space");
}

/** Scala's `require`. */
export function requireThat(condition: boolean, message?: string): asserts condition {
  if (condition) return;
  throw new IllegalArgumentException(message === undefined ? "requirement failed" : `requirement failed: ${message}`);
}
