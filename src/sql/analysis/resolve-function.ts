// Looks a function up, and casts its arguments to the types that it asks for.
import { Unsupported } from "../../runtime/exceptions";
import { arbitrarySeed } from "../../runtime/java-random";
import { AnalysisException, ExtendedAnalysisException, quoted } from "../analysis-exception";
import { callView } from "../expressions/compile";
import { type FunctionEntry, type SessionContext, wrongArity } from "../functions/entry";
import { bindFunction, lookUpFunction } from "../functions/registry";
import { castIfNeeded, intLiteral } from "../plans/builders";
import {
  type Call,
  type Expression,
  type UnresolvedFunction,
  type UserFunction,
  unresolvedFunction,
} from "../plans/expression";
import { inQuotes, typeInQuotes } from "../plans/expression-text";
import { isNullable, typeOf } from "../plans/output";
import { implicitCastType } from "../types/coercion";
import { ByteType, type DataType, LongType, StructType } from "../types/data-type";
import type { Analysis } from "./analysis";
import { located, typeMismatch } from "./errors";
import { expandStar } from "./expand-star";
import { padCompared } from "./pad-char";
import { resolveLambdas } from "./resolve-lambdas";
import type { Scope } from "./scope";

/** These two read which grouping set a row belongs to, so they stand where aggregates do. */
const GROUPING_FUNCTIONS = new Map<string, DataType>([
  ["grouping", ByteType],
  ["grouping_id", LongType],
]);

const TAKE_STARS = [
  "count",
  "()",
  "struct",
  "named_struct",
  "array",
  "hash",
  "xxhash64",
  "concat",
  "concat_ws",
  "coalesce",
];

function castArgument(arg: Expression, type: DataType | undefined): Expression {
  if (!type) return arg;
  return arg.kind === "lambda" ? { ...arg, body: castIfNeeded(arg.body, type) } : castIfNeeded(arg, type);
}

function bindEntry(entry: FunctionEntry, written: UnresolvedFunction, context: SessionContext): Call {
  const { origin, distinct, filter, ignoreNulls } = written;
  const name = written.name.toLowerCase();
  const bind = (args: readonly Expression[]): ReturnType<FunctionEntry["bind"]> =>
    located(origin, () => bindFunction(entry, callView({ name, args, distinct, ignoreNulls }, context)));
  const first = bind(written.args);
  const args = written.args.map((arg, index) => castArgument(arg, first.argumentTypes[index]));
  // A cast can fail, which changes whether the result may be null.
  const bound = args.every((arg, index) => arg === written.args[index]) ? first : bind(args);
  const common = { kind: "call", role: entry.kind, name, args, origin, distinct, filter, ignoreNulls } as const;
  if ("fields" in bound) return { ...common, type: new StructType(bound.fields), nullable: bound.outer };
  const volatile = "start" in bound && bound.start !== undefined;
  const seed = volatile ? arbitrarySeed() : undefined;
  return { ...common, type: bound.type, nullable: bound.nullable, volatile, seed };
}

/** A call of a built-in function on resolved arguments. */
export function builtIn(context: SessionContext, name: string, ...args: Expression[]): Call {
  return bindEntry(lookUpFunction(name) as FunctionEntry, unresolvedFunction(name, ...args), context);
}

function bindUserFunction(user: UserFunction, written: UnresolvedFunction): Call {
  const { inputTypes, name, role, type, nullable } = user;
  located(written.origin, () => {
    const { length } = written.args;
    if (inputTypes && inputTypes.length !== length) throw wrongArity(name, String(inputTypes.length), length);
  });
  const args = written.args.map((arg, index) => {
    const wanted = inputTypes?.[index];
    if (!wanted || implicitCastType(typeOf(arg), wanted)) return castArgument(arg, wanted);
    const reason = `Parameter ${index + 1} requires the "${wanted.sql()}" type, however ${inQuotes(arg)} has the type ${typeInQuotes(arg)}.`;
    throw typeMismatch("UNEXPECTED_INPUT_TYPE", { ...written, name, user }, reason, written.origin);
  });
  const volatile = user.role === "scalar" && !user.deterministic;
  const passesNull = user.role === "scalar" && args.some((arg, index) => user.nullIfNull?.[index] && isNullable(arg));
  return { ...written, kind: "call", name, role, args, user, type, nullable: nullable || passesNull, volatile };
}

function expandArguments(
  { name, args, distinct, origin }: UnresolvedFunction,
  scope: Scope,
  analysis: Analysis,
): Expression[] {
  const [first] = args;
  if (name.toLowerCase() === "count" && args.length === 1 && first.kind === "star" && !first.pattern && !distinct) {
    if (!first.target) return [intLiteral(1)];
    throw new AnalysisException(
      `count(${first.target.join(".")}.*) is not allowed. Please use count(*) or expand the columns manually, e.g. count(col1, col2).`,
    );
  }
  return args.flatMap((arg) => {
    if (arg.kind !== "star") return [arg];
    if (!origin && !TAKE_STARS.includes(name) && name !== "UDF") {
      throw new AnalysisException(`[INVALID_USAGE_OF_STAR_OR_REGEX] Invalid usage of '*' in expression \`${name}\`.`);
    }
    return expandStar(arg, scope, analysis);
  });
}

function checkModifiers({ name, distinct, filter, origin }: UnresolvedFunction, role: string): void {
  const syntax = distinct ? "DISTINCT" : filter && "FILTER clause";
  if (role !== "aggregate" && syntax) {
    throw new AnalysisException(`Function ${name.toLowerCase()} does not support ${syntax}.`, origin);
  }
  if (filter && typeOf(filter).kind !== "boolean") {
    throw new ExtendedAnalysisException(
      "FILTER expression is not of type boolean. It cannot be used in an aggregate function.",
    );
  }
}

export function resolveFunction(
  written: UnresolvedFunction,
  outerScope: Scope,
  analysis: Analysis,
  windowed: boolean = false,
): Call {
  const { session, context } = analysis;
  const name = written.name.toLowerCase();
  const user = written.user ?? session.functions.get(name);
  const groupingType = user ? undefined : GROUPING_FUNCTIONS.get(name);
  if (!user && name === "session_window") throw new Unsupported("the SQL function session_window");
  const entry = user || groupingType ? undefined : lookUpFunction(name);
  const role = user?.role ?? entry?.kind ?? (groupingType && "aggregate");
  if (!role) {
    const path = `\`system\`.\`builtin\`, \`system\`.\`session\`, ${quoted("spark_catalog", context.database)}`;
    const message = `[UNRESOLVED_ROUTINE] Cannot resolve function ${quoted(...written.name.split("."))} on search path [${path}].`;
    throw new AnalysisException(message, written.origin);
  }

  const { aggregated, variables } = outerScope;
  const scope = role === "aggregate" && !windowed && aggregated ? { ...aggregated, variables } : outerScope;
  const args = expandArguments(written, scope, analysis).map((arg) =>
    arg.kind === "unresolvedLambda" ? arg : analysis.expression(arg, scope),
  );
  const filter = written.filter && analysis.expression(written.filter, scope);
  const call = {
    ...written,
    filter,
    args: resolveLambdas(entry, { ...written, args: padCompared(name, args) }, scope, analysis),
  };
  checkModifiers(call, role);
  if (user) return bindUserFunction(user, call);
  if (entry) return bindEntry(entry, call, context);
  return { ...call, kind: "call", role, name, type: groupingType ?? LongType, nullable: false };
}
