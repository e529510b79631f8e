// One pass of an aggregation over a partition. A group is a row: its keys, and then a state for each function.
import { BatchIterator, ChainIterator, type Sink } from "../../engine/records";
import { type RowCompiler, rebind } from "../expressions/compile";
import type { AggregateEntry, Aggregator, BoundAggregate, SessionContext } from "../functions/entry";
import type { Row } from "../plans/data-source";
import { type Attribute, type Call, type Expression, sortOrder } from "../plans/expression";
import { typeOf } from "../plans/output";
import { containsType } from "../types/coercion";
import { type DataType, isFloatingPoint } from "../types/data-type";
import { isPrimitive, normalizerOf } from "../types/ordering";
import type { Value } from "../types/value";
import { BucketedRows } from "./adaptive-shuffle";
import { KeyTable } from "./key-table";
import type { Rows } from "./operator";
import { asSortReceives, keyComparator } from "./ordering";

/** A partial pass gives up its groups at this many, and starts again. */
const MAX_PARTIAL_GROUPS = 1 << 20;
const MAX_EXACT_GROUPS = 1 << 17;
const MIN_REDUCTION = 2;
/** From this many groups, Spark's aggregate of objects sorts them. */
const MAX_OBJECT_GROUPS = 128;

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

/** The groups of some rows. */
class Groups {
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
    if (this.types.length === 0) this.open([]);
  }

  get size(): number {
    return this.table.size;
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

  /** Gives up the groups, in the order in which Spark's operator would. */
  drain(sink: Sink<Row>): void {
    const { pass, types, aggregators } = this;
    const cells = this.table.cells as Value[];
    const count = types.length === 0 ? 1 : this.size;
    const width = types.length + aggregators.length;
    const isSorted = pass.buffer === "variable" || (pass.buffer === "object" && count > MAX_OBJECT_GROUPS);
    // Until the results are computed, a fast table leaves null keys to a slow one.
    const hasTwoTables =
      pass.buffer === "fixed" && (pass.phase !== "final" || aggregators.length === 0) && types.every(isPrimitive);
    const later: Row[] = [];
    this.table = new KeyTable(types);
    for (let number = 0; number < count; number++) {
      const group = cells.slice(number * width, (number + 1) * width);
      if (pass.phase === "final")
        for (let at = types.length; at < width; at++) group[at] = aggregators[at - types.length].result(group[at]);
      if (isSorted || (hasTwoTables && group.lastIndexOf(null, types.length - 1) >= 0)) later.push(group);
      else sink(group);
    }
    if (isSorted)
      later.sort(
        keyComparator(
          pass.keys.map((key) => sortOrder(key)),
          this.compiler,
        ),
      );
    for (const group of later) sink(group);
  }

  private open(key: Row): void {
    const { normalizers, aggregators } = this;
    const { cells } = this.table;
    for (let at = 0; at < key.length; at++) cells.push(normalizers[at]?.(key[at]) ?? key[at]);
    for (let at = 0; at < aggregators.length; at++) cells.push(aggregators[at].initial());
  }
}

/**
 * Where a full table shows that keys seldom repeat, the remaining rows are passed on one by one. That would change how
 * a sum of doubles is rounded, so such a pass keeps a larger table, and never gives up.
 */
function partialPass(pass: AggregatePass, groups: Groups, rows: Rows, sink: Sink<Row>): void {
  const isExact = pass.functions.every(({ call }) => !containsType(call.type, isFloatingPoint));
  const capacity = isExact ? MAX_EXACT_GROUPS : MAX_PARTIAL_GROUPS;
  let added = 0;
  let givenUp = false;
  rows.foreach((row) => {
    if (givenUp) return sink(groups.single(row));
    groups.add(row);
    added++;
    if (groups.size < capacity) return;
    givenUp = isExact && added < MIN_REDUCTION * capacity;
    added = 0;
    groups.drain(sink);
  });
  groups.drain(sink);
}

/** Its rows are made as they are pushed; pulling one makes them all. */
class PushedRows extends BatchIterator<Row> {
  constructor(private produce: ((sink: Sink<Row>) => void) | undefined) {
    super([]);
  }

  override hasNext(): boolean {
    if (this.produce) {
      const rows: Row[] = [];
      this.foreach((row) => rows.push(row));
      this.batch = rows;
    }
    return super.hasNext();
  }

  override foreach(sink: Sink<Row>): void {
    const { produce } = this;
    this.produce = undefined;
    if (produce) produce(sink);
    else super.foreach(sink);
  }
}

export function aggregateRows(pass: AggregatePass, input: Rows, compiler: RowCompiler): Rows {
  // Spark sorts the rows for such a buffer, which can change which of them is a group's first.
  const ordered = { order: pass.keys.map((key) => sortOrder(key)), input: pass.input };
  const rows = pass.buffer === "variable" ? asSortReceives(ordered, input, compiler) : input;
  const groups = new Groups(pass, compiler);
  if (pass.phase === "partial") return new PushedRows((sink) => partialPass(pass, groups, rows, sink));
  const parts = rows instanceof BucketedRows && pass.buffer === "fixed" && pass.keys.length > 0 ? rows.buckets : [rows];
  const aggregated = (part: Rows): Rows =>
    new PushedRows((sink) => {
      part.foreach((row) => groups.add(row));
      groups.drain(sink);
    });
  return new ChainIterator(parts.map(aggregated));
}
