import type { Iterable } from "../../../../runtime/collection/iterable";
import { StructField, StructType } from "../../../../sql/types/data-type";

export { StructField, StructType };

export type Fields = StructField[] | Iterable<StructField>;

export function structOf(fields: Fields): StructType {
  return new StructType([...(Array.isArray(fields) ? fields : fields.asArray())]);
}

export function parser(): typeof import("../../../../sql/parser/parser") {
  return require("../../../../sql/parser/parser") as typeof import("../../../../sql/parser/parser");
}

export const StructType$ = {
  of: structOf,
  fromDDL: (ddl: string): StructType => parser().parseSchema(ddl),
};
