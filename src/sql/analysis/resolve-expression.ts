// Resolves the names in an expression, from the leaves up.
import { Unsupported } from "../../runtime/exceptions";
import { AnalysisException, ExtendedAnalysisException, quoted } from "../analysis-exception";
import { boundCast } from "../expressions/compile";
import { castFunctionType } from "../functions/registry";
import type { Attribute, Cast, Expression, SortOrder, UnresolvedAttribute } from "../plans/expression";
import { typeInQuotes } from "../plans/expression-text";
import { typeOf } from "../plans/output";
import { mapOperands } from "../plans/traversal";
import { withoutCharTypes } from "../types/nested-types";
import { isOrderable } from "../types/ordering";
import type { Analysis, Enclosing } from "./analysis";
import { locatedAt, typeMismatch, unresolvedColumn } from "./errors";
import { resolveExtract, resolveFields, resolveUpdate } from "./resolve-extract";
import { builtIn, resolveFunction } from "./resolve-function";
import { resolveSubquery } from "./resolve-subquery";
import { resolveWindow } from "./resolve-window";
import { type Scope, findColumn } from "./scope";

const FUNCTIONS_WITHOUT_PARENTHESES = new Map([
  ["current_date", "current_date"],
  ["current_timestamp", "current_timestamp"],
  ["current_user", "current_user"],
  ["user", "current_user"],
]);

function findInLayers(
  { nameParts, origin }: UnresolvedAttribute,
  scope: Scope,
  { session }: Analysis,
): ReturnType<typeof findColumn> {
  for (const layer of scope.layers) {
    const found = findColumn(layer, nameParts, session.conf, origin);
    if (found) return found;
  }
  return undefined;
}

function readOuter(column: Attribute, { read }: Enclosing): Expression {
  if (!read.some(({ id }) => id === column.id)) read.push(column);
  const { name, type, nullable } = column;
  return { kind: "outerReference", index: read.findIndex(({ id }) => id === column.id), name, type, nullable };
}

function resolveName(name: UnresolvedAttribute, scope: Scope, analysis: Analysis): Expression {
  const { nameParts, origin } = name;
  const [first, ...rest] = nameParts;
  const isNamed = (candidate: { readonly name: string }): boolean =>
    analysis.session.conf.sameName(candidate.name, first);

  const variable = scope.variables?.find(isNamed);
  if (variable) return resolveFields(variable, rest, analysis, origin);
  const found = findInLayers(name, scope, analysis);
  if (found) return resolveFields(found.column, found.fields, analysis, origin);
  const bare = rest.length === 0 ? FUNCTIONS_WITHOUT_PARENTHESES.get(first.toLowerCase()) : undefined;
  if (bare) return builtIn(analysis.context, bare);

  const aliases = scope.aliases?.filter(isNamed) ?? [];
  if (aliases.length === 1) return resolveFields({ ...aliases[0], lateral: true }, rest, analysis, origin);
  if (aliases.length > 1) {
    throw new AnalysisException(
      `[AMBIGUOUS_LATERAL_COLUMN_ALIAS] Lateral column alias ${quoted(first)} is ambiguous and has ${aliases.length} matches.`,
    );
  }

  const { enclosing } = analysis;
  const outer = enclosing && findInLayers(name, enclosing.scope, analysis);
  if (outer) return resolveFields(readOuter(outer.column, enclosing), outer.fields, analysis, origin);
  if (isNamed({ name: "_metadata" })) throw new Unsupported("the hidden column _metadata");
  throw unresolvedColumn(nameParts, scope.columns, origin);
}

/** A column taken from a Dataset may since have passed through an outer join. */
function refresh(column: Attribute, scope: Scope): Attribute {
  for (const layer of scope.layers) {
    const current = layer.find(({ id }) => id === column.id);
    if (current) return current === column ? column : { ...current, name: column.name };
  }
  return column;
}

function checkCast(written: Cast, { context }: Analysis): Cast {
  const cast = { ...written, type: withoutCharTypes(written.type) };
  locatedAt(cast, () => boundCast(cast, context));
  return cast;
}

function checkOrder(order: SortOrder): SortOrder {
  if (isOrderable(typeOf(order))) return order;
  const reason = `The \`sortorder\` does not support ordering on type ${typeInQuotes(order)}.`;
  throw typeMismatch("INVALID_ORDERING_TYPE", order, reason, order.origin);
}

export function resolveExpression(expression: Expression, scope: Scope, analysis: Analysis): Expression {
  const withOperands = <E extends Expression>(node: E): E =>
    mapOperands(node, (operand) => resolveExpression(operand, scope, analysis));
  switch (expression.kind) {
    case "unresolvedAttribute":
      return resolveName(expression, scope, analysis);
    case "attribute":
      return refresh(expression, scope);
    case "unresolvedFunction": {
      const { name, args, user, origin } = expression;
      const type = !user && args.length === 1 ? castFunctionType(name.toLowerCase()) : undefined;
      if (!type) return resolveFunction(expression, scope, analysis);
      return resolveExpression({ kind: "cast", child: args[0], type, mode: "implicit", origin }, scope, analysis);
    }
    case "unresolvedExtract": {
      const { child, extraction } = withOperands(expression);
      return { ...resolveExtract(child, extraction, analysis), origin: expression.origin };
    }
    case "updateField":
      return resolveUpdate(withOperands(expression), analysis);
    case "cast":
      return checkCast(withOperands(expression), analysis);
    case "sortOrder":
      return checkOrder(withOperands(expression));
    case "window":
      return resolveWindow(expression, scope, analysis);
    case "subquery":
      return expression.outer ? withOperands(expression) : resolveSubquery(withOperands(expression), scope, analysis);
    case "star":
      throw new ExtendedAnalysisException(
        "[INVALID_USAGE_OF_STAR_OR_REGEX] Invalid usage of '*' in expression `alias`.",
        expression.origin,
      );
    case "unresolvedLambda":
      throw new AnalysisException(
        "A lambda function should only be used in a higher order function.",
        expression.origin,
      );
    default:
      return withOperands(expression);
  }
}
