// `unionByName` lines up the columns of two Datasets by name, and so the fields of the structs inside them.
import type { Typed } from "../../../sql/functions/entry";
import { project } from "../../../sql/plans/builders";
import {
  type Expression,
  alias,
  literal,
  unresolvedAttribute,
  unresolvedFunction,
} from "../../../sql/plans/expression";
import type { LogicalPlan } from "../../../sql/plans/logical-plan";
import { type DataType, StringType, type StructField, type StructType } from "../../../sql/types/data-type";
import { type Dataset, notAmongColumns } from "./dataset";

class Alignment {
  constructor(
    private readonly sameName: (a: string, b: string) => boolean,
    private readonly allowMissing: boolean,
  ) {}

  /** The side's columns in the order of `model`, and then those that only it has. */
  planOf(side: Dataset, model: StructType): LogicalPlan {
    const list = this.withExtra(model, side.schema).map(({ name, dataType }) => {
      const column = side.output.find((each) => this.sameName(each.name, name));
      if (!column && !this.allowMissing) throw notAmongColumns(name, side);
      const value = column ? this.aligned(column, column, dataType) : literal(null, dataType);
      return value === column ? value : alias(value, column?.name ?? name);
    });
    return project(list, side.plan);
  }

  private namesake({ fields }: StructType, name: string): StructField | undefined {
    return fields.find((field) => this.sameName(field.name, name));
  }

  private withExtra(model: StructType, type: StructType): StructField[] {
    return [...model.fields, ...type.fields.filter(({ name }) => !this.namesake(model, name))];
  }

  private aligned(value: Expression, { type, nullable }: Typed, model: DataType): Expression {
    if (type.equals(model)) return value;
    if (type.kind === "struct" && model.kind === "struct") {
      const rebuilt = this.alignedStruct(value, type, model);
      return nullable ? unresolvedFunction("when", unresolvedFunction("isnotnull", value), rebuilt) : rebuilt;
    }
    if (type.kind !== "array" || model.kind !== "array") return value;
    const element = unresolvedAttribute("x");
    const body = this.aligned(element, { type: type.elementType, nullable: type.containsNull }, model.elementType);
    if (body === element) return value;
    return unresolvedFunction("transform", value, { kind: "unresolvedLambda", parameters: ["x"], body });
  }

  /** A missing field that is not allowed to be is asked for all the same, so that analysis complains of it. */
  private alignedStruct(struct: Expression, type: StructType, model: StructType): Expression {
    const parts = this.withExtra(model, type).flatMap(({ name, dataType }) => {
      const key = literal(name, StringType);
      const field = this.namesake(type, name);
      if (!field && this.allowMissing) return [key, literal(null, dataType)];
      const value: Expression = { kind: "unresolvedExtract", child: struct, extraction: key };
      return [key, field ? this.aligned(value, { type: field.dataType, nullable: field.nullable }, dataType) : value];
    });
    return unresolvedFunction("named_struct", ...parts);
  }
}

export function unionByName(self: Dataset, other: Dataset, allowMissing: boolean = false): Dataset {
  const alignment = new Alignment((a, b) => self.conf.sameName(a, b), allowMissing);
  const right = other.frame(alignment.planOf(other, self.schema));
  const left = allowMissing ? alignment.planOf(self, right.schema) : self.plan;
  return self.withPlan({ kind: "setOperation", operator: "union", all: true, left, right: right.plan });
}
