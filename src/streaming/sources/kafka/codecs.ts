// The three of Kafka's four codecs that kafkajs lacks. Each package loads when a batch first needs it.
import { CompressionCodecs, CompressionTypes } from "kafkajs";

const SNAPPY_MAGIC = Buffer.from("\x82SNAPPY\0", "latin1");
const SNAPPY_HEADER_LENGTH = 16;

/** Java's producer frames its snappy: a header, then chunks that each follow their length. */
function unsnap(batch: Buffer): Uint8Array {
  const { uncompress } = require("snappyjs") as { uncompress(bytes: Buffer): Buffer };
  if (!batch.subarray(0, SNAPPY_MAGIC.length).equals(SNAPPY_MAGIC)) return uncompress(batch);
  const chunks: Buffer[] = [];
  for (let at = SNAPPY_HEADER_LENGTH; at < batch.length; at += 4 + batch.readUInt32BE(at)) {
    chunks.push(uncompress(batch.subarray(at + 4, at + 4 + batch.readUInt32BE(at))));
  }
  return Buffer.concat(chunks);
}

function unpackWith(name: "lz4js" | "fzstd"): (batch: Buffer) => Uint8Array {
  type Package = { decompress(bytes: Uint8Array): Uint8Array };
  return (batch) => ((name === "lz4js" ? require("lz4js") : require("fzstd")) as Package).decompress(batch);
}

export function registerCodecs(): void {
  const codec = (unpack: (batch: Buffer) => Uint8Array) => () => ({
    decompress: async (batch: Buffer) => Buffer.from(unpack(batch)),
  });
  CompressionCodecs[CompressionTypes.Snappy] = codec(unsnap);
  CompressionCodecs[CompressionTypes.LZ4] = codec(unpackWith("lz4js"));
  CompressionCodecs[CompressionTypes.ZSTD] = codec(unpackWith("fzstd"));
}
