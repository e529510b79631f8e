// The table of one pass of an aggregation. A group is a row: its keys, and then a state for each function.
import type { Sink } from "../../engine/records";
import { estimateSize } from "../../engine/size-estimator";
import { type RowCompiler, rebind } from "../expressions/compile";
import type { AggregateEntry, Aggregator, BoundAggregate, SessionContext } from "../functions/entry";
import type { Row } from "../plans/data-source";
import type { Attribute, Call, Expression } from "../plans/expression";
import { typeOf } from "../plans/output";
import type { DataType } from "../types/data-type";
import { isPrimitive, normalizerOf } from "../types/ordering";
import type { Value } from "../types/value";
import { KeyTable } from "./key-table";
import { ascendingComparator } from "./ordering";

/** From this many groups, Spark's aggregate of objects sorts them. */
const MAX_OBJECT_GROUPS = 128;
const SAMPLED_GROUPS = 32;

export interface AggregateFunction {
  readonly call: Call;
  /** The column in which a pass leaves its state, or its result. */
  readonly state: Attribute;
  /** Whether it merges the states of an earlier pass, instead of reading its arguments. */
  readonly merges: boolean;
}

export interface AggregatePass {
  readonly keys: readonly Expression[];
  readonly functions: readonly AggregateFunction[];
  readonly input: readonly Attribute[];
  readonly buffer: BoundAggregate["buffer"];
  /** A `partial` pass may give a key twice. Only the `final` one gives results in place of states. */
  readonly phase: "partial" | "merge" | "final";
}

export function boundAggregate(call: Call, context: SessionContext): Pick<BoundAggregate, "aggregator" | "buffer"> {
  if (call.user?.role !== "aggregate") return rebind<AggregateEntry>(call, context);
  const { zero, update, merge, result } = call.user.bind(call.args.map(typeOf));
  return {
    aggregator: { skipsNulls: false, initial: zero, update, merge, result },
    buffer: call.user.buffer ?? "object",
  };
}

export type Update = (cells: unknown[], first: number, row: Row) => void;

/** Adds a row to the states, which lie in the cells from `first` on. */
export function compileUpdate(
  { functions, input }: Pick<AggregatePass, "functions" | "input">,
  aggregators: readonly Aggregator[],
  compiler: RowCompiler,
): Update {
  const code = compiler.code(input);
  const statements = functions.map(({ call, state, merges }, index) => {
    const [slot, aggregator] = [`cells[first + ${index}]`, code.constant(aggregators[index])];
    if (merges) return `${slot} = ${aggregator}.merge(${slot}, ${code.of(state)});`;
    const values = call.args.map(() => code.temporary());
    const test = aggregators[index].skipsNulls ? "!== null" : "!== undefined";
    const tests = [
      ...(call.filter ? [`${code.of(call.filter)} === true`] : []),
      ...call.args.map((arg, at) => `(${values[at]} = ${code.of(arg)}) ${test}`),
    ];
    return `if (${tests.join(" && ") || "true"}) ${slot} = ${aggregator}.update(${[slot, ...values].join(", ")});`;
  });
  return code.build(["cells", "first", "row"], statements.join("\n"));
}

export class Groups {
  private table: KeyTable;
  private readonly types: readonly DataType[];
  private readonly aggregators: readonly Aggregator[];
  private readonly keyOf: (row: Row) => Value[];
  private readonly newGroup: (row: Row) => Value[];
  private readonly update: Update;
  private readonly normalizers: readonly (((value: Value) => Value) | undefined)[];

  constructor(
    private readonly pass: AggregatePass,
    private readonly compiler: RowCompiler,
  ) {
    this.types = pass.keys.map(typeOf);
    this.table = new KeyTable(this.types);
    this.aggregators = pass.functions.map(({ call }) => boundAggregate(call, compiler.context).aggregator);
    this.keyOf = compiler.projection(pass.keys, pass.input);
    const code = compiler.code(pass.input);
    const states = this.aggregators.map((aggregator) => `${code.constant(aggregator)}.initial()`);
    this.newGroup = code.build(["row"], `return [${[...pass.keys.map((key) => code.of(key)), ...states].join(", ")}];`);
    this.update = compileUpdate(pass, this.aggregators, compiler);
    this.normalizers = this.types.map(normalizerOf);
    this.clear();
  }

  /** Without keys there is one group, even of no rows. */
  get size(): number {
    return this.types.length === 0 ? 1 : this.table.size;
  }

  add(row: Row): void {
    const { table, types } = this;
    if (types.length === 0) return this.update(table.cells, 0, row);
    const key = this.keyOf(row);
    const position = table.claim(key);
    if (position === table.cells.length) this.open(key);
    this.update(table.cells, position + types.length, row);
  }

  /** The group of this row alone. */
  single(row: Row): Row {
    const group = this.newGroup(row);
    this.update(group, this.types.length, row);
    return group;
  }

  hashOf(row: Row): number {
    return this.table.hash(this.keyOf(row));
  }

  estimatedBytes(): number {
    const count = Math.min(this.size, SAMPLED_GROUPS);
    let bytes = 0;
    for (let at = 0; at < count; at++) bytes += estimateSize(this.groupAt(Math.floor((at * this.size) / count)));
    return (bytes * this.size) / Math.max(1, count);
  }

  /** Gives up the groups as they are, in the order in which their keys first came. */
  drainStates(sink: Sink<Row>): void {
    for (let number = 0; number < this.size; number++) sink(this.groupAt(number));
    this.clear();
  }

  /** Gives up the groups as the pass's output, in the order in which Spark's operator would. */
  drain(sink: Sink<Row>): void {
    const { pass, types, aggregators } = this;
    const isSorted = pass.buffer === "variable" || (pass.buffer === "object" && this.size > MAX_OBJECT_GROUPS);
    // Until the results are computed, a fast table leaves null keys to a slow one.
    const hasTwoTables =
      pass.buffer === "fixed" && (pass.phase !== "final" || aggregators.length === 0) && types.every(isPrimitive);
    const later: Row[] = [];
    this.drainStates((states) => {
      const group = pass.phase === "final" ? this.finished(states as Value[]) : states;
      if (isSorted || (hasTwoTables && group.lastIndexOf(null, types.length - 1) >= 0)) later.push(group);
      else sink(group);
    });
    if (isSorted) later.sort(ascendingComparator(pass.keys, this.compiler));
    for (const group of later) sink(group);
  }

  private groupAt(number: number): Row {
    const width = this.types.length + this.aggregators.length;
    return this.table.cells.slice(number * width, (number + 1) * width) as Row;
  }

  /** Puts the results in place of the states. */
  private finished(group: Value[]): Row {
    const { types, aggregators } = this;
    for (let at = types.length; at < group.length; at++) group[at] = aggregators[at - types.length].result(group[at]);
    return group;
  }

  private clear(): void {
    this.table = new KeyTable(this.types);
    if (this.types.length === 0) this.open([]);
  }

  private open(key: Row): void {
    const { normalizers, aggregators } = this;
    const { cells } = this.table;
    for (let at = 0; at < key.length; at++) cells.push(normalizers[at]?.(key[at]) ?? key[at]);
    for (let at = 0; at < aggregators.length; at++) cells.push(aggregators[at].initial());
  }
}
