// GROUP BY, with ROLLUP, CUBE and GROUPING SETS spelled out as sets of positions.
import type { Expression } from "../plans/expression";
import type { Aggregate } from "../plans/logical-plan";
import type { Parser } from "./cursor";

type Grouping = Pick<Aggregate, "groupBy" | "groupingSets">;
type GroupingSet = readonly number[];

const MAX_GROUPING_SETS = 4096;

function rollup(sets: readonly GroupingSet[]): GroupingSet[] {
  return [...sets.map((_, dropped) => sets.slice(0, sets.length - dropped).flat()), []];
}

class GroupingReader {
  private readonly groupBy: Expression[] = [];
  private readonly spellings: string[] = [];
  private hasSets = false;

  constructor(private readonly p: Parser) {}

  read(): Grouping {
    const { p, groupBy } = this;
    const items = p.list(() => this.analytics() ?? [[this.key()]]);
    const keys = items.flat();
    if (p.accept("WITH", "ROLLUP")) return { groupBy, groupingSets: rollup(keys) };
    if (p.accept("WITH", "CUBE")) return { groupBy, groupingSets: this.cube(keys) };
    const listed = p.at("GROUPING", "SETS") ? this.analytics() : undefined;
    return { groupBy, groupingSets: listed ?? (this.hasSets ? this.product(items) : undefined) };
  }

  /** The position of the next expression among the keys. A key that is written twice is one key. */
  private key(): number {
    const first = this.p.peek();
    const expression = this.p.expression();
    const written = this.p.textFrom(first);
    const spelling = /['"]/.test(written) ? written : written.toLowerCase().replace(/[\s`]/g, "");
    if (!this.spellings.includes(spelling)) {
      this.spellings.push(spelling);
      this.groupBy.push(expression);
    }
    return this.spellings.indexOf(spelling);
  }

  private set(): GroupingSet {
    const { p } = this;
    const isList = p.at("(") && [",", ")"].includes(p.peek(p.closing(0) + 1).key);
    return isList ? p.parenthesized(() => (p.at(")") ? [] : p.list(() => this.key()))) : [this.key()];
  }

  private analytics(): GroupingSet[] | undefined {
    const { p } = this;
    const sets = (): GroupingSet[] => p.parenthesized(() => p.list(() => this.set()));
    if (!p.at("ROLLUP", "(") && !p.at("CUBE", "(") && !p.at("GROUPING", "SETS")) return undefined;
    this.hasSets = true;
    if (p.accept("ROLLUP")) return rollup(sets());
    if (p.accept("CUBE")) return this.cube(sets());
    p.expect("GROUPING", "SETS");
    return p.parenthesized(() => p.list(() => p.nested(() => this.analytics()) ?? [this.set()]).flat());
  }

  private cube(sets: readonly GroupingSet[]): GroupingSet[] {
    return this.product(sets.map((set) => [set, []]));
  }

  /** Every way to take one set from each list. */
  private product(choices: readonly (readonly GroupingSet[])[]): GroupingSet[] {
    let sets: GroupingSet[] = [[]];
    for (const choice of choices) {
      sets = sets.flatMap((set) => choice.map((chosen) => [...new Set([...set, ...chosen])]));
      if (sets.length > MAX_GROUPING_SETS) this.p.reject(`A query has at most ${MAX_GROUPING_SETS} grouping sets.`);
    }
    return sets;
  }
}

/** What follows GROUP BY. */
export function grouping(p: Parser): Grouping {
  return new GroupingReader(p).read();
}
