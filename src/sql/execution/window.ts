// Window functions. The rows are shuffled and sorted, and each run of equal keys is computed whole.
import { BatchIterator } from "../../engine/records";
import { type RowCompiler, rebind } from "../expressions/compile";
import type { WindowEntry, WindowPartition } from "../functions/entry";
import type { Row } from "../plans/data-source";
import { type Attribute, type Call, type WindowExpression, attribute } from "../plans/expression";
import type { Window } from "../plans/logical-plan";
import { toAttribute } from "../plans/output";
import { listText } from "../plans/plan-text";
import type { Value } from "../types/value";
import { clustered, sort } from "./exchange";
import { boundAggregate, compileUpdate } from "./groups";
import { type Operator, type Query, type Rows, stepOperator } from "./operator";
import { ascending, ascendingComparator, keyComparator } from "./ordering";
import { type Run, edgesOf } from "./window-edges";

interface WindowStep {
  readonly windows: readonly WindowExpression[];
  readonly input: readonly Attribute[];
}

function compileWindow(
  window: WindowExpression,
  input: readonly Attribute[],
  compiler: RowCompiler,
): (run: Run) => readonly Value[] {
  const call = window.child as Call;
  const [startsOf, endsOf] = [edgesOf(window, "lower", input, compiler), edgesOf(window, "upper", input, compiler)];
  if (call.role === "window") {
    const bound = rebind<WindowEntry>(call, compiler.context);
    const args = call.args.map((arg) => compiler.value(arg, input));
    return (run) => {
      const [starts, ends] = [startsOf(run), endsOf(run)];
      const partition: WindowPartition = {
        size: run.rows.length,
        argument: (position, row) => args[position](run.rows[row]),
        peersStart: (row) => run.peersStart[row],
        peersEnd: (row) => run.peersEnd[row],
        frameStart: (row) => starts[row],
        frameEnd: (row) => ends[row],
      };
      return bound.compute(partition);
    };
  }

  const { aggregator } = boundAggregate(call, compiler.context);
  const functions = [{ call, state: attribute(call.name, call.type), merges: false }];
  const update = compileUpdate({ functions, input }, [aggregator], compiler);
  // While a frame only grows, its state is kept.
  return (run) => {
    const [starts, ends] = [startsOf(run), endsOf(run)];
    const state: unknown[] = [];
    let [start, added] = [-1, 0];
    let result: Value = null;
    return run.rows.map((_, row) => {
      if (starts[row] === start && ends[row] <= added) return result;
      if (starts[row] !== start) [state[0], start, added] = [aggregator.initial(), starts[row], starts[row]];
      for (; added < ends[row]; added++) update(state, 0, run.rows[added]);
      return (result = aggregator.result(state[0]));
    });
  };
}

function* windowed({ windows, input }: WindowStep, sorted: Rows, compiler: RowCompiler): Generator<Row[]> {
  const [{ partitionBy, orderBy }] = windows;
  const [keyOf, compareKeys] = [compiler.projection(partitionBy, input), ascendingComparator(partitionBy, compiler)];
  const [rankOf, compareRanks] = [compiler.projection(orderBy, input), keyComparator(orderBy, compiler)];
  const functions = windows.map((window) => compileWindow(window, input, compiler));

  const compute = (rows: readonly Row[]): Row[] => {
    const ranks = rows.map(rankOf);
    const [peersStart, peersEnd] = [rows.map(() => 0), rows.map(() => rows.length)];
    for (let row = 1; row < rows.length; row++) {
      peersStart[row] = compareRanks(ranks[row - 1], ranks[row]) === 0 ? peersStart[row - 1] : row;
    }
    for (let row = rows.length - 2; row >= 0; row--) {
      peersEnd[row] = peersStart[row + 1] === peersStart[row] ? peersEnd[row + 1] : row + 1;
    }
    const results = functions.map((run) => run({ rows, peersStart, peersEnd }));
    return rows.map((row, index) => [...row, ...results.map((column) => column[index])]);
  };

  let rows: Row[] = [];
  let current: Row = [];
  while (sorted.hasNext()) {
    const row = sorted.next();
    const key = keyOf(row);
    if (rows.length > 0 && compareKeys(current, key) !== 0) {
      yield compute(rows);
      rows = [];
    }
    current = key;
    rows.push(row);
  }
  if (rows.length > 0) yield compute(rows);
}

export function windowRows(step: WindowStep, rows: Rows, compiler: RowCompiler): Rows {
  return new BatchIterator(windowed(step, rows, compiler));
}

export function window({ functions }: Window, child: Operator, query: Query): Operator {
  const windows = functions.map((item) => item.child as WindowExpression);
  const [{ partitionBy, orderBy }] = windows;
  const order = [...ascending(partitionBy), ...orderBy];
  const shuffled = clustered(partitionBy, child, query);
  const sorted = order.length === 0 ? shuffled : sort(order, false, shuffled, query);
  const output = [...child.output, ...functions.map(toAttribute)];
  return stepOperator(
    sorted,
    query,
    windowRows,
    { windows, input: child.output },
    { text: () => `Window ${listText(functions)}`, output },
  );
}
