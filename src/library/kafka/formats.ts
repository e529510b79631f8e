// What Kafka's stock serializers and deserializers do.
import { BoxedDouble, type BoxedByte, BoxedFloat, BoxedLong, BoxedShort } from "../../runtime/boxes";
import { Unsupported } from "../../runtime/exceptions";
import { longOf } from "../../runtime/long";
import { getClass } from "../../runtime/reflection";
import { SerializationException } from "../../streaming/sources/kafka/client";
import { byteArray, bytesOf } from "../java/lang/primitive-arrays";

export type Format = "String" | "ByteArray" | "Short" | "Integer" | "Long" | "Float" | "Double";

interface Coding<T> {
  readonly className: string;
  /** Of a number. */
  readonly size?: number;
  read(bytes: Buffer): T;
  write(value: T, bytes: Buffer): Uint8Array | number;
}

const CODINGS: Record<Format, Coding<unknown>> = {
  String: {
    className: "java.lang.String",
    read: (bytes) => bytes.toString(),
    write: (text: string) => Buffer.from(text),
  },
  ByteArray: { className: "[B", read: byteArray, write: (array: BoxedByte[]) => bytesOf(array) },
  Short: {
    className: BoxedShort.className,
    size: 2,
    read: (bytes) => new BoxedShort(bytes.readInt16BE()),
    write: ({ value }: BoxedShort, bytes) => bytes.writeInt16BE(value),
  },
  Integer: {
    className: "java.lang.Integer",
    size: 4,
    read: (bytes) => bytes.readInt32BE(),
    write: (value: number, bytes) => bytes.writeInt32BE(value),
  },
  Long: {
    className: BoxedLong.className,
    size: 8,
    read: (bytes) => new BoxedLong(longOf(bytes.readBigInt64BE())),
    write: ({ value }: BoxedLong, bytes) => bytes.writeBigInt64BE(BigInt(value)),
  },
  Float: {
    className: BoxedFloat.className,
    size: 4,
    read: (bytes) => new BoxedFloat(bytes.readFloatBE()),
    write: ({ value }: BoxedFloat, bytes) => bytes.writeFloatBE(value),
  },
  Double: {
    className: BoxedDouble.className,
    size: 8,
    read: (bytes) => new BoxedDouble(bytes.readDoubleBE()),
    write: ({ value }: BoxedDouble, bytes) => bytes.writeDoubleBE(value),
  },
};

const PACKAGE = "org.apache.kafka.common.serialization.";

export function formatOf(className: string): Format {
  const name = className.startsWith(PACKAGE) ? className.slice(PACKAGE.length).replace(/(?:S|Des)erializer$/, "") : "";
  if (Object.hasOwn(CODINGS, name)) return name as Format;
  throw new Unsupported(
    `${className} for Kafka: use its ${Object.keys(CODINGS).join(", ")} serializers and deserializers`,
  );
}

export function decode(format: Format, bytes: Uint8Array | null): unknown {
  if (bytes === null) return null;
  const { size, read } = CODINGS[format];
  if (size !== undefined && bytes.length !== size) {
    throw new SerializationException(`Size of data received by ${format}Deserializer is not ${size}`);
  }
  return read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}

export function encode(format: Format, value: unknown, part: "key" | "value"): Uint8Array | null {
  if (value === null) return null;
  const { className, size = 0, write } = CODINGS[format];
  const { name } = getClass(value);
  if (name !== className) {
    throw new SerializationException(
      `Can't convert ${part} of class ${name} to class ${PACKAGE}${format}Serializer specified in ${part}.serializer`,
    );
  }
  const bytes = Buffer.alloc(size);
  const written = write(value, bytes);
  return typeof written === "number" ? bytes : Uint8Array.from(written);
}
