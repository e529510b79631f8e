import { bound } from "../../../engine/bound";
import { requireThat } from "../../../engine/exceptions";
import type { RDD } from "../../../engine/rdd";
import type { SparkContext } from "../../../engine/spark-context";
import type { BoxedLong } from "../../../runtime/boxes";
import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import { stringHashCode } from "../../../runtime/equality";
import { NoSuchElementException } from "../../../runtime/exceptions";
import { type Long, longSubtract } from "../../../runtime/long";
import { ScalaObject } from "../../../runtime/scala-object";
import { registerStatics } from "../../../runtime/statics";
import type { Tuple2 } from "../../../runtime/tuples";
import type { DStream } from "../../../streaming/dstream";
import {
  DirectKafkaInputDStream,
  InvalidGroupIdException,
  type Subscription,
} from "../../../streaming/sources/kafka/direct-stream";
import { KafkaRDD, type Range, type RecordMaker } from "../../../streaming/sources/kafka/kafka-rdd";
import type { Message } from "../../../streaming/sources/kafka/protocol";
import type { StreamingContext } from "../../../streaming/streaming-context";
import { arrayOf } from "../../java/lang/primitive-arrays";
import { TopicPartition } from "../../kafka/common";
import { ConsumerRecord } from "../../kafka/consumer";
import { type Format, decode } from "../../kafka/formats";
import { type GivenSettings, KafkaSettings } from "../../kafka/settings";

export { DirectKafkaInputDStream, KafkaRDD };

const PACKAGE = "org.apache.spark.streaming.kafka010";

type Offsets = Elements<Tuple2<TopicPartition, BoxedLong>>;
type Selection = Pick<Subscription, "topics" | "wants">;

export class OffsetRange extends ScalaObject {
  static override readonly className = `${PACKAGE}.OffsetRange`;

  constructor(
    readonly topic: string,
    readonly partition: number,
    readonly fromOffset: Long,
    readonly untilOffset: Long,
  ) {
    super();
  }

  topicPartition(): TopicPartition {
    return new TopicPartition(this.topic, this.partition);
  }

  count(): Long {
    return longSubtract(this.untilOffset, this.fromOffset);
  }

  override equals(that: unknown): boolean {
    return that instanceof OffsetRange && that.toString() === this.toString();
  }

  override hashCode(): number {
    return stringHashCode(this.toString());
  }

  override toString(): string {
    return `OffsetRange(topic: '${this.topic}', partition: ${this.partition}, range: [${this.fromOffset} -> ${this.untilOffset}])`;
  }
}

export const OffsetRange$ = {
  apply: (topic: string, partition: number, from: Long, until: Long) => new OffsetRange(topic, partition, from, until),
  of: (place: TopicPartition, from: Long, until: Long) =>
    new OffsetRange(place.topic(), place.partition(), from, until),
};

export const HasOffsetRanges = {
  offsetRanges({ ranges }: KafkaRDD<unknown>) {
    const offsetRanges = ranges.map(
      ({ topic, partition, from, until }) => new OffsetRange(topic, partition, from, until),
    );
    return arrayOf(OffsetRange.className, offsetRanges);
  },
};

export const CanCommitOffsets = {
  commitAsync(self: DirectKafkaInputDStream<unknown>, ranges: OffsetRange[]) {
    const ends = ranges.map(({ topic, partition, untilOffset }) => ({ topic, partition, offset: Number(untilOffset) }));
    self.commitLater(ends);
  },
};

/** There is one machine, so every location is the same. */
export class LocationStrategy extends ScalaObject {
  static override readonly className = `${PACKAGE}.LocationStrategy`;

  constructor(private readonly text: string) {
    super();
  }

  override toString(): string {
    return this.text;
  }
}

export const LocationStrategies$ = {
  PreferBrokers: () => new LocationStrategy("PreferBrokers"),
  PreferConsistent: () => new LocationStrategy("PreferConsistent"),
  PreferFixed: (hosts: Elements<Tuple2>) => {
    const shown = elementsOf(hosts).map(({ _1: partition, _2: host }) => `${partition}=${host}`);
    return new LocationStrategy(`PreferFixed({${shown.join(", ")}})`);
  },
};

export class ConsumerStrategy extends ScalaObject {
  static override readonly className = `${PACKAGE}.ConsumerStrategy`;
  readonly settings: KafkaSettings;

  constructor(
    private readonly selection: Selection,
    parameters: GivenSettings,
    private readonly offsets: Offsets = [],
    private readonly needsGroup = true,
  ) {
    super();
    this.settings = new KafkaSettings(parameters);
  }

  subscription(): Subscription {
    const { settings } = this;
    if (settings.get("bootstrap.servers") === undefined) {
      throw new NoSuchElementException("key not found: bootstrap.servers");
    }
    recordMaker(settings);
    const reset = settings.oneOf("auto.offset.reset", ["latest", "earliest", "none"]);
    const client = settings.client("consumer");
    const group = settings.get("group.id");
    if (group === undefined && this.needsGroup) {
      throw new InvalidGroupIdException(
        "To use the group management or offset commit APIs, you must provide a valid group.id in the consumer configuration.",
      );
    }
    const startingOffsets = elementsOf(this.offsets).map(({ _1: place, _2: offset }) => ({
      topic: place.topic(),
      partition: place.partition(),
      offset: Number(offset.value),
    }));
    const commitsByItself = settings.get("enable.auto.commit")?.toLowerCase() !== "false";
    return { ...this.selection, client, group, reset, startingOffsets, commitsByItself };
  }
}

export function wholeTopics(topics: Elements<string>): Selection {
  const names = [...new Set(elementsOf(topics))];
  return { topics: () => names, wants: () => true };
}

export const ConsumerStrategies$ = {
  Subscribe: (topics: Elements<string>, parameters: GivenSettings, offsets?: Offsets) =>
    new ConsumerStrategy(wholeTopics(topics), parameters, offsets),

  SubscribePattern(
    pattern: { matcher(text: string): { matches(): boolean } },
    parameters: GivenSettings,
    offsets?: Offsets,
  ) {
    const isWanted = (topic: string): boolean => !topic.startsWith("__") && pattern.matcher(topic).matches();
    const selection: Selection = { topics: (existing) => existing.filter(isWanted), wants: () => true };
    return new ConsumerStrategy(selection, parameters, offsets);
  },

  Assign(partitions: Elements<TopicPartition>, parameters: GivenSettings, offsets?: Offsets) {
    const places = [...elementsOf(partitions)];
    const { topics } = wholeTopics(places.map((place) => place.topic()));
    const wants = (topic: string, index: number): boolean =>
      places.some((place) => place.equals(new TopicPartition(topic, index)));
    return new ConsumerStrategy({ topics, wants }, parameters, offsets, false);
  },
};

function consumerRecord(keyFormat: Format, valueFormat: Format, range: Range, message: Message): ConsumerRecord {
  return new ConsumerRecord(range, message, decode(keyFormat, message.key), decode(valueFormat, message.value));
}

function recordMaker(settings: KafkaSettings): RecordMaker<ConsumerRecord> {
  return bound(consumerRecord, settings.format("key.deserializer"), settings.format("value.deserializer"));
}

export const KafkaUtils$ = {
  createDirectStream: (context: StreamingContext, _location: LocationStrategy, strategy: ConsumerStrategy): DStream =>
    new DirectKafkaInputDStream(
      context,
      () => strategy.subscription(),
      () => recordMaker(strategy.settings),
    ),

  createRDD(context: SparkContext, parameters: GivenSettings, offsetRanges: OffsetRange[]): RDD {
    const settings = new KafkaSettings(parameters);
    const client = settings.client("consumer");
    const ranges = offsetRanges.map(({ topic, partition, fromOffset, untilOffset }) => ({
      topic,
      partition,
      from: Number(fromOffset),
      until: Number(untilOffset),
    }));
    const fetch = ({ topic, partition, from, until }: Range): Message[] => {
      requireThat(
        from <= until,
        `Beginning offset ${from} is after the ending offset ${until} for topic ${topic} partition ${partition}`,
      );
      return client.read({ topic, partition, offset: from }, until, Infinity).messages;
    };
    return new KafkaRDD(context, ranges, fetch, recordMaker(settings));
  },
};

registerStatics("streaming", { consumerRecord });
