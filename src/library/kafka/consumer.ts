import { stringOf } from "../../runtime/reflection";
import { ScalaObject } from "../../runtime/scala-object";
import type { Range } from "../../streaming/sources/kafka/kafka-rdd";
import type { Message } from "../../streaming/sources/kafka/protocol";

export class ConsumerRecord extends ScalaObject {
  static override readonly className = "org.apache.kafka.clients.consumer.ConsumerRecord";
  static readonly serializable = false;

  constructor(
    private readonly range: Range,
    private readonly message: Message,
    private readonly decodedKey: unknown,
    private readonly decodedValue: unknown,
  ) {
    super();
  }

  topic(): string {
    return this.range.topic;
  }

  partition(): number {
    return this.range.partition;
  }

  offset(): number {
    return this.message.offset;
  }

  timestamp(): number {
    return this.message.timestamp;
  }

  key(): unknown {
    return this.decodedKey;
  }

  value(): unknown {
    return this.decodedValue;
  }

  serializedKeySize(): number {
    return this.message.key?.length ?? -1;
  }

  serializedValueSize(): number {
    return this.message.value?.length ?? -1;
  }

  override toString(): string {
    const fields = {
      topic: this.topic(),
      partition: this.partition(),
      leaderEpoch: this.message.leaderEpoch,
      offset: this.offset(),
      CreateTime: this.timestamp(),
      "serialized key size": this.serializedKeySize(),
      "serialized value size": this.serializedValueSize(),
      headers: "RecordHeaders(headers = [], isReadOnly = false)",
      key: this.key(),
      value: this.value(),
    };
    const shown = Object.entries(fields).map(([name, value]) => `${name} = ${stringOf(value)}`);
    return `ConsumerRecord(${shown.join(", ")})`;
  }
}

export const ConsumerConfig$ = {
  BOOTSTRAP_SERVERS_CONFIG: "bootstrap.servers",
  GROUP_ID_CONFIG: "group.id",
  CLIENT_ID_CONFIG: "client.id",
  AUTO_OFFSET_RESET_CONFIG: "auto.offset.reset",
  ENABLE_AUTO_COMMIT_CONFIG: "enable.auto.commit",
  AUTO_COMMIT_INTERVAL_MS_CONFIG: "auto.commit.interval.ms",
  SESSION_TIMEOUT_MS_CONFIG: "session.timeout.ms",
  MAX_POLL_RECORDS_CONFIG: "max.poll.records",
  KEY_DESERIALIZER_CLASS_CONFIG: "key.deserializer",
  VALUE_DESERIALIZER_CLASS_CONFIG: "value.deserializer",
};
