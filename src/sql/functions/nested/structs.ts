// Building structs.
import { StructField, StructType } from "../../types/data-type";
import type { Value } from "../../types/value";
import { type BoundScalar, type Call, type Family, TypeMismatch, type WrittenCall } from "../entry";
import { typesOf } from "../mismatches";
import { alternate, pairsOf } from "./elements";

/** `pick` takes the fields' values out of the arguments. */
function bindStruct(call: Call, fields: StructField[], pick: <T>(operands: readonly T[]) => readonly T[]): BoundScalar {
  return {
    argumentTypes: typesOf(call.args),
    type: new StructType(fields),
    nullable: false,
    passing: "nullable",
    evaluate: (...values: Value[]) => pick(values),
    inline: (operands) => `[${pick(operands).join(", ")}]`,
  };
}

function bindNamedStruct(call: Call): BoundScalar {
  const [names, values] = pairsOf(call);
  const invalid = names.filter(({ type, constant }) => type.kind !== "string" || constant === undefined);
  if (invalid.length > 0) {
    const texts = invalid.map(({ text }) => `"${text}"`).join(", ");
    const reason = `Only foldable \`STRING\` expressions are allowed to appear at odd position, but they are [${texts}].`;
    throw new TypeMismatch("CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING", reason);
  }
  const fields = values.map(({ type, nullable }, i) => new StructField(names[i].constant as string, type, nullable));
  return bindStruct(call, fields, (operands) => alternate(operands)[1]);
}

function bindPositionalStruct(call: Call): BoundScalar {
  const fields = call.args.map(
    ({ fieldName, type, nullable }, i) => new StructField(fieldName ?? `col${i + 1}`, type, nullable),
  );
  return bindStruct(call, fields, (operands) => operands);
}

/** `(a, b)` is a struct that prints with its fields' names. */
function rowText({ args }: WrittenCall): string {
  return `named_struct(${args.map(({ fieldName, text }, i) => `${fieldName ?? `col${i + 1}`}, ${text}`).join(", ")})`;
}

export const structs: Family = {
  struct: { kind: "scalar", arity: { atLeast: 0 }, bind: bindPositionalStruct },
  "()": { kind: "scalar", arity: { atLeast: 0 }, text: rowText, bind: bindPositionalStruct },
  named_struct: { kind: "scalar", arity: { atLeast: 0 }, bind: bindNamedStruct },
};
