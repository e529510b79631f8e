// One pass of an aggregation over a partition. A group is a row: its keys, and then a state for each function.
import { BatchIterator } from "../../engine/records";
import { type RowCompiler, rebind } from "../expressions/compile";
import type { AggregateEntry, Aggregator, BoundAggregate, SessionContext } from "../functions/entry";
import type { Row } from "../plans/data-source";
import { type Attribute, type Call, type Expression, sortOrder } from "../plans/expression";
import { typeOf } from "../plans/output";
import { isPrimitive, normalizerOf } from "../types/ordering";
import type { Value } from "../types/value";
import { KeyIndex } from "./key-index";
import type { Rows } from "./operator";
import { keyComparator } from "./ordering";

/** A partial pass gives up its groups at this many, and starts again. */
const MAX_PARTIAL_GROUPS = 1 << 19;
/** From this many groups, Spark's aggregate of objects sorts them. */
const MAX_OBJECT_GROUPS = 128;

export interface AggregatePass {
  readonly keys: readonly Expression[];
  /** A function either reads its arguments, or merges the states that an earlier pass left in a column. */
  readonly functions: readonly { readonly call: Call; readonly state?: Attribute }[];
  readonly input: readonly Attribute[];
  readonly buffer: BoundAggregate["buffer"];
  /** A `partial` pass may give a key twice. Only the `final` one gives results in place of states. */
  readonly phase: "partial" | "merge" | "final";
}

export function boundAggregate(call: Call, context: SessionContext): Pick<BoundAggregate, "aggregator" | "buffer"> {
  if (call.user?.role !== "aggregate") return rebind<AggregateEntry>(call, context);
  const { zero, update, merge, result } = call.user.bind(call.args.map(typeOf));
  return { aggregator: { skipsNulls: false, initial: zero, update, merge, result }, buffer: "object" };
}

export type Update = (group: unknown[], row: Row) => void;

/** Adds a row to the states, which lie in a group from `offset` on. */
export function compileUpdate(
  { functions, input }: Pick<AggregatePass, "functions" | "input">,
  aggregators: readonly Aggregator[],
  offset: number,
  compiler: RowCompiler,
): Update {
  const code = compiler.code(input);
  const statements = functions.map(({ call, state }, index) => {
    const [slot, aggregator] = [`group[${offset + index}]`, code.constant(aggregators[index])];
    if (state) return `${slot} = ${aggregator}.merge(${slot}, ${code.of(state)});`;
    const values = call.args.map(() => code.temporary());
    const test = aggregators[index].skipsNulls ? "!== null" : "!== undefined";
    const tests = [
      ...(call.filter ? [`${code.of(call.filter)} === true`] : []),
      ...call.args.map((arg, at) => `(${values[at]} = ${code.of(arg)}) ${test}`),
    ];
    return `if (${tests.join(" && ") || "true"}) ${slot} = ${aggregator}.update(${[slot, ...values].join(", ")});`;
  });
  return code.build(["group", "row"], statements.join("\n"));
}

/** As Spark's operator for the buffer gives them. Until the final pass, a fast table leaves null keys to a slow one. */
function inSparksOrder(
  groups: Value[][],
  { keys, functions, buffer, phase }: AggregatePass,
  compiler: RowCompiler,
): Value[][] {
  if (buffer === "variable" || (buffer === "object" && groups.length > MAX_OBJECT_GROUPS)) {
    return groups.sort(
      keyComparator(
        keys.map((key) => sortOrder(key)),
        compiler,
      ),
    );
  }
  const isFinal = phase === "final" && functions.length > 0;
  if (buffer === "object" || isFinal || !keys.map(typeOf).every(isPrimitive)) return groups;
  const hasNullKey = (group: Row): boolean => keys.some((_, index) => group[index] === null);
  return groups.some(hasNullKey)
    ? [...groups.filter((group) => !hasNullKey(group)), ...groups.filter(hasNullKey)]
    : groups;
}

function* passOver(pass: AggregatePass, rows: Rows, compiler: RowCompiler): Generator<Row[]> {
  const { keys, phase } = pass;
  const types = keys.map(typeOf);
  const aggregators = pass.functions.map(({ call }) => boundAggregate(call, compiler.context).aggregator);
  const keyOf = compiler.projection(keys, pass.input);
  const update = compileUpdate(pass, aggregators, keys.length, compiler);
  const normalizers = types.map(normalizerOf);
  const newGroup = (key: Value[]): Value[] => {
    for (let at = 0; at < normalizers.length; at++) key[at] = normalizers[at]?.(key[at]) ?? key[at];
    for (const aggregator of aggregators) key.push(aggregator.initial() as Value);
    return key;
  };

  let index = new KeyIndex(types);
  let groups = keys.length === 0 ? [newGroup([])] : [];
  const add = (row: Row): void => {
    const key = keyOf(row);
    const number = index.numberOf(key, true);
    if (number === groups.length) groups.push(newGroup(key));
    update(groups[number], row);
  };
  if (phase === "partial" && keys.length > 0) {
    while (rows.hasNext()) {
      add(rows.next());
      if (groups.length < MAX_PARTIAL_GROUPS) continue;
      yield groups;
      [index, groups] = [new KeyIndex(types), []];
    }
  }
  rows.foreach(keys.length === 0 ? (row) => update(groups[0], row) : add);

  if (phase === "final") {
    for (const group of groups)
      aggregators.forEach((aggregator, at) => (group[keys.length + at] = aggregator.result(group[keys.length + at])));
  }
  yield inSparksOrder(groups, pass, compiler);
}

export function aggregateRows(pass: AggregatePass, rows: Rows, compiler: RowCompiler): Rows {
  return new BatchIterator(passOver(pass, rows, compiler));
}
