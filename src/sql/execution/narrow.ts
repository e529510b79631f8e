// The operators that work on one row at a time.
import { filterRecords, flatMapRecords, mapRecords } from "../../engine/fusion";
import { cellSampler, poissonSampler } from "../../engine/random/samplers";
import { mapPartitions } from "../../engine/rdds/map-partitions-rdd";
import { parallelize } from "../../engine/rdds/parallel-collection-rdd";
import { CoalescedRDD, union } from "../../engine/rdds/regrouped-rdds";
import { clean } from "../../engine/serialization/serialize";
import type { TaskContext } from "../../engine/task-context";
import { JavaRandom } from "../../runtime/java-random";
import { longOf } from "../../runtime/long";
import { type RowCompiler, rebind } from "../expressions/compile";
import type { GeneratorEntry } from "../functions/entry";
import { readsOnly } from "../plans/builders";
import type { Row } from "../plans/data-source";
import { type Attribute, type Call, type Expression, alias } from "../plans/expression";
import { expressionText } from "../plans/expression-text";
import type { Expand, Generate, MapPartitions, Sample } from "../plans/logical-plan";
import { toAttribute } from "../plans/output";
import { listText } from "../plans/plan-text";
import { sameExpression } from "../plans/signature";
import { replace } from "../plans/traversal";
import { type Operator, type Query, type Rows, SINGLE_PARTITION, stepOperator } from "./operator";

interface Over<T> {
  readonly of: T;
  readonly input: readonly Attribute[];
}

export function projectRows({ of: list, input }: Over<readonly Expression[]>, rows: Rows, compiler: RowCompiler): Rows {
  return mapRecords(compiler.projection(list, input), rows);
}

/** The clusterings whose keys the list still gives, under their new names. */
function clusteringsAfter(
  list: readonly Expression[],
  output: readonly Attribute[],
  child: Operator,
): Operator["clusterings"] {
  const renamed = (key: Expression): Expression =>
    replace(key, (node) => output[list.findIndex((item) => sameExpression(item, node))]);
  return child.clusterings
    .map((keys) => keys.map(renamed))
    .filter((keys) => keys.every((key) => readsOnly(key, output)));
}

export function projection(
  list: readonly Expression[],
  child: Operator,
  query: Query,
  output: readonly Attribute[] = list.map(toAttribute),
): Operator {
  const clusterings = clusteringsAfter(list, output, child);
  const onlyRenames =
    list.length === child.output.length && list.every((item, index) => sameExpression(item, child.output[index]));
  if (onlyRenames) return { ...child, output, clusterings };
  return stepOperator(
    child,
    query,
    projectRows,
    { of: list, input: child.output },
    { text: () => `Project ${listText(list)}`, output, clusterings },
  );
}

export function filterRows({ of: condition, input }: Over<Expression>, rows: Rows, compiler: RowCompiler): Rows {
  return filterRecords(compiler.test(condition, input), rows);
}

export function filter(condition: Expression, child: Operator, query: Query): Operator {
  return stepOperator(
    child,
    query,
    filterRows,
    { of: condition, input: child.output },
    { text: () => `Filter ${expressionText(condition, "plan")}` },
  );
}

export function expandRows(
  { of: projections, input }: Over<Expand["projections"]>,
  rows: Rows,
  compiler: RowCompiler,
): Rows {
  const code = compiler.code(input);
  return flatMapRecords(
    code.build<(row: Row) => Row[]>(["row"], `return [${projections.map((list) => code.array(list)).join(", ")}];`),
    rows,
  );
}

export function expand(
  { projections, output }: Pick<Expand, "projections" | "output">,
  child: Operator,
  query: Query,
): Operator {
  const text = (): string => `Expand [${projections.map(listText).join(", ")}], ${listText(output)}`;
  return stepOperator(
    child,
    query,
    expandRows,
    { of: projections, input: child.output },
    { text, output, clusterings: [] },
  );
}

export function generateRows(
  { of: call, input, outer }: Over<Call> & { readonly outer: boolean },
  rows: Rows,
  compiler: RowCompiler,
): Rows {
  const { generate, fields } = rebind<GeneratorEntry>(call, compiler.context);
  const argumentsOf = compiler.projection(call.args, input);
  const padding = [fields.map(() => null)];
  return flatMapRecords((row: Row) => {
    const generated = generate(...argumentsOf(row));
    return (outer && generated.length === 0 ? padding : generated).map((added) => [...row, ...added]);
  }, rows);
}

export function generate({ generator, generated, outer }: Generate, child: Operator, query: Query): Operator {
  const text = (): string => `Generate ${expressionText(generator, "plan")}, ${outer}, ${listText(generated)}`;
  const data = { of: generator as Call, input: child.output, outer };
  return stepOperator(child, query, generateRows, data, { text, output: [...child.output, ...generated] });
}

export function sampleRows(
  sample: Omit<Sample, "kind" | "child">,
  rows: Rows,
  _compiler: RowCompiler,
  _task: TaskContext,
  partition: number,
): Rows {
  const { lowerBound, upperBound } = sample;
  const seeds = new JavaRandom(longOf(sample.seed));
  for (let skipped = 0; skipped < partition; skipped++) seeds.nextLong();
  const copies = sample.withReplacement
    ? poissonSampler(upperBound - lowerBound, seeds.nextLong(), false)
    : cellSampler(lowerBound, upperBound, longOf(sample.seed + BigInt(partition)));
  return flatMapRecords((row: Row) => new Array<Row>(copies()).fill(row), rows);
}

export function sample(
  { lowerBound, upperBound, withReplacement, seed }: Sample,
  child: Operator,
  query: Query,
): Operator {
  const text = (): string => `Sample ${lowerBound}, ${upperBound}, ${withReplacement}, ${seed}`;
  return stepOperator(child, query, sampleRows, { lowerBound, upperBound, withReplacement, seed }, { text });
}

export function transform(
  { transform: { name, step }, input, output }: MapPartitions,
  child: Operator,
  query: Query,
): Operator {
  const source = projection(
    input,
    child,
    query,
    input.map((item) => (item.kind === "attribute" ? item : toAttribute(alias(item, "input")))),
  );
  return {
    text: () => `${name} ${listText(output)}`,
    children: [source],
    output,
    clusterings: [],
    execute: () => mapPartitions(source.execute(), clean(step)),
  };
}

export function unionAll(children: readonly Operator[], output: readonly Attribute[], { session }: Query): Operator {
  return {
    text: () => "Union",
    children,
    output,
    clusterings: [],
    execute: () =>
      union(
        session.context,
        children.map((child) => child.execute()),
      ),
  };
}

export function coalesce(partitions: number, child: Operator): Operator {
  return {
    text: () => `Coalesce ${partitions}`,
    children: [child],
    output: child.output,
    clusterings: partitions === 1 ? SINGLE_PARTITION : [],
    execute: () => {
      const rdd = child.execute();
      return rdd.partitions.length === 0 ? parallelize<Row>(rdd.context, [], 1) : new CoalescedRDD(rdd, partitions);
    },
  };
}
