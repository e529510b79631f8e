import type { RDD } from "../../engine/rdd";
import type { StorageLevel } from "../../engine/storage-level";
import type { Row } from "./data-source";
import type { LogicalPlan } from "./logical-plan";
import { planSignatureOf } from "./signature";
import { nodesOf } from "./traversal";

export interface CachedPlan {
  readonly plan: LogicalPlan;
  /** Undefined for the default level. */
  readonly level?: StorageLevel;
  /** Set by the first query that reads it. */
  rows?: RDD<Row>;
  size?: number;
}

/** The plans that `cache` has marked. Any query that contains an equal plan reads its kept rows. */
export class CacheManager {
  private readonly entries = new Map<string, CachedPlan>();

  add(plan: LogicalPlan, level?: StorageLevel): void {
    if (plan.kind === "subqueryAlias") return this.add(plan.child, level);
    if (!this.has(plan)) this.entries.set(planSignatureOf(plan), { plan, level });
  }

  find(plan: LogicalPlan): CachedPlan | undefined {
    return this.entries.size === 0 ? undefined : this.entries.get(planSignatureOf(plan));
  }

  has(plan: LogicalPlan): boolean {
    return this.find(plan) !== undefined;
  }

  remove(plan: LogicalPlan): void {
    this.find(plan)?.rows?.unpersist();
    this.entries.delete(planSignatureOf(plan));
  }

  /** Drops the kept rows of every plan that has such a node, so that they are read again. Gives those nodes. */
  refresh(isStale: (node: LogicalPlan) => boolean): LogicalPlan[] {
    return [...this.entries.values()].flatMap((entry) => {
      const stale = nodesOf(entry.plan).filter(isStale);
      if (stale.length > 0) {
        entry.rows?.unpersist();
        entry.rows = undefined;
      }
      return stale;
    });
  }

  /** Forgets every plan that has such a node. */
  removeWhere(isGone: (node: LogicalPlan) => boolean): void {
    for (const { plan } of this.entries.values()) if (nodesOf(plan).some(isGone)) this.remove(plan);
  }

  clear(): void {
    this.removeWhere(() => true);
  }
}
