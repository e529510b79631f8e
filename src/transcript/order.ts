// Decides which orders a reply has to keep. The engine knows for an input that runs a job. An input that only prints
// an earlier result takes the order of the names in it; failing all that, order is free unless the input sorts.
import type { Reply } from "../shell/shell";
import type { FixedOrder } from "./reply-shape";

export const ALL_FIXED: FixedOrder = { records: true, groups: true, entries: true };
export const ALL_FREE: FixedOrder = { records: false, groups: false, entries: false };

const SORTS = /\b(?:sort\w*|orderBy|order\s+by|top|takeOrdered|(?:Tree|Sorted|List|LinkedHash)(?:Map|Set))\b/gi;
const SHUFFLES =
  /\b(?:(?!sort)\w+ByKey|group\s*By|groupWith|cogroup|\w*join|distinct|repartition|intersection|subtract)\b/gi;
const DEFINED_NAME = /^(?:va[lr] )?([\p{L}\w$]+): /gmu;

function lastIndexOf(pattern: RegExp, input: string): number {
  return [...input.matchAll(pattern)].at(-1)?.index ?? -1;
}

export class OrderMemory {
  private readonly byName = new Map<string, FixedOrder>();

  /** An engine that reports order makes no report when no job ran, and plain Scala keeps its order. */
  constructor(private readonly engineReports: boolean) {}

  /** The order of `reply`, which is remembered for the names that it defines. */
  orderOf(input: string, reply: Pick<Reply, "text" | "order">): FixedOrder {
    const order = this.decide(input, reply);
    for (const [, name] of reply.text.matchAll(DEFINED_NAME)) this.byName.set(name, order);
    return order;
  }

  private decide(input: string, { order }: Pick<Reply, "order">): FixedOrder {
    const sortsAt = lastIndexOf(SORTS, input);
    const shufflesAt = lastIndexOf(SHUFFLES, input);
    const sortsLast = sortsAt > shufflesAt;
    if (order) return { records: order.records || sortsLast, groups: order.groups, entries: sortsLast };

    const used = input.replace(/\bva[lr]\s+[\w$]+/g, "").match(/(?<![.\w$])[\p{L}\w$]+/gu) ?? [];
    const known = used.flatMap((name) => this.byName.get(name) ?? []);
    const holds = (aspect: keyof FixedOrder): boolean =>
      this.engineReports
        ? known.every((earlier) => earlier[aspect])
        : shufflesAt < 0 && known.some((earlier) => earlier[aspect]);
    // Hash tables order their entries differently from one Scala to the next.
    const entries = sortsLast || known.some((earlier) => earlier.entries);
    return { records: sortsLast || holds("records"), groups: holds("groups"), entries };
  }
}
