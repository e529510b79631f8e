// The entry points of the SQL parser, which is recursive descent over `Cursor`.
import { checkFailure } from "../analysis-exception";
import type { Expression } from "../plans/expression";
import type { LogicalPlan } from "../plans/logical-plan";
import { type DataType, StructType } from "../types/data-type";
import { Cursor, type Parser } from "./cursor";
import { dataType, field } from "./data-types";
import type { Token } from "./lexer";
import { booleanExpression, valueExpression } from "./operators";
import { ParseException } from "./parse-exception";
import { namedExpression } from "./primaries";
import { query } from "./queries";
import type { Statement } from "./statement";
import { statement } from "./statements";

export interface ParserSettings {
  readonly zone: string;
  /** The values of `:name`, or those of each `?` in turn. */
  readonly parameters?: ReadonlyMap<string, Expression> | readonly Expression[];
}

class SqlParser extends Cursor implements Parser {
  readonly zone: string;
  /** By where they stand, because an attempt may read a marker twice. */
  private readonly positionalMarkers = new Map<Token, number>();

  constructor(
    text: string,
    private readonly settings: ParserSettings,
  ) {
    super(text);
    this.zone = settings.zone;
  }

  expression(): Expression {
    return this.nested(() => booleanExpression(this));
  }

  valueExpression(): Expression {
    return this.nested(() => valueExpression(this));
  }

  query(): LogicalPlan {
    return this.nested(() => query(this));
  }

  parameter(name: string | undefined, marker: Token): Expression {
    const { parameters = [] } = this.settings;
    const position = this.positionalMarkers.get(marker) ?? this.positionalMarkers.size;
    this.positionalMarkers.set(marker, position);
    const named = "get" in parameters;
    if (named === (name !== undefined)) {
      const value = named ? parameters.get(name as string) : parameters.at(position);
      if (value) return value;
    }
    throw checkFailure(
      `[UNBOUND_SQL_PARAMETER] Found the unbound parameter: ${name ?? `_${marker.start}`}. Please, fix \`args\` and ` +
        "provide a mapping of the parameter to a SQL literal.",
      "Parameter",
      marker,
    );
  }
}

function whole<P extends Cursor, T>(p: P, rule: (p: P) => T): T {
  const result = rule(p);
  p.expectEnd();
  return result;
}

export function parseStatement(text: string, settings: ParserSettings): Statement {
  return whole(new SqlParser(text, settings), statement);
}

/** What `expr` and `selectExpr` take: an expression, perhaps with an alias. */
export function parseExpression(text: string, settings: ParserSettings = { zone: "UTC" }): Expression {
  return whole(new SqlParser(text, settings), namedExpression);
}

export function parseMultipartIdentifier(text: string): string[] {
  return whole(new Cursor(text), (p) => p.nameParts());
}

export function parseDataType(text: string): DataType {
  return whole(new Cursor(text), dataType);
}

function fieldList(text: string): StructType {
  return whole(new Cursor(text), (p) => new StructType(p.list(() => field(p))));
}

/** `a INT, b STRING`, or else any type, as `from_json` takes it. */
export function parseSchemaOrType(text: string): DataType {
  try {
    return fieldList(text);
  } catch (thrown) {
    if (!(thrown instanceof ParseException) || !/^\s*\w+\s*(?:<|$)/.test(text)) throw thrown;
    return parseDataType(text);
  }
}

/** `a INT, b STRING`, or `STRUCT<a: INT, b: STRING>`. */
export function parseSchema(text: string): StructType {
  return /^\s*struct\s*</i.test(text) ? (parseDataType(text) as StructType) : fieldList(text);
}
