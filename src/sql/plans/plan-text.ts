// Plans as the trees that `explain` and analysis errors show.
import type { Expression } from "./expression";
import { expressionText } from "./expression-text";
import type { LogicalPlan } from "./logical-plan";
import { childrenOf, expressionsOf } from "./traversal";

export function listText(expressions: readonly Expression[]): string {
  return `[${expressions.map((item) => expressionText(item, "plan")).join(", ")}]`;
}

export function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

function details(plan: LogicalPlan): string {
  switch (plan.kind) {
    case "unresolvedRelation":
      return `[${plan.nameParts.join(", ")}]`;
    case "localRelation":
      return listText(plan.output);
    case "range":
      return `(${plan.start}, ${plan.end}, step=${plan.step})`;
    case "relation":
      return `${listText(plan.output)} ${plan.source.name}`;
    case "aggregate":
      return `${listText(plan.groupBy)}, ${listText(plan.list)}`;
    case "sort":
      return `${listText(plan.order)}, ${plan.global}`;
    case "join":
      return capitalized(plan.joinType) + (plan.condition ? `, ${expressionText(plan.condition, "plan")}` : "");
    case "subqueryAlias":
      return plan.qualifier.join(".");
    case "sample":
      return `${plan.lowerBound}, ${plan.upperBound}, ${plan.withReplacement}, ${plan.seed}`;
    case "repartition":
      return [plan.by.length > 0 && listText(plan.by), plan.partitions].filter(Boolean).join(", ");
    case "hint":
      return plan.name;
    case "mapPartitions":
      return `${plan.transform.name}, ${listText(plan.output)}`;
    case "filter":
    case "having":
    case "limit":
    case "offset":
      return expressionText(expressionsOf(plan)[0], "plan");
    default:
      return expressionsOf(plan).length > 0 ? listText(expressionsOf(plan)) : "";
  }
}

export function nodeText(plan: LogicalPlan): string {
  const name = plan.kind === "setOperation" ? plan.operator + (plan.all ? "All" : "") : plan.kind;
  return `${capitalized(name)} ${details(plan)}`.trimEnd();
}

export function treeText<N>(root: N, label: (node: N) => string, children: (node: N) => readonly N[]): string {
  const lines = (node: N): string[] => {
    const branches = children(node).flatMap((child, index, all) => {
      const [first, rest] = index === all.length - 1 ? ["+- ", "   "] : [":- ", ":  "];
      return lines(child).map((line, at) => (at === 0 ? first : rest) + line);
    });
    return [label(node), ...branches];
  };
  return `${lines(root).join("\n")}\n`;
}

export function planText(plan: LogicalPlan): string {
  return treeText(plan, nodeText, childrenOf);
}
