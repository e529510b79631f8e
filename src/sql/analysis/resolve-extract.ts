// Reads a field of a struct, an element of an array or a value of a map, and edits structs.
import { AnalysisException, type Origin, quoted } from "../analysis-exception";
import { stringLiteral, structField } from "../plans/builders";
import { type Alias, type Expression, type GetField, type UpdateField, alias, literal } from "../plans/expression";
import { inQuotes, typeInQuotes } from "../plans/expression-text";
import { isNullable, typeOf } from "../plans/output";
import { ArrayType, type StructType } from "../types/data-type";
import type { Analysis } from "./analysis";
import { typeMismatch } from "./errors";
import { builtIn } from "./resolve-function";

function ordinalOf({ fields }: StructType, name: string, { session }: Analysis, origin?: Origin): number {
  const matches = fields.filter((field) => session.conf.sameName(field.name, name));
  if (matches.length === 1) return fields.indexOf(matches[0]);
  const message =
    matches.length === 0
      ? `[FIELD_NOT_FOUND] No such struct field ${quoted(name)} in ${fields.map((field) => quoted(field.name)).join(", ")}.`
      : `[AMBIGUOUS_REFERENCE_TO_FIELDS] Ambiguous reference to the field ${quoted(name)}. It appears ${matches.length} times in the schema.`;
  throw new AnalysisException(message, origin);
}

export function resolveExtract(
  child: Expression,
  extraction: Expression,
  analysis: Analysis,
  origin?: Origin,
): Expression {
  const type = typeOf(child);
  const name = extraction.kind === "literal" && typeof extraction.value === "string" ? extraction.value : undefined;
  if (type.kind === "struct") {
    if (name !== undefined) return { ...structField(child, ordinalOf(type, name, analysis, origin)), name };
    throw new AnalysisException(
      `[INVALID_EXTRACT_FIELD_TYPE] Field name should be a non-null string literal, but it's ${inQuotes(extraction)}.`,
      origin,
    );
  }
  if (type.kind === "array" && type.elementType.kind === "struct" && name !== undefined) {
    const ordinal = ordinalOf(type.elementType, name, analysis, origin);
    const field = type.elementType.fields[ordinal];
    const elements = new ArrayType(field.dataType, type.containsNull || field.nullable);
    return { kind: "getField", child, ordinal, name, type: elements, nullable: isNullable(child) } satisfies GetField;
  }
  if (type.kind === "array" || type.kind === "map") return builtIn(analysis.context, "[]", child, extraction);
  throw new AnalysisException(
    `[INVALID_EXTRACT_BASE_FIELD_TYPE] Can't extract a value from ${inQuotes(child)}. ` +
      `Need a complex type [STRUCT, ARRAY, MAP] but got ${typeInQuotes(child)}.`,
    origin,
  );
}

export function resolveFields(
  base: Expression,
  fields: readonly string[],
  analysis: Analysis,
  origin?: Origin,
): Expression {
  return fields.reduce((child, field) => resolveExtract(child, stringLiteral(field), analysis, origin), base);
}

/** A further change starts from these, or each field would hold a copy of the whole change before. */
const updated = new WeakMap<Expression, { readonly original: Expression; readonly fields: readonly Alias[] }>();

/** Builds the struct again with the change. Its operands are resolved. */
export function resolveUpdate(update: UpdateField, analysis: Analysis): Expression {
  const { child, path } = update;
  const type = typeOf(child);
  if (type.kind !== "struct") {
    const reason = `Parameter 1 requires the "STRUCT" type, however ${inQuotes(child)} has the type ${typeInQuotes(child)}.`;
    throw typeMismatch("UNEXPECTED_INPUT_TYPE", update, reason);
  }
  const [name, ...rest] = path;
  const isTarget = (field: Alias): boolean => analysis.session.conf.sameName(field.name, name);
  const { original, fields: before } = updated.get(child) ?? {
    original: child,
    fields: type.fields.map((field, ordinal) => alias(structField(child, ordinal), field.name)),
  };
  const inner = (): Expression => before.find(isTarget)?.child ?? resolveFields(child, [name], analysis);
  const value = rest.length === 0 ? update.value : resolveUpdate({ ...update, child: inner(), path: rest }, analysis);
  const replacement = value ? [alias(value, name)] : [];
  const fields = before.some(isTarget)
    ? before.flatMap((field) => (isTarget(field) ? replacement : [field]))
    : [...before, ...replacement];
  if (fields.length === 0) throw typeMismatch("CANNOT_DROP_ALL_FIELDS", update, "Cannot drop all fields in struct.");

  const { context } = analysis;
  const struct = builtIn(context, "struct", ...fields);
  const result = isNullable(original)
    ? builtIn(context, "if", builtIn(context, "isnull", original), literal(null, struct.type), struct)
    : struct;
  updated.set(result, { original, fields });
  return result;
}
