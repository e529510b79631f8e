// Projections, filters and limits of rows that the driver holds are computed at once, without a job.
import { RowCompiler, isFoldable } from "../expressions/compile";
import type { SessionContext } from "../functions/entry";
import type { LogicalPlan } from "../plans/logical-plan";
import { outputOf } from "../plans/output";
import { sameExpression } from "../plans/signature";
import { transformPlanUp } from "../plans/traversal";
import { countOf } from "./statistics";

export function convertToLocalRelation(root: LogicalPlan, context: SessionContext): LogicalPlan {
  const compiler = new RowCompiler(context);
  return transformPlanUp(root, (plan) => {
    if (plan.kind === "project" && plan.child.kind === "oneRow" && plan.list.every(isFoldable)) {
      return { kind: "localRelation", output: outputOf(plan), rows: [compiler.projection(plan.list, [])([])] };
    }
    if (!("child" in plan) || plan.child.kind !== "localRelation") return plan;
    const { child } = plan;
    switch (plan.kind) {
      case "project": {
        const onlyRenames =
          plan.list.length === child.output.length &&
          plan.list.every((item, index) => sameExpression(item, child.output[index]));
        return {
          ...child,
          output: outputOf(plan),
          rows: onlyRenames ? child.rows : child.rows.map(compiler.projection(plan.list, child.output)),
        };
      }
      case "filter":
        return { ...child, rows: child.rows.filter(compiler.test(plan.condition, child.output)) };
      case "limit":
        return { ...child, rows: child.rows.slice(0, countOf(plan)) };
      default:
        return plan;
    }
  });
}
