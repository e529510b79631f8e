import { bound } from "../../../engine/bound";
import { SparkException } from "../../../engine/exceptions";
import type { ClassTag } from "../../../runtime/arrays";
import type { Elements } from "../../../runtime/collection/iterable";
import { Unsupported } from "../../../runtime/exceptions";
import { registerStatics } from "../../../runtime/statics";
import { Tuple2 } from "../../../runtime/tuples";
import type { DStream } from "../../../streaming/dstream";
import { DirectKafkaInputDStream, type Subscription } from "../../../streaming/sources/kafka/direct-stream";
import type { Range } from "../../../streaming/sources/kafka/kafka-rdd";
import type { Message } from "../../../streaming/sources/kafka/protocol";
import type { StreamingContext } from "../../../streaming/streaming-context";
import { type Format, decode } from "../../kafka/formats";
import { KafkaSettings } from "../../kafka/settings";
import { wholeTopics } from "./kafka010";

function keyAndValue(keyFormat: Format, valueFormat: Format, _range: Range, { key, value }: Message): Tuple2 {
  return new Tuple2(decode(keyFormat, key), decode(valueFormat, value));
}

function formatFor(tag: ClassTag): Format {
  const { name } = tag.runtimeClass();
  if (name !== "java.lang.String" && name !== "[B") {
    throw new Unsupported("Kafka decoders but StringDecoder and DefaultDecoder");
  }
  return name === "[B" ? "ByteArray" : "String";
}

export const KafkaUtils$ = {
  createDirectStream(
    context: StreamingContext,
    parameters: Elements<Tuple2>,
    topics: Elements<string>,
    keyTag: ClassTag,
    valueTag: ClassTag,
  ): DStream {
    const settings = new KafkaSettings(parameters);
    const key = ["metadata.broker.list", "bootstrap.servers"].find((name) => settings.get(name) !== undefined);
    if (!key) throw new SparkException("Must specify metadata.broker.list or bootstrap.servers");
    const subscription: Subscription = {
      ...wholeTopics(topics),
      client: settings.client("consumer", key),
      reset: settings.oneOf("auto.offset.reset", ["largest", "smallest"]) === "smallest" ? "earliest" : "latest",
      startingOffsets: [],
      group: undefined,
      commitsByItself: false,
    };
    const makeRecord = bound(keyAndValue, formatFor(keyTag), formatFor(valueTag));
    return new DirectKafkaInputDStream(
      context,
      () => subscription,
      () => makeRecord,
    );
  },

  createStream(): never {
    throw new Unsupported(
      "KafkaUtils.createStream, which reads through ZooKeeper: use KafkaUtils.createDirectStream[String, String, " +
        'StringDecoder, StringDecoder](ssc, Map("metadata.broker.list" -> "localhost:9092"), Set(topic))',
    );
  },
};

registerStatics("streaming", { keyAndValue });
