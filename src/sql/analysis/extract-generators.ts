// Moves the generators of a select list to nodes of their own.
import { AnalysisException } from "../analysis-exception";
import { isGeneratorCall, withoutAlias } from "../plans/builders";
import { type Attribute, type Call, type Expression, attribute } from "../plans/expression";
import { inQuotes } from "../plans/expression-text";
import type { Generate, LogicalPlan } from "../plans/logical-plan";
import type { StructType } from "../types/data-type";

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

/** The expression of an item, and the names that the item gives to its columns. */
export function underNames(item: Expression): { readonly value: Expression; readonly names: readonly string[] } {
  if (item.kind === "multiAlias") return { value: item.child, names: item.names };
  return { value: withoutAlias(item), names: item.kind === "alias" ? [item.name] : [] };
}

export function extractGenerators(list: readonly Expression[], input: LogicalPlan): [Expression[], LogicalPlan] {
  let child = input;
  const rest = list.flatMap((item): readonly Expression[] => {
    const { value, names } = underNames(item);
    if (isGeneratorCall(value)) {
      child = generate(value, names, child);
      return child.generated;
    }
    if (item.kind !== "multiAlias") return [item];
    throw new AnalysisException(
      `[MULTI_ALIAS_WITHOUT_GENERATOR] Multi part aliasing (${names.join(", ")}) needs a generator, but got ${inQuotes(value)}.`,
    );
  });
  return [rest, child];
}
