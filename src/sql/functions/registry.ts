// The built-in functions, by name. Operators and special forms are entries too:
//
//   + - * / % div & | ^ ~ -(a) +(a)             = <=> < <= > >= and or not isnull isnotnull
//   in(value, a, b...)                          when(condition, value, ..., otherwise?)
//   like(text, pattern, escape?), ilike, rlike  [](array or map, key)
//   extract(field, source)                      trim(trimmed?, text), ltrim, rtrim
//   ()(a, b), the row `(a, b)`                  likeany(text, patterns...), likeall, notlikeany, notlikeall
import { Unsupported } from "../../runtime/exceptions";
import * as types from "../types/data-type";
import { type Call, type FunctionEntry, TypeMismatch, type WrittenCall, wrongArity } from "./entry";
import { familyNames, familyOf, isLeftOut } from "./families";
import { applicationText } from "./signature";

/** Entries for syntax and for members of `functions`, which SHOW FUNCTIONS leaves out. */
const INTERNAL = [
  "percentile_cont",
  "percentile_disc",
  "()",
  "[]",
  "likeall",
  "likeany",
  "notlikeall",
  "notlikeany",
  "product",
  "timestampadd",
  "timestampdiff",
];

/** Spark lists these as functions, but the parser and the analyser deal with them. */
const SPECIAL_FORMS = ["!=", "<>", "||", "between", "case", "cast", "grouping", "grouping_id", "window"];

/** Undefined for a name that Spark does not know either. */
export function lookUpFunction(name: string): FunctionEntry | undefined {
  const lowerCase = name.toLowerCase();
  const entry = familyOf(lowerCase)?.[lowerCase];
  if (isLeftOut(lowerCase)) throw new Unsupported(`the SQL function ${lowerCase}`);
  return entry;
}

/** The name that Spark gives a column made by this call. */
export function callText(entry: FunctionEntry, call: WrittenCall): string {
  return entry.text?.(call) ?? applicationText(call.name, call);
}

function checkArity({ arity }: FunctionEntry, name: string, actual: number): void {
  if ("atLeast" in arity ? actual >= arity.atLeast : arity.includes(actual)) return;
  if ("atLeast" in arity) throw wrongArity(name, `> ${arity.atLeast - 1}`, actual);
  throw wrongArity(name, arity.length === 1 ? String(arity[0]) : `[${arity.join(", ")}]`, actual);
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

const CAST_FUNCTIONS = new Map<string, types.DataType>([
  ...types.SIMPLE_TYPES.filter(({ kind }) => !["null", "timestampNtz", "calendarInterval"].includes(kind)).map(
    (type) => [type.simpleString(), type] as const,
  ),
  ["decimal", types.DecimalType.USER_DEFAULT],
]);

/** `int(x)`, `date(x)` and their kin are not entries, but another way to write a cast to this type. */
export function castFunctionType(name: string): types.DataType | undefined {
  return CAST_FUNCTIONS.get(name.toLowerCase());
}

/** Those that SHOW FUNCTIONS lists, in no order. */
export function builtInNames(): string[] {
  return [...familyNames().filter((name) => !INTERNAL.includes(name)), ...CAST_FUNCTIONS.keys(), ...SPECIAL_FORMS];
}
