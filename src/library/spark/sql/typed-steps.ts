// Scala code over rows: each step decodes them, runs the user's function, and encodes what it gives.
import { filterRecords, flatMapRecords, mapRecords } from "../../../engine/fusion";
import { ChainIterator, recordsOf } from "../../../engine/records";
import { type Elements, iteratorOver } from "../../../runtime/collection/iterable";
import type { Iterator } from "../../../runtime/collection/iterator";
import { registerStatics } from "../../../runtime/statics";
import type { Row } from "../../../sql/plans/data-source";
import type { StructType } from "../../../sql/types/data-type";
import { rowKeyOf } from "../../../sql/types/ordering";
import type { ExpressionEncoder } from "./encoder";

type Rows = Iterator<Row>;
export type Code = (...args: unknown[]) => unknown;

/** How to read elements from the columns of a row that start at `offset`. */
export interface Decoding {
  readonly encoder: ExpressionEncoder;
  readonly schema: StructType;
  readonly zone: string;
  readonly offset?: number;
}

export function decoderOf({ encoder, schema, zone, offset = 0 }: Decoding): (row: Row) => unknown {
  const decode = encoder.deserializer(schema, zone);
  return offset === 0 ? decode : (row) => decode(row.slice(offset));
}

export function decodeRows(input: Decoding, rows: Rows): Iterator {
  return mapRecords(decoderOf(input), rows);
}

export function encodeRows(output: ExpressionEncoder, elements: Iterator): Rows {
  return mapRecords(output.serializer(), elements);
}

export function filterElements(input: Decoding, test: Code, rows: Rows): Rows {
  const decode = decoderOf(input);
  return filterRecords((row: Row) => test(decode(row)) as boolean, rows);
}

export function mapElements(input: Decoding, f: Code, output: ExpressionEncoder, rows: Rows): Rows {
  return encodeRows(output, mapRecords(f, decodeRows(input, rows)));
}

export function flatMapElements(input: Decoding, f: Code, output: ExpressionEncoder, rows: Rows): Rows {
  return encodeRows(output, flatMapRecords(f as (element: unknown) => Elements, decodeRows(input, rows)));
}

export function mapPartitionElements(input: Decoding, f: Code, output: ExpressionEncoder, rows: Rows): Rows {
  return encodeRows(output, iteratorOver(f(decodeRows(input, rows)) as Elements));
}

/** Keeps the first `kept` columns, and adds those of the function's result after them. */
export function appendColumns(input: Decoding, f: Code, output: ExpressionEncoder, kept: number, rows: Rows): Rows {
  const [decode, encode] = [decoderOf(input), output.serializer()];
  return mapRecords((row: Row) => [...row.slice(0, kept), ...encode(f(decode(row)))], rows);
}

export interface Grouping {
  readonly key: Decoding;
  /** One for each side. With two, a row's last column is the number of its side. */
  readonly values: readonly Decoding[];
  readonly f: Code;
  /** Whether the function gives many elements for a group. */
  readonly flattens: boolean;
  readonly output: ExpressionEncoder;
}

/** The rows are sorted, and begin with their keys. */
export function mapGroups({ key, values, f, flattens, output }: Grouping, rows: Rows): Rows {
  const keyText = rowKeyOf(key.schema.fields.map((field) => field.dataType));
  const keyOf = (row: Row): unknown => keyText(row.slice(0, key.schema.fields.length));
  const [decodeKey, ...decoders] = [key, ...values].map(decoderOf);
  const results = (group: readonly Row[]): Iterator => {
    const sides = decoders.map((decode, side) =>
      recordsOf(group.filter((row) => decoders.length === 1 || row.at(-1) === side).map(decode)),
    );
    const result = f(decodeKey(group[0]), ...sides);
    return flattens ? iteratorOver(result as Elements) : recordsOf([result]);
  };
  function* groups(): Generator<Iterator> {
    let group: Row[] = [];
    while (rows.hasNext()) {
      const row = rows.next();
      if (group.length > 0 && !Object.is(keyOf(row), keyOf(group[0]))) {
        yield results(group);
        group = [];
      }
      group.push(row);
    }
    if (group.length > 0) yield results(group);
  }
  return encodeRows(output, new ChainIterator(groups()));
}

registerStatics("spark.sql", { appendColumns, decodeRows, encodeRows, filterElements, flatMapElements });
registerStatics("spark.sql", { mapElements, mapGroups, mapPartitionElements });
