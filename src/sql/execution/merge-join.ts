// The join of two sides that are sorted by their keys.
import { BatchIterator } from "../../engine/records";
import type { TaskContext } from "../../engine/task-context";
import type { Iterator } from "../../runtime/collection/iterator";
import type { Tuple2 } from "../../runtime/tuples";
import type { RowCompiler } from "../expressions/compile";
import type { SessionContext } from "../functions/entry";
import type { Row } from "../plans/data-source";
import { type JoinStep, Joiner, NO_ROWS } from "./joiner";
import { type Rows, compilerFor } from "./operator";
import { ascending, ascendingComparator, sortedPairs } from "./ordering";

/** A sorted side, read one pair ahead. */
class Cursor {
  head: Tuple2<Row, Row> | undefined;

  constructor(private readonly pairs: Iterator<Tuple2<Row, Row>>) {
    this.advance();
  }

  /** Gives the row that was at the head. */
  advance(): Row {
    const row = this.head?._2 as Row;
    this.head = this.pairs.hasNext() ? this.pairs.next() : undefined;
    return row;
  }
}

function* merge(step: JoinStep, inputs: Rows[], compiler: RowCompiler, task: TaskContext): Generator<readonly Row[]> {
  const joiner = new Joiner(step, compiler);
  const [streamed, other] = [step.streamed, step.other].map(({ keys, columns }, side) => {
    return new Cursor(sortedPairs({ order: ascending(keys), input: columns }, inputs[side], compiler, task));
  });
  const compare = ascendingComparator(step.streamed.keys, compiler);
  const isFull = step.joinType === "fullOuter";
  while (streamed.head || (isFull && other.head)) {
    const [key, otherKey] = [streamed.head?._1, other.head?._1];
    if (key && (!otherKey || !joiner.canMatch(key) || (joiner.canMatch(otherKey) && compare(key, otherKey) < 0))) {
      yield joiner.join(streamed.advance(), NO_ROWS);
    } else if (!key || compare(key, otherKey as Row) !== 0) {
      const skipped = other.advance();
      if (isFull) yield [joiner.combine(joiner.noStreamed, skipped)];
    } else {
      const candidates: Row[] = [];
      const matched = isFull ? new Set<number>() : undefined;
      while (other.head && compare(key, other.head._1) === 0) candidates.push(other.advance());
      while (streamed.head && compare(key, streamed.head._1) === 0) {
        yield joiner.join(streamed.advance(), candidates, matched);
      }
      if (matched) yield joiner.unmatched(candidates, matched);
    }
  }
}

export function mergeJoinRows(step: JoinStep, context: SessionContext, inputs: Rows[], task: TaskContext): Rows {
  return new BatchIterator(merge(step, inputs, compilerFor(context, task.identity.partitionIndex), task));
}
