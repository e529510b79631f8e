// A Kafka client's settings, checked as Kafka's own client checks them.
import { type Elements, elementsOf } from "../../runtime/collection/iterable";
import { Unsupported } from "../../runtime/exceptions";
import { JavaClass } from "../../runtime/java-class";
import { stringOf } from "../../runtime/reflection";
import type { Tuple2 } from "../../runtime/tuples";
import { ConfigException, KafkaClient, KafkaException } from "../../streaming/sources/kafka/client";
import { JavaMap } from "../java/util/adapters/map";
import { type Format, formatOf } from "./formats";

/** A Scala map, a Java map or `Properties`. */
export type GivenSettings = Elements<Tuple2> | JavaMap;
type Role = "consumer" | "producer";

const ADDRESS = /^\s*(?:\w+:\/\/)?([\w.-]+:\d{1,5})\s*$/;

export class KafkaSettings {
  private readonly values: ReadonlyMap<string, unknown>;

  constructor(given: GivenSettings) {
    const entries = elementsOf(given instanceof JavaMap ? given.contents : given);
    this.values = new Map(entries.map(({ _1: key, _2: value }) => [stringOf(key), value]));
  }

  get(key: string): string | undefined {
    const value = this.values.get(key) ?? undefined;
    if (value instanceof JavaClass) return value.name;
    return value === undefined ? undefined : stringOf(value).trim();
  }

  oneOf<T extends string>(key: string, choices: readonly T[]): T {
    const value = this.get(key) ?? choices[0];
    if (choices.includes(value as T)) return value as T;
    throw new ConfigException(
      `Invalid value ${value} for configuration ${key}: String must be one of: ${choices.join(", ")}`,
    );
  }

  /** `key` is, say, `value.serializer`. */
  format(key: string): Format {
    const className = this.get(key);
    if (className === undefined) {
      throw new ConfigException(`Invalid value null for configuration ${key}: must be non-null.`);
    }
    return formatOf(className);
  }

  client(role: Role, key = "bootstrap.servers"): KafkaClient {
    const protocol = this.get("security.protocol") ?? "PLAINTEXT";
    if (protocol.toUpperCase() !== "PLAINTEXT") throw new Unsupported(`Kafka's security.protocol ${protocol}`);
    if (this.get("isolation.level") === "read_committed") {
      throw new Unsupported("Kafka's isolation.level read_committed");
    }
    const refuse = (problem: string): never => {
      throw new KafkaException(`Failed to construct kafka ${role}`, new ConfigException(problem));
    };
    const addresses = (this.get(key) ?? "").split(",").filter((address) => address.trim() !== "");
    if (addresses.length === 0) refuse(`No resolvable bootstrap urls given in ${key}`);
    const serverAt = (address: string): string =>
      ADDRESS.exec(address)?.[1] ?? refuse(`Invalid url in ${key}: ${address}`);
    const servers = addresses.map(serverAt);
    return new KafkaClient(servers.join(","), role);
  }
}
