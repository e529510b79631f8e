// The methods that run a Dataset, and those that keep its rows.
import * as actions from "../../../engine/operations/actions";
import { checkpoint, localCheckpoint } from "../../../engine/operations/checkpoint";
import type { RDD } from "../../../engine/rdd";
import { mapPartitions } from "../../../engine/rdds/map-partitions-rdd";
import { MEMORY_AND_DISK, NONE, type StorageLevel } from "../../../engine/storage-level";
import { type Iterator, nextOnEmpty } from "../../../runtime/collection/iterator";
import { wrappedArray } from "../../../runtime/collection/wrapped-array";
import { environment } from "../../../runtime/environment";
import { asThrowable } from "../../../runtime/exceptions";
import type { Long } from "../../../runtime/long";
import { rddSource } from "../../../sql/execution/rdd-source";
import { intLiteral, project } from "../../../sql/plans/builders";
import type { Row } from "../../../sql/plans/data-source";
import { unresolvedFunction } from "../../../sql/plans/expression";
import { relationOf } from "../../../sql/plans/leaves";
import { SparkRuntimeException } from "../../../sql/types/exceptions";
import { JavaList } from "../../java/util/adapters/list";
import { operations } from "../operations";
import type { Dataset as Value } from "./dataset";
import { showString } from "./show";
import { type Code, decoderOf } from "./typed-steps";

const DEFAULT_ROWS = 20;
const DEFAULT_WIDTH = 20;
const MAX_ROWS = 2 ** 31 - 16;

function elementsOf(self: Value, rows: readonly Row[]): unknown[] {
  const decode = decoderOf(self.decoding);
  try {
    return self.encoder.clsTag().tag(rows.map(decode));
  } catch (thrown) {
    const cause = asThrowable(thrown);
    throw cause ? new SparkRuntimeException(`Error while decoding: ${cause}`, cause) : thrown;
  }
}

function take(self: Value, count?: number): unknown[] {
  return elementsOf(self, self.rows(count));
}

function show(
  self: Value,
  rows: number = DEFAULT_ROWS,
  width: number | boolean = true,
  vertical: boolean = false,
): void {
  const count = Math.min(Math.max(rows, 0), MAX_ROWS);
  const truncate = typeof width === "number" ? width : Number(width) * DEFAULT_WIDTH;
  const table = showString(self.schema, self.rows(count + 1), { count, truncate, vertical, zone: self.conf.timeZone });
  environment().out(`${table}\n`);
}

function checkpointer(mark: (rdd: RDD) => void): (self: Value, eager?: boolean) => Value {
  return (self, eager = true) => {
    const rdd = self.execution().toRdd();
    const own = mapPartitions(rdd, (rows: Iterator<Row>) => rows);
    mark(own);
    if (eager) actions.count(own);
    return self.withPlan({ ...relationOf(rddSource(self.schema, () => own)), output: self.output });
  };
}

export const Dataset = operations({
  show,
  show$truncate: (self: Value, truncate: boolean): void => show(self, DEFAULT_ROWS, truncate),
  explain(self: Value, mode: string | boolean = false): void {
    const named = typeof mode === "string" ? mode : mode ? "extended" : "simple";
    environment().out(`${self.execution().explain(named)}\n`);
  },

  count: (self: Value): Long =>
    self.execution(project([unresolvedFunction("count", intLiteral(1))], self.plan)).collect()[0][0] as Long,
  isEmpty: (self: Value): boolean => self.select([]).rows(1).length === 0,
  collect: (self: Value): unknown[] => take(self),
  collectAsList: (self: Value, count?: number): unknown => new JavaList(wrappedArray(take(self, count))),
  take,
  first(self: Value): unknown {
    const elements = take(self, 1);
    return elements.length > 0 ? elements[0] : nextOnEmpty();
  },
  tail: (self: Value, count: number): unknown[] => elementsOf(self, count === 0 ? [] : self.rows().slice(-count)),
  toLocalIterator: (self: Value): unknown => new JavaList(wrappedArray(take(self))).iterator(),
  reduce: (self: Value, f: Code): unknown => actions.reduce(self.rdd(), f),
  foreach: (self: Value, f: Code): void => actions.foreach(self.rdd(), f),
  foreachPartition: (self: Value, f: Code): void => actions.foreachPartition(self.rdd(), f),
  rdd: (self: Value): RDD => self.rdd(),

  persist(self: Value, level?: StorageLevel): Value {
    self.sparkSession.session.cache.add(self.plan, level);
    return self;
  },
  unpersist(self: Value): Value {
    self.sparkSession.session.cache.remove(self.plan);
    return self;
  },
  storageLevel(self: Value): StorageLevel {
    const entry = self.sparkSession.session.cache.find(self.plan);
    return entry ? (entry.level ?? MEMORY_AND_DISK) : NONE;
  },
  checkpoint: checkpointer(checkpoint),
  localCheckpoint: checkpointer(localCheckpoint),
});
