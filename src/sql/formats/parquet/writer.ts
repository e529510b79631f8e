import type { CompressionCodec } from "hyparquet";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { SPARK_VERSION } from "../../../engine/spark-context";
import type { OutputStream } from "../../../storage/file-system";
import type { Row } from "../../plans/data-source";
import type { DataType, StructType } from "../../types/data-type";
import { typeToJson } from "../../types/schema-json";
import type { MapValue, Value } from "../../types/value";
import type { RowWriter } from "../file-format";
import { gzip } from "./codecs";
import { SPARK_SCHEMA_KEY, elementsOf } from "./schema";

const ROW_GROUP_SIZE = 100_000;

type Encoder = (value: Value) => unknown;

/** Values as hyparquet-writer takes them. */
function presentEncoderOf(type: DataType): Encoder {
  switch (type.kind) {
    case "long":
    case "timestamp":
    case "timestampNtz":
    case "dayTimeInterval":
      return (value) => BigInt(value as number);
    case "array": {
      const element = encoderOf(type.elementType);
      return (value) => (value as Value[]).map(element);
    }
    case "map": {
      const [key, item] = [encoderOf(type.keyType), encoderOf(type.valueType)];
      return (value) => {
        const [keys, items] = value as MapValue;
        return keys.map((each, index) => ({ key: key(each), value: item(items[index]) }));
      };
    }
    case "struct": {
      const fields = type.fields.map(({ name, dataType }) => ({ name, encode: encoderOf(dataType) }));
      return (value) =>
        Object.fromEntries(fields.map(({ name, encode }, index) => [name, encode((value as Row)[index])]));
    }
    default:
      return (value) => value;
  }
}

function encoderOf(type: DataType): Encoder {
  const encode = presentEncoderOf(type);
  return (value) => (value === null ? null : encode(value));
}

export class ParquetRowWriter implements RowWriter {
  private readonly bytes = new ByteWriter();
  private readonly file: ParquetWriter;
  private rows: Row[] = [];

  constructor(
    private readonly output: OutputStream,
    private readonly schema: StructType,
    codec: CompressionCodec,
  ) {
    const [{ name, num_children }, ...columns] = elementsOf("spark_schema", schema);
    this.file = new ParquetWriter({
      writer: this.bytes,
      schema: [{ name, num_children }, ...columns],
      codec,
      compressors: { GZIP: gzip },
      // Without a version, Spark cannot tell which calendar old dates are in, and refuses them.
      kvMetadata: [
        { key: "org.apache.spark.version", value: SPARK_VERSION },
        { key: SPARK_SCHEMA_KEY, value: typeToJson(schema) },
      ],
    });
  }

  write(row: Row): void {
    if (this.rows.push(row) === ROW_GROUP_SIZE) this.writeRowGroup();
  }

  close(): void {
    this.writeRowGroup();
    void this.file.finish();
    this.drain();
    this.output.close();
  }

  private writeRowGroup(): void {
    const columnData = this.schema.fields.map(({ name, dataType }, column) => {
      const encode = encoderOf(dataType);
      return { name, data: this.rows.map((row) => encode(row[column])) };
    });
    void this.file.write({ columnData, rowGroupSize: ROW_GROUP_SIZE });
    this.rows = [];
    this.drain();
  }

  private drain(): void {
    this.output.write(this.bytes.getBytes());
    this.bytes.index = 0;
  }
}
