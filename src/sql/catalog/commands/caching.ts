import { type StorageLevel, levelNamed } from "../../../engine/storage-level";
import { analyze } from "../../analysis/analyzer";
import { QueryExecution } from "../../execution/query-execution";
import { type FileSet, fileSetOf, refreshCached } from "../../formats/file-source";
import type { ObjectName, StatementOf } from "../../parser/statement";
import type { LogicalPlan } from "../../plans/logical-plan";
import { nodesOf } from "../../plans/traversal";
import type { SqlSession } from "../session-catalog";
import { uncacheRelation } from "./tables";
import { createTemporaryView } from "./views";

export function planNamed({ catalog }: SqlSession, name: ObjectName): LogicalPlan {
  return catalog.planOf(catalog.relation(name));
}

/** Computes every row, and keeps none. */
export function runToEnd(session: SqlSession, plan: LogicalPlan): void {
  session.context.runJob(new QueryExecution(plan, session).toRdd(), (partition) => partition.size());
}

export function cacheTable(session: SqlSession, name: ObjectName, level?: StorageLevel): void {
  session.cache.add(planNamed(session, name), level);
}

export function cache(session: SqlSession, { table, lazy, level, query }: StatementOf<"cache">): void {
  if (query) createTemporaryView(session, table.parts.join("."), "temporary", false, analyze(query, session));
  cacheTable(session, table, level === undefined ? undefined : levelNamed(level.toUpperCase()));
  if (!lazy) runToEnd(session, planNamed(session, table));
}

export function uncache(session: SqlSession, table: ObjectName, ifExists = false): void {
  if (!ifExists || session.catalog.find(table.parts)) uncacheRelation(session, session.catalog.relation(table));
}

export function refresh(session: SqlSession, { table }: StatementOf<"refresh">): void {
  if (!table) return refreshCached(session, () => true);
  const sources = new Set<FileSet | undefined>(
    nodesOf(planNamed(session, table)).flatMap((node) => fileSetOf(node) ?? []),
  );
  for (const files of sources) files?.forgetListing?.();
  refreshCached(session, (node) => sources.has(fileSetOf(node)));
}
