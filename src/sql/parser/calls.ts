// Function calls, with the forms that spell their arguments out in words.
import { Unsupported } from "../../runtime/exceptions";
import { quoted } from "../analysis-exception";
import { type Expression, cast, literal, unresolvedFunction } from "../plans/expression";
import { BooleanType, StringType } from "../types/data-type";
import type { Parser } from "./cursor";
import { dataType } from "./data-types";
import { atClause, atExpression } from "./lookahead";
import { sortItem, windowSpec } from "./windows";

const DATETIME_UNITS = "YEAR QUARTER MONTH WEEK DAY DAYOFYEAR HOUR MINUTE SECOND MILLISECOND MICROSECOND".split(" ");
const UNIT_FUNCTIONS = new Map(
  Object.entries({
    TIMESTAMPADD: "timestampadd",
    DATEADD: "timestampadd",
    DATE_ADD: "timestampadd",
    TIMESTAMPDIFF: "timestampdiff",
    DATEDIFF: "timestampdiff",
    DATE_DIFF: "timestampdiff",
  }),
);
/** Until `OVER ( PARTITION BY` has been seen, OVER may be an alias. */
const OVER_REACH = 4;
const TRIMS = new Map(Object.entries({ BOTH: "trim", LEADING: "ltrim", TRAILING: "rtrim" }));

/** How often `key` stands between the parentheses that have just opened, outside any inner ones. */
function countAmongArguments(p: Parser, key: string): number {
  let count = 0;
  for (let ahead = 0; p.peek(ahead).key !== ")" && p.peek(ahead).kind !== "end"; ahead++) {
    if (p.peek(ahead).key === "(") ahead = p.closing(ahead);
    else if (p.peek(ahead).key === key) count++;
  }
  return count;
}

/** One operand, then one more after each keyword. The last keyword may be left out. */
function operands(p: Parser, required: readonly string[], optional?: string): Expression[] {
  const values = [p.valueExpression()];
  for (const keyword of required) {
    p.expect(keyword);
    values.push(p.valueExpression());
  }
  return optional && p.accept(optional) ? [...values, p.valueExpression()] : values;
}

function trim(p: Parser): Expression {
  const name = TRIMS.get(p.acceptOneOf(...TRIMS.keys()) ?? "BOTH") as string;
  return unresolvedFunction(name, ...(p.accept("FROM") ? [p.valueExpression()] : operands(p, ["FROM"])));
}

/** `timestampadd(DAY, 1, t)`. */
function unitCall(p: Parser, name: string): Expression | undefined {
  const [first, unit] = [p.peek(-2), p.peek()];
  if (p.peek(1).key !== "," || countAmongArguments(p, ",") !== 2) return undefined;
  if (unit.kind === "string") {
    p.reject(
      `[INVALID_PARAMETER_VALUE.DATETIME_UNIT] The value of parameter(s) \`unit\` in ${quoted(first.text)} is invalid: ` +
        `expects one of the units without quotes ${DATETIME_UNITS.join(", ")}, but got the string literal ${unit.text}.`,
      first,
    );
  }
  if (!DATETIME_UNITS.includes(unit.key)) return undefined;
  p.expect(unit.key, ",");
  return unresolvedFunction(name, literal(unit.text, StringType), ...operands(p, [","]));
}

/** What stands between the parentheses of a special form. Undefined, with nothing taken, in an ordinary call. */
function specialForm(p: Parser, key: string): Expression | undefined {
  const has = (keyword: string): boolean => countAmongArguments(p, keyword) > 0;
  if ((key === "CAST" || key === "TRY_CAST") && has("AS")) {
    const child = p.expression();
    p.expect("AS");
    return cast(child, dataType(p), key === "CAST" ? "explicit" : "try");
  }
  if (key === "EXTRACT" && p.peek(1).key === "FROM") {
    const field = literal(p.identifier(), StringType);
    p.expect("FROM");
    return unresolvedFunction("extract", field, p.valueExpression());
  }
  if ((key === "SUBSTRING" || key === "SUBSTR") && has("FROM")) {
    return unresolvedFunction("substring", ...operands(p, ["FROM"], "FOR"));
  }
  if (key === "OVERLAY" && has("PLACING")) {
    return unresolvedFunction("overlay", ...operands(p, ["PLACING", "FROM"], "FOR"));
  }
  if (key === "POSITION" && has("IN")) return unresolvedFunction("locate", ...operands(p, ["IN"]));
  if (key === "TRIM" && has("FROM")) return trim(p);
  const unitFunction = UNIT_FUNCTIONS.get(key);
  return unitFunction === undefined ? undefined : unitCall(p, unitFunction);
}

function nullTreatment(p: Parser): boolean | undefined {
  if (p.accept("IGNORE", "NULLS")) return true;
  return p.accept("RESPECT", "NULLS") ? false : undefined;
}

function over(p: Parser, child: Expression): Expression {
  if (!p.at("OVER") || atClause(p, 1) || !(p.atName(1) || p.peek(1).key === "(")) return child;
  const spec = p.attempt(() => p.next() && windowSpec(p), OVER_REACH);
  if (spec === undefined) return child;
  if (typeof spec !== "string") return { kind: "window", child, ...spec };
  return { kind: "window", child, partitionBy: [], orderBy: [], windowName: spec };
}

export function argumentOf(p: Parser): Expression {
  if (p.atName() && p.peek(1).key === "=>") throw new Unsupported("named arguments in SQL");
  return p.expression();
}

/** A call whose name has been taken. `structField` reads an item of `struct(...)`, which may have an alias. */
export function call(p: Parser, nameParts: readonly string[], structField: () => Expression): Expression {
  const first = p.peek(1 - 2 * nameParts.length);
  const name = nameParts.join(".");
  p.expect("(");
  const special = specialForm(p, name.toUpperCase());
  if (special) {
    p.expect(")");
    return special;
  }
  const distinct = atExpression(p, 1) && p.acceptOneOf("DISTINCT", "ALL") === "DISTINCT";
  const args = p.at(")") ? [] : p.list(name.toUpperCase() === "STRUCT" ? structField : () => argumentOf(p));
  const innerTreatment = nullTreatment(p);
  p.expectOneOf(")");
  if (/^percentile_(?:cont|disc)$/i.test(name)) {
    p.expect("WITHIN", "GROUP");
    p.expect("(", "ORDER", "BY");
    const { child, ascending } = sortItem(p);
    p.expect(")");
    args.unshift(child);
    args.push(literal(!ascending, BooleanType));
  }
  const filter = p.accept("FILTER", "(", "WHERE") ? p.expression() : undefined;
  if (filter) p.expect(")");
  const ignoreNulls = nullTreatment(p) ?? innerTreatment;
  const origin = p.originFrom(first);
  return over(p, { kind: "unresolvedFunction", name, args, distinct, filter, ignoreNulls, origin });
}
