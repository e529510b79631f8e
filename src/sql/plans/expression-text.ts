// Expressions as text, in Spark's three styles: `name` for a column's name and most messages, `sql` with qualifiers and
// quoted strings, and `plan` with the ids that `explain` shows.
import { callText, lookUpFunction } from "../functions/registry";
import { quoteIfNeeded } from "../types/identifiers";
import { literalSql, literalText } from "../types/text";
import type { Call, Expression, FrameBound, UnresolvedFunction, WindowExpression, WindowFrame } from "./expression";
import { typeOf } from "./output";

export type TextStyle = "name" | "sql" | "plan";

export function fieldNameOf(expression: Expression): string | undefined {
  if (expression.kind === "unresolvedAttribute") return expression.nameParts.at(-1);
  const named = ["attribute", "alias", "getField", "lambdaVariable", "outerReference"].includes(expression.kind);
  return named && "name" in expression ? expression.name : undefined;
}

class Printer {
  constructor(
    private readonly style: TextStyle,
    private readonly zone: string,
  ) {}

  text(expression: Expression): string {
    switch (expression.kind) {
      case "unresolvedAttribute":
        return this.unresolvedName(expression.nameParts);
      case "star":
        return expression.pattern ?? [...(expression.target ?? []), "*"].join(".");
      case "literal":
        return (this.style === "sql" ? literalSql : literalText)(expression.value, expression.type, this.zone);
      case "attribute":
        if (this.style === "sql") return [...expression.qualifier, expression.name].map(quoteIfNeeded).join(".");
        return expression.name + this.idText(expression, expression.id);
      case "alias":
        if (expression.lateral) return `lateralAliasReference(${expression.name})`;
        if (this.style !== "plan") return `${this.text(expression.child)} AS ${quoteIfNeeded(expression.name)}`;
        return `${this.text(expression.child)} AS ${expression.name}${this.idText(expression, expression.id)}`;
      case "multiAlias":
        return `multialias(${this.text(expression.child)})`;
      case "cast": {
        const child = this.text(expression.child);
        if (this.style === "plan") return `cast(${child} as ${expression.type.simpleString()})`;
        if (this.style === "name" && expression.mode === "implicit") return child;
        if (["array", "map", "struct"].includes(expression.type.kind)) return child;
        return `${expression.mode === "try" ? "TRY_CAST" : "CAST"}(${child} AS ${expression.type.sql()})`;
      }
      case "unresolvedFunction":
      case "call":
        return this.call(expression);
      case "unresolvedExtract":
        return `${this.text(expression.child)}[${this.text(expression.extraction)}]`;
      case "getField":
        return `${this.text(expression.child)}.${expression.name}`;
      case "updateField": {
        const change = expression.value ? `WithField(${this.text(expression.value)})` : "dropfield()";
        return `update_fields(${this.text(expression.child)}, ${change})`;
      }
      case "unresolvedLambda":
        return `lambdafunction(${[this.text(expression.body), ...expression.parameters].join(", ")})`;
      case "lambda":
        return `lambdafunction(${this.list([expression.body, ...expression.parameters])})`;
      case "lambdaVariable":
        return this.style === "plan" ? `lambda ${expression.name}#${expression.id}` : "namedlambdavariable()";
      case "sortOrder": {
        const { child, ascending, nullsFirst } = expression;
        return `${this.text(child)} ${ascending ? "ASC" : "DESC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
      }
      case "window":
        return this.window(expression);
      case "outerReference":
        return `outer(${expression.name})`;
      case "subquery": {
        const outer = this.list(expression.outer ?? []);
        if (expression.form === "scalar") return `scalarsubquery(${outer})`;
        if (expression.form === "exists") return `exists(${outer})`;
        return `(${this.list(expression.values)} IN (listquery(${outer})))`;
      }
    }
  }

  private list(expressions: readonly Expression[]): string {
    return expressions.map((item) => this.text(item)).join(", ");
  }

  private unresolvedName(nameParts: readonly string[]): string {
    if (this.style === "sql") return nameParts.map(quoteIfNeeded).join(".");
    const name = nameParts.map((part) => (part.includes(".") ? `\`${part}\`` : part)).join(".");
    return this.style === "plan" ? `'${name}` : name;
  }

  private idText(expression: Expression, id: number): string {
    if (this.style !== "plan") return "";
    const isColumn = expression.kind === "attribute";
    const isTyped = isColumn || (expression.kind === "alias" && "type" in expression.child);
    return `#${id}${isTyped && typeOf(expression).kind === "long" ? "L" : ""}`;
  }

  private call(call: Call | UnresolvedFunction): string {
    const name = call.name.toLowerCase();
    const entry = call.user ? undefined : lookUpFunction(name);
    const filter = call.filter ? ` FILTER (WHERE ${this.text(call.filter)})` : "";
    if (!entry) return `${call.name}(${call.distinct ? "DISTINCT " : ""}${this.list(call.args)})${filter}`;
    const args = call.args.map((arg) => {
      const written = arg.kind === "cast" && arg.mode === "implicit" ? arg.child : arg;
      const constant = written.kind === "literal" ? written.value : undefined;
      const type = call.kind === "call" ? typeOf(written) : undefined;
      return { text: this.text(arg), constant, type, literal: written.kind === "literal", fieldName: fieldNameOf(arg) };
    });
    // Spark looks these calls up only in analysis, and until then prints no DISTINCT.
    const distinct = call.distinct && (call.kind === "call" || (name !== "count" && !call.origin));
    return callText(entry, { name, args, distinct, ignoreNulls: call.ignoreNulls }) + filter;
  }

  private bound(bound: FrameBound): string {
    if (typeof bound === "string") return bound.replace(/[A-Z]/, " $&").toUpperCase();
    return `${this.text(bound.offset)} ${bound.preceding ? "PRECEDING" : "FOLLOWING"}`;
  }

  frame({ unit, lower, upper }: WindowFrame): string {
    return `${unit.toUpperCase()} BETWEEN ${this.bound(lower)} AND ${this.bound(upper)}`;
  }

  specification({ partitionBy, orderBy, frame }: WindowExpression): string {
    const clauses = [
      partitionBy.length > 0 && `PARTITION BY ${this.list(partitionBy)}`,
      orderBy.length > 0 && `ORDER BY ${this.list(orderBy)}`,
      frame ? this.frame(frame) : "unspecifiedframe$()",
    ];
    return `(${clauses.filter(Boolean).join(" ")})`;
  }

  private window(window: WindowExpression): string {
    return `${this.text(window.child)} OVER ${this.specification(window)}`;
  }
}

export function frameSql(frame: WindowFrame): string {
  return new Printer("name", "UTC").frame(frame);
}

/** What follows OVER. */
export function specificationSql(window: WindowExpression): string {
  return new Printer("name", "UTC").specification(window);
}

export function expressionText(expression: Expression, style: TextStyle = "name", zone: string = "UTC"): string {
  return new Printer(style, zone).text(expression);
}

/** An expression as Spark's messages show it. */
export function inQuotes(expression: Expression): string {
  return `"${expressionText(expression)}"`;
}

export function typeInQuotes(expression: Expression): string {
  return `"${typeOf(expression).sql()}"`;
}
