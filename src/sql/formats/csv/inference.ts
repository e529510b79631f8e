// The names and types of a CSV file's columns.
import {
  BooleanType,
  type DataType,
  DateType,
  DoubleType,
  IntegerType,
  LongType,
  MAX_PRECISION,
  NullType,
  StringType,
  StructField,
  StructType,
  TimestampType,
  isNumeric,
} from "../../types/data-type";
import { decimalTypeOf, parseDecimal, precisionOf } from "../../types/decimal";
import { commonNumericType } from "../inferred-types";
import { type Options, booleanOfText, csvFlag, option } from "../options";
import { type TextReader, datetimeTest, integerReader } from "../scalars";
import { type Dialect, dialectOf } from "./dialect";
import { doubleReader } from "./parser";
import { type Token, Tokenizer } from "./tokenizer";

/** Without a header, and for its empty cells, a column is named by its place. So are repeated names told apart. */
export function columnNames(first: readonly Token[], { header, nullValue }: Dialect): string[] {
  const keys = first.map((name) => name?.toLowerCase());
  return first.map((name, index) => {
    if (!header || !name || name === nullValue) return `_c${index}`;
    return keys.indexOf(keys[index]) === keys.lastIndexOf(keys[index]) ? name : `${name}${index}`;
  });
}

type Guess = (text: string) => DataType | undefined;

function wholeDecimal(text: string): DataType | undefined {
  const scaled = /^[+-]?\d+\.?$/.test(text) ? parseDecimal(text) : undefined;
  return scaled && precisionOf(scaled) <= MAX_PRECISION ? decimalTypeOf(scaled) : undefined;
}

export class CsvInference {
  private readonly dialect: Dialect;
  private readonly tokenizer: Tokenizer;
  /** From the narrowest type to the widest. A column's guesses start at the type that it has so far. */
  private readonly guesses: readonly (readonly [DataType["kind"], Guess])[];

  constructor(private readonly options: Options) {
    this.dialect = dialectOf(options, "read");
    this.tokenizer = new Tokenizer(this.dialect);
    const when = (type: DataType, test: (text: string) => boolean): [DataType["kind"], Guess] => [
      type.kind,
      (text) => (test(text) ? type : undefined),
    ];
    const reads = (read: TextReader) => (text: string) => read(text) !== undefined;
    const patterned = option(options, "dateFormat") !== undefined;
    const parsesAsDate = datetimeTest("date", options);
    const prefersDate = csvFlag(options, "preferDate", option(options, "timeParserPolicy")?.toUpperCase() !== "LEGACY");
    const isDate = (text: string): boolean =>
      prefersDate && (patterned || /^\d{4}-\d\d-\d\d$/.test(text)) && parsesAsDate(text);
    this.guesses = [
      when(IntegerType, reads(integerReader(IntegerType))),
      when(LongType, reads(integerReader(LongType))),
      ["decimal", wholeDecimal],
      when(DoubleType, reads(doubleReader(options))),
      when(DateType, isDate),
      when(TimestampType, datetimeTest("timestamp", options)),
      when(BooleanType, reads(booleanOfText)),
    ];
  }

  /** Widens `types`, in place, to hold the record's fields. */
  observe(types: DataType[], record: string): void {
    const tokens = this.tokenizer.record(record);
    for (let column = 0; column < types.length && column < tokens.length; column++) {
      const [text, soFar] = [tokens[column], types[column]];
      if (!text || text === this.dialect.nullValue || soFar.kind === "string") continue;
      const type = this.typeOf(text, soFar);
      if (type !== soFar) types[column] = this.merge(soFar, type);
    }
  }

  merge(a: DataType, b: DataType): DataType {
    if (a.kind === "null" || b.kind === "null") return a.kind === "null" ? b : a;
    if (isNumeric(a) && isNumeric(b)) return commonNumericType(a, b);
    if (a.kind === b.kind) return a;
    const kinds = [a.kind, b.kind];
    const unpatterned = !option(this.options, "timestampFormat") && !option(this.options, "dateFormat");
    return unpatterned && kinds.includes("date") && kinds.includes("timestamp") ? TimestampType : StringType;
  }

  private typeOf(text: string, soFar: DataType): DataType {
    let reached = soFar.kind === "null";
    for (const [kind, guess] of this.guesses) {
      reached ||= kind === soFar.kind;
      const type = reached && guess(text);
      if (type) return type;
    }
    return StringType;
  }
}

/** A column that held nothing is of strings. */
export function schemaOf(names: readonly string[], types: readonly DataType[]): StructType {
  const typeAt = (column: number): DataType => types.at(column) ?? NullType;
  return new StructType(
    names.map((name, column) => new StructField(name, typeAt(column).kind === "null" ? StringType : typeAt(column))),
  );
}
