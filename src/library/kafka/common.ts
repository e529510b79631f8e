import { stringHashCode } from "../../runtime/equality";
import { ScalaObject } from "../../runtime/scala-object";

export { KafkaException } from "../../streaming/sources/kafka/client";

export class TopicPartition extends ScalaObject {
  static override readonly className = "org.apache.kafka.common.TopicPartition";

  constructor(
    private readonly name: string,
    private readonly index: number,
  ) {
    super();
  }

  topic(): string {
    return this.name;
  }

  partition(): number {
    return this.index;
  }

  override equals(that: unknown): boolean {
    return that instanceof TopicPartition && that.name === this.name && that.index === this.index;
  }

  override hashCode(): number {
    return (Math.imul(31, 31 + this.index) + stringHashCode(this.name)) | 0;
  }

  override toString(): string {
    return `${this.name}-${this.index}`;
  }
}
