import type { Iterator } from "../../runtime/collection/iterator";
import { IllegalStateException } from "../../runtime/exceptions";
import { stringOf } from "../../runtime/reflection";
import { registerStatics } from "../../runtime/statics";
import { pipeThrough } from "../../storage/local/process";
import { LINE_END } from "../../storage/text/decoding";
import { bound } from "../bound";
import type { RDD } from "../rdd";
import { MapPartitionsRDD } from "../rdds/map-partitions-rdd";
import { recordsOf } from "../records";

class PipedRDD extends MapPartitionsRDD<unknown, string> {
  static override readonly className = "org.apache.spark.rdd.PipedRDD";
}

type Variables = ReadonlyMap<string, string>;

/** A partition's text, and the program's, are each held whole. */
function pipeRecords(command: readonly string[], variables: Variables, records: Iterator): Iterator<string> {
  const input = records.asArray().map((record) => `${stringOf(record)}\n`);
  const { output, status } = pipeThrough(command, input.join(""), variables);
  if (status !== 0) {
    throw new IllegalStateException(`Subprocess exited with status ${status}. Command ran: ${command.join(" ")}`);
  }
  const lines = output.split(LINE_END);
  return recordsOf(lines.at(-1) === "" ? lines.slice(0, -1) : lines);
}

export function pipe(rdd: RDD, command: readonly string[], variables: Variables): RDD<string> {
  return new PipedRDD(rdd, bound(pipeRecords, command, variables));
}

registerStatics("engine", { PipedRDD, pipeRecords });
