// The life of a query: analysed, then with cached plans and subqueries replaced, optimised, planned, and run.
import type { RDD } from "../../engine/rdd";
import { MEMORY_AND_DISK } from "../../engine/storage-level";
import { IllegalArgumentException } from "../../runtime/exceptions";
import { analyze } from "../analysis/analyzer";
import { optimize } from "../optimizer/optimizer";
import { rewriteSubqueries } from "../optimizer/rewrite-subqueries";
import { sizeInBytes } from "../optimizer/statistics";
import { intLiteral } from "../plans/builders";
import type { CachedPlan } from "../plans/cache-manager";
import type { Row } from "../plans/data-source";
import { relationOf } from "../plans/leaves";
import type { LogicalPlan } from "../plans/logical-plan";
import { outputOf, schemaOf } from "../plans/output";
import { planText, treeText } from "../plans/plan-text";
import { mapChildren } from "../plans/traversal";
import { type Session, sessionContext } from "../session";
import "../statics";
import { type Operator, type Query, collectRows } from "./operator";
import { operatorOf } from "./planner";
import { rddSource } from "./rdd-source";

const EXPLAIN_MODES = ["simple", "extended", "codegen", "cost", "formatted"];

function cachedRelation(entry: CachedPlan, plan: LogicalPlan, query: Query): LogicalPlan {
  const optimized = (): LogicalPlan =>
    optimizedPlan(
      mapChildren(entry.plan, (child) => withCachedData(child, query)),
      query,
    );
  const rows = (): RDD<Row> =>
    (entry.rows ??= operatorOf(optimized(), query)
      .execute()
      .persist(entry.level ?? MEMORY_AND_DISK));
  const size = (): number => (entry.size ??= sizeInBytes(optimized()));
  return { ...relationOf(rddSource(schemaOf(plan), rows, "InMemoryTable", size)), output: outputOf(plan) };
}

function withCachedData(plan: LogicalPlan, query: Query): LogicalPlan {
  const entry = plan.kind === "hint" || plan.kind === "subqueryAlias" ? undefined : query.session.cache.find(plan);
  return entry ? cachedRelation(entry, plan, query) : mapChildren(plan, (child) => withCachedData(child, query));
}

function optimizedPlan(plan: LogicalPlan, query: Query): LogicalPlan {
  const prepare = (subquery: LogicalPlan): LogicalPlan => withCachedData(subquery, query);
  const run = (subquery: LogicalPlan, count: number): readonly Row[] =>
    collectRows(
      operatorOf(optimizedPlan({ kind: "limit", count: intLiteral(count), child: prepare(subquery) }, query), query),
    );
  return optimize(rewriteSubqueries(plan, run, prepare), query.context);
}

export class QueryExecution {
  readonly analyzed: LogicalPlan;
  private readonly query: Query;

  constructor(
    private readonly written: LogicalPlan,
    session: Session,
  ) {
    this.analyzed = analyze(written, session);
    this.query = { session, context: sessionContext(session) };
  }

  optimized(): LogicalPlan {
    return optimizedPlan(withCachedData(this.analyzed, this.query), this.query);
  }

  toRdd(): RDD<Row> {
    return operatorOf(this.optimized(), this.query).execute();
  }

  collect(): readonly Row[] {
    return collectRows(operatorOf(this.optimized(), this.query, true));
  }

  explain(mode: string = "simple"): string {
    if (!EXPLAIN_MODES.includes(mode.toLowerCase())) {
      const accepted = EXPLAIN_MODES.map((name) => `'${name}'`).join(", ");
      throw new IllegalArgumentException(`Unknown explain mode: ${mode}. Accepted explain modes are ${accepted}.`);
    }
    const optimized = this.optimized();
    const operators = treeText<Operator>(
      operatorOf(optimized, this.query, true),
      (node) => node.text(),
      (node) => node.children,
    );
    const physical = `== Physical Plan ==\n${operators}`;
    if (mode.toLowerCase() !== "extended") return `${physical}\n`;
    const columns = outputOf(this.analyzed).map(({ name, type }) => `${name}: ${type.simpleString()}`);
    return [
      `== Parsed Logical Plan ==\n${planText(this.written)}`,
      `== Analyzed Logical Plan ==\n${columns.join(", ")}\n${planText(this.analyzed)}`,
      `== Optimized Logical Plan ==\n${planText(optimized)}`,
      physical,
    ].join("\n");
  }
}
