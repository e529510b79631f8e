// A physical plan is a tree of operators, each of which makes an RDD of rows. What an operator does to a partition is a
// step: a top-level function bound to plain data, which compiles its expressions in the task that runs it.
import { bound } from "../../engine/bound";
import type { RDD } from "../../engine/rdd";
import { mapPartitions } from "../../engine/rdds/map-partitions-rdd";
import { gather } from "../../engine/records";
import { clean } from "../../engine/serialization/serialize";
import type { TaskContext } from "../../engine/task-context";
import type { Iterator } from "../../runtime/collection/iterator";
import { RowCompiler } from "../expressions/compile";
import { currentInputFile, fileUri } from "../formats/input-file";
import type { SessionContext } from "../functions/entry";
import type { Row } from "../plans/data-source";
import type { Attribute, Expression } from "../plans/expression";
import type { Session } from "../session";

export type Rows = Iterator<Row>;

export interface Query {
  readonly session: Session;
  readonly context: SessionContext;
}

export interface Operator {
  /** Its line in `explain`. */
  text(): string;
  readonly children: readonly Operator[];
  readonly output: readonly Attribute[];
  /** Lists of keys such that rows with equal keys share a partition. An empty list means that there is one partition. */
  readonly clusterings: readonly (readonly Expression[])[];
  /**
   * May run the jobs of earlier stages, whose sizes decide this one's partitions and strategy. `isReliedOn` says that a
   * parent does without a shuffle because of the clusterings, and Spark then keeps the strategy that it planned.
   */
  execute(isReliedOn?: boolean): RDD<Row>;
  /** Where the rows can be had more cheaply than from the RDD. */
  collect?(): readonly Row[];
}

export const SINGLE_PARTITION: Operator["clusterings"] = [[]];

export function compilerFor(context: SessionContext, partition: number): RowCompiler {
  return new RowCompiler(context, { partition, inputFile: () => fileUri(currentInputFile()?.path ?? "") });
}

export type RowStep<Data, Out = Row> = (
  data: Data,
  rows: Rows,
  compiler: RowCompiler,
  task: TaskContext,
  partition: number,
) => Iterator<Out>;

export function runStep<Data, Out>(
  step: RowStep<Data, Out>,
  data: Data,
  context: SessionContext,
  rows: Rows,
  task: TaskContext,
  partition: number,
): Iterator<Out> {
  return step(data, rows, compilerFor(context, partition), task, partition);
}

export function withStep<Data, Out>(rdd: RDD<Row>, { context }: Query, step: RowStep<Data, Out>, data: Data): RDD<Out> {
  return mapPartitions(rdd, clean(bound(runStep<Data, Out>, step, data, context)));
}

/** An operator that runs a step on each partition of its child. Unless told otherwise, it keeps the child's columns. */
export function stepOperator<Data>(
  child: Operator,
  query: Query,
  step: RowStep<Data>,
  data: Data,
  traits: Pick<Operator, "text"> & Partial<Operator>,
): Operator {
  const { output, clusterings } = child;
  return {
    children: [child],
    output,
    clusterings,
    execute: (isReliedOn) => withStep(child.execute(isReliedOn), query, step, data),
    ...traits,
  };
}

export function collectPartitions(rdd: RDD<Row>): Row[][] {
  return rdd.context.runJob(rdd, gather<Row>);
}

export function collectRows(operator: Operator): readonly Row[] {
  return operator.collect?.() ?? collectPartitions(operator.execute()).flat(1);
}
