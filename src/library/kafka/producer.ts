// A small producer. Each `send` waits for the broker, so its future is already done, and a failure is thrown at once.
import type { BoxedLong } from "../../runtime/boxes";
import { systemClock } from "../../runtime/clock";
import { IllegalArgumentException, IllegalStateException } from "../../runtime/exceptions";
import { stringOf } from "../../runtime/reflection";
import { ScalaObject } from "../../runtime/scala-object";
import type { KafkaClient } from "../../streaming/sources/kafka/client";
import type { Place } from "../../streaming/sources/kafka/protocol";
import { type Format, encode } from "./formats";
import { type GivenSettings, KafkaSettings } from "./settings";

const PACKAGE = "org.apache.kafka.clients.producer";

export class ProducerRecord extends ScalaObject {
  static override readonly className = `${PACKAGE}.ProducerRecord`;
  static readonly serializable = false;
  private readonly rest: readonly unknown[];

  /** After the topic come, each only with all that follow it: the partition, the time, the key, and the value. */
  constructor(
    private readonly name: string,
    ...rest: unknown[]
  ) {
    super();
    if (name === null) throw new IllegalArgumentException("Topic cannot be null.");
    this.rest = rest;
  }

  topic(): string {
    return this.name;
  }

  partition(): number | null {
    return this.rest.length > 2 ? (this.rest[0] as number | null) : null;
  }

  timestamp(): BoxedLong | null {
    return this.rest.length > 3 ? (this.rest[1] as BoxedLong | null) : null;
  }

  key(): unknown {
    return this.rest.length > 1 ? this.rest.at(-2) : null;
  }

  value(): unknown {
    return this.rest.at(-1);
  }

  override toString(): string {
    const [key, value, timestamp] = [this.key(), this.value(), this.timestamp()].map(stringOf);
    return (
      `ProducerRecord(topic=${this.name}, partition=${this.partition()}, ` +
      `headers=RecordHeaders(headers = [], isReadOnly = false), key=${key}, value=${value}, timestamp=${timestamp})`
    );
  }
}

export class RecordMetadata extends ScalaObject {
  static override readonly className = `${PACKAGE}.RecordMetadata`;

  constructor(
    private readonly place: Place,
    private readonly time: number,
  ) {
    super();
  }

  topic(): string {
    return this.place.topic;
  }

  partition(): number {
    return this.place.partition;
  }

  offset(): number {
    return this.place.offset;
  }

  timestamp(): number {
    return this.time;
  }

  override toString(): string {
    return `${this.topic()}-${this.partition()}@${this.offset()}`;
  }
}

export class FutureRecordMetadata extends ScalaObject {
  static override readonly className = `${PACKAGE}.internals.FutureRecordMetadata`;

  constructor(private readonly metadata: RecordMetadata) {
    super();
  }

  get(): RecordMetadata {
    return this.metadata;
  }

  isDone(): boolean {
    return true;
  }
}

interface Callback {
  onCompletion(metadata: RecordMetadata, exception: null): void;
}

export class KafkaProducer extends ScalaObject {
  static override readonly className = `${PACKAGE}.KafkaProducer`;
  static readonly serializable = false;
  private readonly keyFormat: Format;
  private readonly valueFormat: Format;
  private client: KafkaClient | undefined;

  constructor(given: GivenSettings) {
    super();
    const settings = new KafkaSettings(given);
    this.keyFormat = settings.format("key.serializer");
    this.valueFormat = settings.format("value.serializer");
    this.client = settings.client("producer");
  }

  send(record: ProducerRecord, callback?: Callback | null): FutureRecordMetadata {
    if (!this.client) throw new IllegalStateException("Cannot perform operation after producer has been closed");
    const timestamp = Number(record.timestamp()?.value ?? systemClock.now());
    const place = this.client.ask("produce", {
      topic: record.topic(),
      partition: record.partition() ?? undefined,
      timestamp,
      key: encode(this.keyFormat, record.key(), "key"),
      value: encode(this.valueFormat, record.value(), "value"),
    });
    const metadata = new RecordMetadata(place, timestamp);
    callback?.onCompletion(metadata, null);
    return new FutureRecordMetadata(metadata);
  }

  flush(): void {}

  close(): void {
    this.client = undefined;
  }
}

export { KafkaProducer as Producer };

export const ProducerConfig$ = {
  BOOTSTRAP_SERVERS_CONFIG: "bootstrap.servers",
  CLIENT_ID_CONFIG: "client.id",
  ACKS_CONFIG: "acks",
  RETRIES_CONFIG: "retries",
  LINGER_MS_CONFIG: "linger.ms",
  BATCH_SIZE_CONFIG: "batch.size",
  BUFFER_MEMORY_CONFIG: "buffer.memory",
  COMPRESSION_TYPE_CONFIG: "compression.type",
  KEY_SERIALIZER_CLASS_CONFIG: "key.serializer",
  VALUE_SERIALIZER_CLASS_CONFIG: "value.serializer",
};
