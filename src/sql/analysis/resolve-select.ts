// Resolves a select list: expands stars, names each item, and moves generators and window functions to nodes of their own.
import { AnalysisException } from "../analysis-exception";
import { lookUpFunction } from "../functions/registry";
import { isGeneratorCall, project, withoutAlias } from "../plans/builders";
import {
  type Alias,
  type Attribute,
  type Call,
  type Expression,
  type WindowExpression,
  alias,
  attribute,
} from "../plans/expression";
import { expressionText, fieldNameOf, inQuotes } from "../plans/expression-text";
import type { Generate, LogicalPlan } from "../plans/logical-plan";
import { toAttribute } from "../plans/output";
import { signatureOf } from "../plans/signature";
import { contains, operandsOf, replace } from "../plans/traversal";
import type { StructType } from "../types/data-type";
import type { Analysis } from "./analysis";
import { expandStar } from "./expand-star";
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

export function named(written: Expression, resolved: Expression, { context }: Analysis): Expression {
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
  const root = item.kind === "multiAlias" ? item.child : withoutAlias(item);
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

export function generate(
  generator: Call,
  names: readonly string[],
  child: LogicalPlan,
  outer: boolean = false,
  qualifier: readonly string[] = [],
): Generate {
  const { fields } = generator.type as StructType;
  if (names.length > 0 && names.length !== fields.length) {
    throw new AnalysisException(
      "[UDTF_ALIAS_NUMBER_MISMATCH] The number of aliases supplied in the AS clause does not match the number of columns output by the UDTF. " +
        `Expected ${fields.length} aliases, but got ${names.join(",")}. ` +
        "Please ensure that the number of aliases provided matches the number of columns output by the UDTF.",
    );
  }
  const padded = outer || generator.nullable;
  const generated = fields.map((field, index): Attribute => {
    return { ...attribute(names[index] ?? field.name, field.dataType, field.nullable || padded), qualifier };
  });
  return { kind: "generate", generator, outer: padded, generated, child };
}

function extractGenerators(list: readonly Expression[], input: LogicalPlan): [Expression[], LogicalPlan] {
  let child = input;
  const rest = list.flatMap((item): readonly Expression[] => {
    const generator = item.kind === "multiAlias" ? item.child : withoutAlias(item);
    const isGenerator = isGeneratorCall(generator);
    if (!isGenerator && item.kind === "multiAlias") {
      throw new AnalysisException(
        `[MULTI_ALIAS_WITHOUT_GENERATOR] Multi part aliasing (${item.names.join(", ")}) needs a generator, but got ${inQuotes(generator)}.`,
      );
    }
    if (!isGenerator) return [item];
    const node = generate(
      generator,
      item.kind === "multiAlias" ? item.names : item.kind === "alias" ? [item.name] : [],
      child,
    );
    child = node;
    return node.generated;
  });
  return [rest, child];
}

export function isWindow(expression: Expression): expression is WindowExpression {
  return expression.kind === "window";
}

/** One node for each partitioning and order, the first one lowest. */
function extractWindows(list: readonly Expression[], input: LogicalPlan): [Expression[], LogicalPlan] {
  const groups = new Map<string, Alias[]>();
  const lift = (node: Expression): Expression | undefined => {
    if (!isWindow(node)) return undefined;
    const inner = (operand: Expression): Expression => replace(operand, lift);
    const call = node.child as Call;
    const window = {
      ...node,
      child: { ...call, args: call.args.map(inner) },
      partitionBy: node.partitionBy.map(inner),
      orderBy: node.orderBy.map(inner),
    } as WindowExpression;
    const dependsOnAnother = call.args.some((arg) => contains(arg, isWindow));
    const key =
      [...window.partitionBy, ...window.orderBy].map(signatureOf).join() + (dependsOnAnother ? groups.size : "");
    const lifted = alias(window, `_we${[...groups.values()].flat().length}`);
    groups.set(key, [...(groups.get(key) ?? []), lifted]);
    return toAttribute(lifted);
  };
  const rest = list.map((item) => replace(item, lift));
  return [
    rest,
    [...groups.values()].reduce<LogicalPlan>((child, functions) => ({ kind: "window", functions, child }), input),
  ];
}

/** The plan of a resolved list without aggregates. */
export function select(list: readonly Expression[], child: LogicalPlan): LogicalPlan {
  return project(...extractWindows(...extractGenerators(list, child)));
}
