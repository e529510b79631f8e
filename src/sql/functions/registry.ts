// The built-in functions, by name. Operators and special forms are entries too:
//
//   + - * / % div & | ^ ~ negative positive     = <=> < <= > >= and or not isnull isnotnull
//   in(value, a, b...)                          when(condition, value, ..., otherwise?)
//   like(text, pattern, escape?), ilike, rlike  [](array or map, key)
//   extract(field, source)                      trim(trimmed?, text), ltrim, rtrim
import { Unsupported } from "../../runtime/exceptions";
import { type Call, type FunctionEntry, InvalidCall, TypeMismatch, type WrittenCall } from "./entry";
import { familyOf, isSparkFunction } from "./families";

export * from "./entry";

/** Undefined for a name that Spark does not know either. */
export function lookUpFunction(name: string): FunctionEntry | undefined {
  const lowerCase = name.toLowerCase();
  const entry = familyOf(lowerCase)?.[lowerCase];
  if (!entry && isSparkFunction(lowerCase)) throw new Unsupported(`the SQL function ${lowerCase}`);
  return entry;
}

/** The name that Spark gives a column made by this call. */
export function callText(entry: FunctionEntry, call: WrittenCall): string {
  if (entry.text) return entry.text(call);
  return `${call.name}(${call.distinct ? "DISTINCT " : ""}${call.args.map((arg) => arg.text).join(", ")})`;
}

export function checkArity({ arity }: FunctionEntry, name: string, actual: number): void {
  if ("atLeast" in arity ? actual >= arity.atLeast : arity.includes(actual)) return;
  let expected = "atLeast" in arity ? `> ${arity.atLeast - 1}` : arity.join(", ");
  if (expected.includes(",")) expected = `[${expected}]`;
  throw new InvalidCall(
    "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
    `The \`${name}\` requires ${expected} parameters but the actual number is ${actual}. Please, refer to ` +
      "'https://spark.apache.org/docs/latest/sql-ref-functions.html' for a fix.",
  );
}

/** Throws `InvalidCall` where Spark's analyser rejects the call. */
export function bindFunction<Entry extends FunctionEntry>(entry: Entry, call: Call): ReturnType<Entry["bind"]> {
  checkArity(entry, call.name, call.args.length);
  try {
    return entry.bind(call) as ReturnType<Entry["bind"]>;
  } catch (thrown) {
    throw thrown instanceof TypeMismatch ? thrown.of(callText(entry, call)) : thrown;
  }
}
