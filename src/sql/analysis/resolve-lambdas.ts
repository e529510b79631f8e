// Types the lambdas of a higher-order function from the collections that come before them.
import { AnalysisException } from "../analysis-exception";
import { argumentsOf } from "../expressions/compile";
import type { FunctionEntry, Typed } from "../functions/entry";
import {
  type Expression,
  type Lambda,
  type LambdaVariable,
  type UnresolvedFunction,
  type UnresolvedLambda,
  newId,
} from "../plans/expression";
import { capitalized } from "../plans/plan-text";
import type { Analysis } from "./analysis";
import { locatedAt } from "./errors";
import type { Scope } from "./scope";

function lambdaVariable(name: string, { type, nullable }: Typed): LambdaVariable {
  return { kind: "lambdaVariable", id: newId(), name, type, nullable };
}

function resolveLambda(lambda: UnresolvedLambda, types: readonly Typed[], scope: Scope, analysis: Analysis): Lambda {
  if (types.length !== lambda.parameters.length) {
    throw new AnalysisException(
      "[INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH] Invalid lambda function call. A higher order function expects " +
        `${lambda.parameters.length} arguments, but got ${types.length}.`,
      lambda.origin,
    );
  }
  const parameters = lambda.parameters.map((name, index) => lambdaVariable(name, types[index]));
  const variables = [...parameters, ...(scope.variables ?? [])];
  return { kind: "lambda", parameters, body: analysis.expression(lambda.body, { ...scope, variables }) };
}

export function resolveLambdas(
  entry: FunctionEntry | undefined,
  call: UnresolvedFunction,
  scope: Scope,
  analysis: Analysis,
): Expression[] {
  const { firstLambda = Infinity, lambdaParameters } = entry?.kind === "scalar" ? entry : {};
  const collections = argumentsOf(
    call.args.slice(0, firstLambda).filter((arg) => arg.kind !== "unresolvedLambda"),
    analysis.context,
  );
  return call.args.map((arg, position) => {
    if (arg.kind !== "unresolvedLambda" && position < firstLambda) return arg;
    if (!lambdaParameters || position < firstLambda) {
      const className = `org.apache.spark.sql.catalyst.expressions.${call.name.split("_").map(capitalized).join("")}`;
      throw new AnalysisException(
        "[INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION] Invalid lambda function call. A lambda function should " +
          `only be used in a higher order function. However, its class is ${className}, which is not a higher order function.`,
        call.origin,
      );
    }
    const arity = arg.kind === "unresolvedLambda" ? arg.parameters.length : 1;
    const types = locatedAt(call, () => lambdaParameters(collections, position, arity));
    if (arg.kind === "unresolvedLambda") return resolveLambda(arg, types, scope, analysis);
    // Any other expression is the body of a lambda that ignores its parameters.
    return { kind: "lambda", parameters: types.map((type) => lambdaVariable("_", type)), body: arg };
  });
}
