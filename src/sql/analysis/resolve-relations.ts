// What may stand in FROM: a name, VALUES, or a table function.
import { IllegalArgumentException } from "../../runtime/exceptions";
import { AnalysisException, ExtendedAnalysisException, quoted } from "../analysis-exception";
import { evaluate, isFoldable } from "../expressions/compile";
import { lookUpFunction } from "../functions/registry";
import { castIfNeeded, isGeneratorCall, renamedColumns } from "../plans/builders";
import { attribute } from "../plans/expression";
import { inQuotes } from "../plans/expression-text";
import { rangeOf } from "../plans/leaves";
import type {
  ColumnAliases,
  InlineTable,
  LateralView,
  LogicalPlan,
  TableFunction,
  UnresolvedRelation,
  With,
} from "../plans/logical-plan";
import { commonTypeOf, isNullable, outputOf } from "../plans/output";
import { LongType } from "../types/data-type";
import type { Analysis } from "./analysis";
import { tableNotFoundText } from "./errors";
import { generate } from "./extract-generators";
import { EMPTY_SCOPE, scopeOver } from "./scope";

export function resolveRelation({ nameParts, origin }: UnresolvedRelation, analysis: Analysis): LogicalPlan {
  const { session, definitions } = analysis;
  const definition =
    nameParts.length === 1 && definitions.find(({ name }) => session.conf.sameName(name, nameParts[0]));
  if (definition) return { kind: "subqueryAlias", qualifier: nameParts, child: definition.plan };
  const found = session.catalog.lookupRelation(nameParts);
  if (found) return analysis.within({ definitions: [], enclosing: undefined }).plan(found);
  throw new ExtendedAnalysisException(tableNotFoundText(nameParts), origin);
}

export function resolveWith({ definitions, child }: With, analysis: Analysis): LogicalPlan {
  const inner = definitions.reduce((before, { name, plan }) => {
    return before.within({ definitions: [{ name, plan: before.plan(plan) }, ...before.definitions] });
  }, analysis);
  return inner.plan(child);
}

export function resolveColumnAliases({ names, child, origin }: ColumnAliases): LogicalPlan {
  const columns = outputOf(child);
  if (names.length === columns.length) return renamedColumns(child, names);
  throw new AnalysisException(
    "Number of column aliases does not match number of columns. " +
      `Number of column aliases: ${names.length}; number of columns: ${columns.length}.`,
    origin,
  );
}

export function resolveInlineTable(plan: InlineTable, analysis: Analysis): LogicalPlan {
  const names = plan.names ?? plan.rows[0].map((_, index) => `col${index + 1}`);
  const invalid = (subClass: string, reason: string, origin = plan.origin): AnalysisException =>
    new AnalysisException(`[INVALID_INLINE_TABLE.${subClass}] Invalid inline table. ${reason}`, origin);
  const rows = plan.rows.map((row, index) => {
    if (row.length !== names.length) {
      throw invalid(
        "NUM_COLUMNS_MISMATCH",
        `Inline table expected ${names.length} columns but found ${row.length} columns in row ${index}.`,
      );
    }
    return row.map((written) => {
      const cell = analysis.expression(written, EMPTY_SCOPE);
      if (isFoldable(cell)) return cell;
      throw invalid(
        "CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE",
        `Cannot evaluate the expression ${inQuotes(cell)} in inline table definition.`,
        written.origin,
      );
    });
  });
  const output = names.map((name, index) => {
    const cells = rows.map((row) => row[index]);
    const type = commonTypeOf(cells);
    if (type) return attribute(name, type, cells.some(isNullable));
    throw invalid(
      "INCOMPATIBLE_TYPES_IN_INLINE_TABLE",
      `Found incompatible types in the column ${quoted(name)} for inline table.`,
    );
  });
  const values = rows.map((row) =>
    row.map((cell, index) => evaluate(castIfNeeded(cell, output[index].type), analysis.context)),
  );
  return { kind: "localRelation", output, rows: values };
}

function resolveRange({ args, origin }: TableFunction, analysis: Analysis): LogicalPlan {
  if (args.length < 1 || args.length > 4) {
    throw new AnalysisException(
      `[WRONG_NUM_ARGS.WITHOUT_SUGGESTION] The \`range\` requires [1, 2, 3, 4] parameters but the actual number is ${args.length}. Please, refer to 'https://spark.apache.org/docs/latest/sql-ref-functions.html' for a fix.`,
      origin,
    );
  }
  const numbers = args.map((arg) => {
    const value = evaluate(castIfNeeded(analysis.expression(arg, EMPTY_SCOPE), LongType), analysis.context);
    if (value === null) {
      throw new AnalysisException("The arguments of range must be numbers that are not null.", origin);
    }
    return BigInt(value as number);
  });
  const [start, end, step = 1n, partitions] = numbers.length === 1 ? [0n, ...numbers] : numbers;
  if (step === 0n) throw new IllegalArgumentException("requirement failed: step (0) cannot be 0");
  return rangeOf(start, end, step, partitions === undefined ? undefined : Number(partitions));
}

export function resolveTableFunction(plan: TableFunction, analysis: Analysis): LogicalPlan {
  const { name, args, origin } = plan;
  if (name.toLowerCase() === "range") return resolveRange(plan, analysis);
  if (lookUpFunction(name)?.kind !== "generator") {
    throw new AnalysisException(
      `[UNRESOLVABLE_TABLE_VALUED_FUNCTION] Could not resolve ${quoted(name)} to a table-valued function. ` +
        `Please make sure that ${quoted(name)} is defined as a table-valued function and that all required parameters are provided correctly. ` +
        `If ${quoted(name)} is not defined, please create the table-valued function before using it. ` +
        "For more information about defining table-valued functions, please refer to the Apache Spark documentation.",
      origin,
    );
  }
  const generator = { kind: "unresolvedFunction", name, args, origin } as const;
  return resolveLateralView(
    { kind: "lateralView", generator, outer: false, names: [], child: { kind: "oneRow" } },
    analysis,
  );
}

export function resolveLateralView(
  { generator, names, child, outer, qualifier }: LateralView,
  analysis: Analysis,
): LogicalPlan {
  const call = analysis.expression(generator, scopeOver(child));
  if (isGeneratorCall(call)) return generate(call, names, child, outer, qualifier === undefined ? [] : [qualifier]);
  const name = "name" in call ? call.name : "";
  throw new AnalysisException(
    `[UNSUPPORTED_GENERATOR.NOT_GENERATOR] The generator is not supported: ${quoted(name)} is expected to be a generator.`,
    generator.origin,
  );
}
