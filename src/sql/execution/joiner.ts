// What all joins share. One side is streamed; for each of its rows a strategy offers candidates from the other, which
// the condition then tests.
import type { RowCompiler } from "../expressions/compile";
import type { Row } from "../plans/data-source";
import type { Attribute, Expression } from "../plans/expression";
import type { JoinType } from "../plans/logical-plan";

export interface JoinSide {
  readonly columns: readonly Attribute[];
  readonly keys: readonly Expression[];
}

export interface JoinStep {
  readonly joinType: JoinType | "existence";
  readonly streamed: JoinSide;
  readonly other: JoinSide;
  /** The positions of the keys that are compared with `=`, so that null matches nothing. */
  readonly strictKeys: readonly number[];
  readonly condition: Expression | undefined;
  readonly output: readonly Expression[];
}

export const NO_ROWS: readonly Row[] = [];

export class Joiner {
  readonly matches: (streamed: Row, other: Row) => boolean;
  readonly combine: (streamed: Row, other: Row) => Row;
  readonly noStreamed: Row;
  readonly noOther: Row;
  private readonly onlyTests: boolean;
  private readonly pads: boolean;

  constructor(
    private readonly step: JoinStep,
    compiler: RowCompiler,
  ) {
    const { streamed, other, condition, output, joinType } = step;
    const [test, result] = [0, 1].map(() => compiler.pairCode(streamed.columns, other.columns));
    this.matches = test.build(["left", "right"], `return ${condition ? test.of(condition) : "true"} === true;`);
    this.combine = result.build(
      ["left", "right"],
      `return ${joinType === "existence" ? "left" : result.array(output)};`,
    );
    this.onlyTests = ["leftSemi", "leftAnti", "existence"].includes(joinType);
    this.pads = joinType.endsWith("Outer");
    this.noStreamed = streamed.columns.map(() => null);
    this.noOther = other.columns.map(() => null);
  }

  canMatch(key: Row): boolean {
    for (const position of this.step.strictKeys) if (key[position] === null) return false;
    return true;
  }

  /** Adds to `matched` the candidates that were used. */
  join(row: Row, candidates: readonly Row[], matched?: Set<number>): readonly Row[] {
    const { joinType } = this.step;
    if (this.onlyTests) {
      const exists = candidates.some((candidate) => this.matches(row, candidate));
      if (joinType === "existence") return [[...row, exists]];
      return exists === (joinType === "leftSemi") ? [row] : NO_ROWS;
    }
    if (candidates.length === 1 && !matched && this.matches(row, candidates[0])) {
      return [this.combine(row, candidates[0])];
    }
    const joined: Row[] = [];
    for (let index = 0; index < candidates.length; index++) {
      if (!this.matches(row, candidates[index])) continue;
      joined.push(this.combine(row, candidates[index]));
      matched?.add(index);
    }
    return joined.length === 0 && this.pads ? [this.combine(row, this.noOther)] : joined;
  }

  unmatched(candidates: readonly Row[], matched: ReadonlySet<number>): Row[] {
    return candidates.filter((_, index) => !matched.has(index)).map((row) => this.combine(this.noStreamed, row));
  }
}
