import { perShell } from "../../../runtime/environment";
import { RuntimeException, throwable } from "../../../runtime/exceptions";
import { Bridge } from "../../../storage/bridge/bridge";
import { permitNetwork } from "../../../storage/confinement";
import type { KafkaConnection } from "./connection";
import type { Message, Place, Result } from "./protocol";

export const KafkaException = throwable("org.apache.kafka.common.KafkaException", RuntimeException);
export const ConfigException = throwable("org.apache.kafka.common.config.ConfigException", KafkaException);
export const SerializationException = throwable(
  "org.apache.kafka.common.errors.SerializationException",
  KafkaException,
);
const TimeoutException = throwable("org.apache.kafka.common.errors.TimeoutException", KafkaException);

/** The broker did not give what was asked for. It may yet. */
export class BrokerFailure extends TimeoutException {
  constructor(
    servers: string,
    readonly problem: string,
  ) {
    super(`Kafka at ${servers}: ${problem}`);
  }
}

type Request = Exclude<keyof KafkaConnection, "configure">;
type Value<Name extends Request> = Extract<Awaited<ReturnType<KafkaConnection[Name]>>, { value: unknown }>["value"];

/** A thread is dear, so all who talk to the same servers in the same role share one. */
const bridges = perShell(() => new Map<string, Bridge<KafkaConnection>>(), {
  closed: (opened) => opened.forEach((bridge) => bridge.close()),
});

/** The synchronous end of the connection to a cluster. Plain data, so a task may hold one. */
export class KafkaClient {
  constructor(
    /** `host:port,host:port` */
    readonly servers: string,
    private readonly role: "consumer" | "producer",
  ) {}

  ask<Name extends Request>(request: Name, ...args: Parameters<KafkaConnection[Name]>): Value<Name> {
    const result = this.bridge().call(request, ...args) as Result<Value<Name>>;
    if ("problem" in result) throw new BrokerFailure(this.servers, result.problem);
    return result.value;
  }

  /** Reads from `from` up to `until`, but stops early once it has about `budget` bytes. */
  read(from: Place, until: number, budget: number): { messages: Message[]; next: number } {
    const parts: Message[][] = [];
    let next = from.offset;
    for (let size = 0; next < until && size < budget;) {
      const fetched = this.ask("fetch", { ...from, offset: next }, until);
      size += sizeOf(fetched.messages);
      parts.push(fetched.messages);
      next = fetched.next;
    }
    return { messages: parts.flat(), next };
  }

  private bridge(): Bridge<KafkaConnection> {
    const key = `${this.role} ${this.servers}`;
    let bridge = bridges().get(key);
    if (!bridge) {
      permitNetwork(this.servers);
      bridge = new Bridge<KafkaConnection>("kafka");
      bridge.call("configure", this.servers.split(","), this.role === "producer");
      bridges().set(key, bridge);
    }
    return bridge;
  }
}

const BYTES_PER_MESSAGE = 200;

/** About how much memory the messages take. */
export function sizeOf(messages: readonly Message[]): number {
  const sizes = messages.map(({ key, value }) => BYTES_PER_MESSAGE + (key?.length ?? 0) + (value?.length ?? 0));
  return sizes.reduce((sum, size) => sum + size, 0);
}
