// Resolves a select list: expands stars, names each item, and moves generators and window functions to nodes of their own.
import { AnalysisException } from "../analysis-exception";
import { lookUpFunction } from "../functions/registry";
import { isGeneratorCall, project } from "../plans/builders";
import { type Alias, type Expression, alias } from "../plans/expression";
import { expressionText, fieldNameOf, inQuotes } from "../plans/expression-text";
import type { LogicalPlan } from "../plans/logical-plan";
import { contains, operandsOf } from "../plans/traversal";
import type { Analysis } from "./analysis";
import { expandStar } from "./expand-star";
import { extractGenerators, underNames } from "./extract-generators";
import { extractWindows } from "./extract-windows";
import type { Scope } from "./scope";

/** A cast keeps its column's name. So do several casts in a row, unless they were written in SQL. */
function nameUnderCast(expression: Expression): string | undefined {
  if (expression.kind !== "cast") return undefined;
  const { child, origin } = expression;
  if (child.kind === "attribute" || child.kind === "alias") return child.name;
  return origin ? undefined : nameUnderCast(child);
}

function hasUpdate(expression: Expression): boolean {
  return contains(expression, (node) => node.kind === "updateField");
}

function named(written: Expression, resolved: Expression, { context }: Analysis): Expression {
  if (resolved.kind === "attribute" || resolved.kind === "multiAlias" || isGeneratorCall(resolved)) return resolved;
  if (written.kind === "alias") return resolved;
  const isFunction = resolved.kind === "call" && resolved.args.length === 0;
  const writtenName = written.kind === "unresolvedAttribute" && !isFunction ? fieldNameOf(written) : undefined;
  const text = (): string => expressionText(hasUpdate(written) ? written : resolved, "name", context.timeZone);
  return alias(resolved, writtenName ?? nameUnderCast(resolved) ?? text());
}

function checkGenerators(item: Expression): void {
  const isGenerator = (node: Expression): boolean =>
    node.kind === "unresolvedFunction" && !node.user && lookUpFunction(node.name)?.kind === "generator";
  const root = underNames(item).value;
  if (!operandsOf(root).some((operand) => contains(operand, isGenerator))) return;
  throw new AnalysisException(
    `[UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS] The generator is not supported: nested in expressions ${inQuotes(root)}.`,
  );
}

/** An item may use the aliases before it. */
export function resolveList(list: readonly Expression[], scope: Scope, analysis: Analysis): Expression[] {
  const aliases: Alias[] = [];
  return list.flatMap((written) => {
    if (written.kind === "star") return expandStar(written, scope, analysis);
    checkGenerators(written);
    const item = named(written, analysis.expression(written, { ...scope, aliases }), analysis);
    if (written.kind === "alias" && item.kind === "alias") aliases.push(item);
    return [item];
  });
}

/** The plan of a resolved list without aggregates. */
export function select(list: readonly Expression[], child: LogicalPlan): LogicalPlan {
  return project(...extractWindows(...extractGenerators(list, child)));
}
