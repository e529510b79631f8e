// Functions of a row's place in an ordered window.
import { INT_MAX } from "../../runtime/arithmetic";
import { LONG_MAX } from "../../runtime/long";
import { type DataType, DoubleType, IntegerType } from "../types/data-type";
import type { Value } from "../types/value";
import { type BoundWindow, type Call, type Family, type WindowEntry, type WindowPartition, wrongArity } from "./entry";
import { outOfRange, typesOf } from "./mismatches";
import { ANY, coerce, foldable, only } from "./parameters";
import { applicationText } from "./signature";

type AtRow = (partition: WindowPartition, row: number, previous: Value) => Value;

const UP_TO_HERE = { lower: -Infinity, upper: 0 };

function eachRow(at: AtRow): BoundWindow["compute"] {
  return (partition) => {
    const results: Value[] = [];
    for (let row = 0; row < partition.size; row++) results.push(at(partition, row, results.at(-1) ?? null));
    return results;
  };
}

function ranking(type: DataType, at: AtRow): (call: Call) => BoundWindow {
  return ({ args }) => ({
    argumentTypes: typesOf(args),
    type,
    nullable: false,
    frame: UP_TO_HERE,
    compute: eachRow(at),
  });
}

/** The ranks take any arguments, and ignore them. */
function rank(name: string, type: DataType, at: AtRow): WindowEntry {
  return { kind: "window", arity: { atLeast: 0 }, text: () => `${name}()`, bind: ranking(type, at) };
}

function positiveConstant(call: Call, position: number, name: string): number {
  const value = position < call.args.length ? Number(foldable(call, position, IntegerType, name)) : 1;
  if (value > 0) return value;
  throw name === "offset"
    ? outOfRange(name, `(0, ${LONG_MAX}]`, `${value}L`)
    : outOfRange(name, `(0, ${INT_MAX}]`, String(value));
}

function bindNtile(call: Call): BoundWindow {
  coerce(call.args, [only(IntegerType)]);
  const buckets = positiveConstant(call, 0, "buckets");
  // The first buckets take one more row each, until the remainder is used up.
  return ranking(IntegerType, ({ size }, row) => {
    const [height, taller] = [Math.floor(size / buckets), size % buckets];
    const inTaller = taller * (height + 1);
    return 1 + (row < inTaller ? Math.floor(row / (height + 1)) : taller + Math.floor((row - inTaller) / height));
  })(call);
}

/** The rows that count: all of them, or with IGNORE NULLS those that have a value. `before[r]` of them precede row r. */
function countedRows(partition: WindowPartition, { ignoreNulls }: Call): { rows: number[]; before: number[] } {
  const rows: number[] = [];
  const before = [0];
  for (let row = 0; row < partition.size; row++) {
    if (!ignoreNulls || partition.argument(0, row) !== null) rows.push(row);
    before.push(rows.length);
  }
  return { rows, before };
}

function offsetFunction(direction: number): WindowEntry {
  return {
    kind: "window",
    arity: [0, 1, 2, 3],
    text: (call) => applicationText(call.name, call, ["NULL", "1", "NULL"].slice(call.args.length)),
    bind(call) {
      const [input, , fallback] = call.args;
      if (!input) throw wrongArity(call.name, "[1, 2, 3]", 0);
      const type = input.type.kind === "null" && fallback ? fallback.type : input.type;
      const argumentTypes = coerce(call.args, [type, IntegerType, type]);
      const offset = direction * ((foldable(call, 1, IntegerType, "offset") ?? 1) as number);
      const compute: BoundWindow["compute"] = (partition) => {
        const { rows, before } = countedRows(partition, call);
        return eachRow((_, row) => {
          const source = offset === 0 ? row : rows[offset < 0 ? before[row] + offset : before[row + 1] + offset - 1];
          if (source !== undefined) return partition.argument(0, source);
          return fallback ? partition.argument(2, row) : null;
        })(partition);
      };
      const nullable = input.nullable || !fallback || fallback.nullable;
      return { argumentTypes, type, nullable, frame: { lower: offset, upper: offset }, compute };
    },
  };
}

function bindNthValue(call: Call): BoundWindow {
  const argumentTypes = coerce(call.args, [ANY, IntegerType]);
  const n = positiveConstant(call, 1, "offset");
  const compute: BoundWindow["compute"] = (partition) => {
    const { rows, before } = countedRows(partition, call);
    return eachRow((_, row) => {
      const source = rows[before[partition.frameStart(row)] + n - 1];
      return source < partition.frameEnd(row) ? partition.argument(0, source) : null;
    })(partition);
  };
  return { argumentTypes, type: argumentTypes[0], nullable: true, compute };
}

export const windows: Family = {
  row_number: { kind: "window", arity: [0], bind: ranking(IntegerType, (_, row) => row + 1) },
  rank: rank("RANK", IntegerType, (partition, row) => partition.peersStart(row) + 1),
  dense_rank: rank(
    "DENSE_RANK",
    IntegerType,
    (partition, row, previous) => Number(previous) + Number(partition.peersStart(row) === row),
  ),
  percent_rank: rank(
    "PERCENT_RANK",
    DoubleType,
    (partition, row) => partition.peersStart(row) / Math.max(partition.size - 1, 1),
  ),
  cume_dist: {
    kind: "window",
    arity: [0],
    bind: (call) => ({
      ...ranking(DoubleType, (partition, row) => partition.peersEnd(row) / partition.size)(call),
      frame: undefined,
    }),
  },
  ntile: { kind: "window", arity: [0, 1], text: (call) => `ntile(${call.args[0]?.text ?? 1})`, bind: bindNtile },
  lag: offsetFunction(-1),
  lead: offsetFunction(1),
  nth_value: {
    kind: "window",
    arity: [2],
    text: (call) => applicationText(call.name, call) + (call.ignoreNulls ? " ignore nulls" : ""),
    bind: bindNthValue,
  },
};
