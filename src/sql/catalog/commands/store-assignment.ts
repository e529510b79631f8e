// How a query's column becomes a table's: the casts that INSERT allows, and the checks that fail it.
import { ArithmeticException } from "../../../runtime/exceptions";
import { AnalysisException, quoted } from "../../analysis-exception";
import { type Attribute, type Expression, type UserScalar, cast } from "../../plans/expression";
import { canStoreAssign, canUpCast, caster } from "../../types/cast";
import { type DataType, type StructField, isNumeric } from "../../types/data-type";
import { SparkArithmeticException, SparkRuntimeException } from "../../types/exceptions";
import { asNullable, withoutCharTypes } from "../../types/nested-types";
import type { Value } from "../../types/value";
import { type Table, fullName } from "../metastore";
import type { SqlSession } from "../session-catalog";

function checked(name: string, value: Expression, type: DataType, check: (value: Value) => Value): Expression {
  const bind: UserScalar["bind"] = () => (given) => (given === null ? null : check(given));
  const user: UserScalar = { role: "scalar", name, type, nullable: true, deterministic: true, bind };
  return { kind: "unresolvedFunction", name, args: [value], user };
}

function fitText(text: string, length: number, pads: boolean): string {
  const characters = [...text];
  if (characters.slice(length).some((character) => character !== " ")) {
    throw new SparkRuntimeException(`[EXCEED_LIMIT_LENGTH] Exceeds char/varchar type length limitation: ${length}.`);
  }
  return characters.slice(0, length).join("") + (pads ? " ".repeat(Math.max(0, length - characters.length)) : "");
}

function narrowing(column: Attribute, { name, dataType: to }: StructField): Expression {
  const convert = caster(column.type, to, "UTC", "ansi");
  return checked("checkOverflow", column, to, (value) => {
    try {
      return convert(value);
    } catch (thrown) {
      if (!(thrown instanceof ArithmeticException)) throw thrown;
      throw new SparkArithmeticException(
        `[CAST_OVERFLOW_IN_TABLE_INSERT] Fail to insert a value of "${column.type.sql()}" type into the "${to.sql()}" ` +
          `type column ${quoted(name)} due to an overflow. Use \`try_cast\` on the input value to tolerate overflow ` +
          "and return NULL instead.",
      );
    }
  });
}

/** The column as the table's field holds it. */
export function storedColumn(session: SqlSession, table: Table, column: Attribute, field: StructField): Expression {
  const declared = field.dataType;
  const type = asNullable(withoutCharTypes(declared));
  if (session.conf.get("spark.sql.storeAssignmentPolicy")?.toUpperCase() === "LEGACY") return cast(column, type);
  if (!canStoreAssign(column.type, type)) {
    throw new AnalysisException(
      "[INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST] Cannot write incompatible data for the table " +
        `${quoted(...fullName(table))}: Cannot safely cast ${quoted(field.name)} "${column.type.sql()}" to "${type.sql()}".`,
    );
  }
  if (isNumeric(type) && isNumeric(column.type) && !canUpCast(column.type, type)) return narrowing(column, field);
  const value = cast(column, type, "ansi");
  if (declared.kind !== "char" && declared.kind !== "varchar") return value;
  return checked("checkLength", value, type, (text) =>
    fitText(text as string, declared.length, declared.kind === "char"),
  );
}
