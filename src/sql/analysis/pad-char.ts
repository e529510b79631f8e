// A CHAR(n) column is read with spaces up to its length, so a string that it is compared with gets them too.
import { intLiteral, stringLiteral } from "../plans/builders";
import { type Attribute, type Expression, alias, unresolvedFunction } from "../plans/expression";
import type { CharType } from "../types/data-type";
import { Metadata } from "../types/metadata";

/** Spark's key for the declared type of a string column. */
const DECLARED_TYPE = "__CHAR_VARCHAR_TYPE_STRING";
const COMPARISONS = new Set(["=", "<=>", "<", "<=", ">", ">=", "in"]);

export function paddedColumn(column: Attribute, type: CharType): Expression {
  const padded = unresolvedFunction("rpad", column, intLiteral(type.length), stringLiteral(" "));
  return {
    ...alias(padded, column.name),
    metadata: (column.metadata ?? Metadata.empty).with(DECLARED_TYPE, type.typeName()),
  };
}

function declaredLength(argument: Expression): number {
  const declared = argument.kind === "attribute" ? argument.metadata?.entries.get(DECLARED_TYPE) : undefined;
  return typeof declared === "string" ? Number(/^char\((\d+)/.exec(declared)?.[1] ?? 0) : 0;
}

export function padCompared(name: string, args: Expression[]): Expression[] {
  const length = COMPARISONS.has(name) ? (args.map(declaredLength).find(Boolean) ?? 0) : 0;
  if (length === 0) return args;
  return args.map((arg) =>
    arg.kind === "literal" && typeof arg.value === "string" ? { ...arg, value: arg.value.padEnd(length) } : arg,
  );
}
