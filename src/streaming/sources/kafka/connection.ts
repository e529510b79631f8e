// kafkajs, on a worker thread. Its public consumer insists on joining a group, whereas a direct stream reads ranges of
// offsets, so this uses the cluster object beneath it, which is why the package's version is pinned. After any failure
// the connection is dropped, and the next call makes a new one.
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Broker,
  type Cluster,
  Kafka,
  type KafkaMessage,
  Partitioners,
  type TopicOffsets,
  logLevel,
} from "kafkajs";
import type { Extent, Fetched, Message, Outgoing, Place, Result } from "./protocol";

const TIMEOUT_MS = 5000;
const FETCH_BYTES = 4 * 1024 * 1024;
const READ_UNCOMMITTED = 0;
/** A new topic, or the first group of a broker, takes a moment to be ready. */
const NOT_READY =
  /UNKNOWN_TOPIC|LEADER_NOT_AVAILABLE|NOT_LEADER|COORDINATOR|LOAD_IN_PROGRESS|KafkaJSGroupCoordinatorNotFound/;
const READY_ATTEMPTS = 25;

interface Failure extends Error {
  readonly type?: string;
  readonly code?: string | number;
  readonly cause?: Failure;
}

function rootOf(failure: Failure): Failure {
  return failure.cause ? rootOf(failure.cause) : failure;
}

function describe({ code, name, message }: Failure): string {
  if (code === "ECONNREFUSED") return "Connection refused";
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return `Unknown host (${message})`;
  return name === "KafkaJSRequestTimeoutError" ? "Timed out" : message;
}

type Stored = KafkaMessage & { isControlRecord?: boolean; batchContext?: { partitionLeaderEpoch: number } };

function messageOf({ offset, timestamp, key, value, batchContext }: Stored): Message {
  // Copies, because a view would take the whole response with it to the other thread.
  const own = (bytes: Buffer | null): Uint8Array | null => bytes && Uint8Array.from(bytes);
  const leaderEpoch = batchContext?.partitionLeaderEpoch ?? null;
  return { offset: Number(offset), leaderEpoch, timestamp: Number(timestamp), key: own(key), value: own(value) };
}

function byTopic<P extends { topic: string }, T>(
  places: readonly P[],
  describeOne: (place: P) => T,
): { topic: string; partitions: T[] }[] {
  const topics = [...new Set(places.map(({ topic }) => topic))];
  return topics.map((topic) => ({
    topic,
    partitions: places.filter((place) => place.topic === topic).map(describeOne),
  }));
}

/** One end of each partition of a topic. */
async function edgesOf(cluster: Cluster, topic: string, end: "earliest" | "latest"): Promise<Map<number, number>> {
  const partitions = cluster.findTopicPartitionMetadata(topic).map(({ partitionId }) => ({ partition: partitionId }));
  const answer = await cluster.fetchTopicsOffset([{ topic, partitions, fromBeginning: end === "earliest" }]);
  // The package's types declare one topic's offsets, and it gives a list of them.
  const [found] = answer as unknown as TopicOffsets[];
  return new Map(found.partitions.map(({ partition, offset }) => [partition, Number(offset)]));
}

export class KafkaConnection {
  private brokers: string[] = [];
  private cluster: Cluster | undefined;
  private createsTopics = false;

  configure(brokers: string[], createsTopics: boolean): void {
    this.brokers = brokers;
    this.createsTopics = createsTopics;
  }

  topics(): Promise<Result<string[]>> {
    return this.using(async (cluster) => {
      const { topicMetadata } = await cluster.metadata();
      return topicMetadata.map(({ topic }) => topic).sort();
    });
  }

  /** The topics must exist. */
  extents(topics: string[]): Promise<Result<Extent[]>> {
    return this.using(async (cluster) => {
      await cluster.addMultipleTargetTopics(topics);
      await cluster.refreshMetadata();
      const extents: Extent[] = [];
      for (const topic of topics) {
        const first = await edgesOf(cluster, topic, "earliest");
        const last = await edgesOf(cluster, topic, "latest");
        for (const [partition, latest] of last) {
          extents.push({ topic, partition, earliest: first.get(partition) ?? 0, latest });
        }
      }
      return extents.sort((a, b) => topics.indexOf(a.topic) - topics.indexOf(b.topic) || a.partition - b.partition);
    });
  }

  /** Some of the messages from `offset` up to `until`. A broker sends whole batches, so both ends are trimmed. */
  fetch({ topic, partition, offset }: Place, until: number): Promise<Result<Fetched>> {
    return this.using(async (cluster) => {
      const partitions = [{ partition, fetchOffset: String(offset), maxBytes: FETCH_BYTES }];
      const leader = await this.leaderOf(cluster, topic, partition);
      const request = { isolationLevel: READ_UNCOMMITTED, maxWaitTime: 0, topics: [{ topic, partitions }] };
      const { responses } = await leader.fetch(request);
      const all = responses[0].partitions[0].messages as Stored[];
      const later = all.filter((message) => Number(message.offset) >= offset);
      const messages = later
        .filter((message) => !message.isControlRecord && Number(message.offset) < until)
        .map(messageOf);
      if (all.length === 0) throw new Error(`${topic}-${partition} gave nothing at offset ${offset}`);
      return { messages, next: Math.min(until, Number(later.at(-1)?.offset ?? offset) + 1) };
    });
  }

  /** Leaves out the partitions for which the group has committed nothing. */
  committed(groupId: string, extents: Extent[]): Promise<Result<Place[]>> {
    return this.using(async (cluster) => {
      const coordinator = await cluster.findGroupCoordinator({ groupId });
      const topics = byTopic(extents, ({ partition }) => ({ partition, offset: "" }));
      const { responses } = await coordinator.offsetFetch({ groupId, topics });
      const places = responses.flatMap(({ topic, partitions }) =>
        partitions.map(({ partition, offset }) => ({ topic, partition, offset: Number(offset) })),
      );
      return places.filter(({ offset }) => offset >= 0);
    });
  }

  commit(groupId: string, places: Place[]): Promise<Result<void>> {
    return this.using(async (cluster) => {
      const coordinator = await cluster.findGroupCoordinator({ groupId });
      const topics = byTopic(places, ({ partition, offset }) => ({ partition, offset: String(offset) }));
      await coordinator.offsetCommit({ groupId, groupGenerationId: -1, memberId: "", topics });
    });
  }

  /** A key chooses the partition as in Java's producer. Records without one all go to the first, and so keep their order. */
  produce({ topic, partition: chosen, timestamp, key, value }: Outgoing): Promise<Result<Place>> {
    return this.using(async (cluster) => {
      await cluster.addTargetTopic(topic);
      const partitionMetadata = cluster.findTopicPartitionMetadata(topic);
      const message = {
        key: key && Buffer.from(key),
        value: value && Buffer.from(value),
        timestamp: String(timestamp),
      };
      const partition = chosen ?? (key ? Partitioners.DefaultPartitioner()({ topic, partitionMetadata, message }) : 0);
      const leader = await this.leaderOf(cluster, topic, partition);
      const topicData = [{ topic, partitions: [{ partition, messages: [message] }] }];
      const { topics } = await leader.produce({ topicData, timeout: TIMEOUT_MS });
      return { topic, partition, offset: Number(topics[0].partitions[0].baseOffset) };
    });
  }

  private async leaderOf(cluster: Cluster, topic: string, partition: number): Promise<Broker> {
    await cluster.addTargetTopic(topic);
    const [nodeId] = Object.keys(cluster.findLeaderForPartitions(topic, [partition]));
    if (nodeId === undefined) throw new Error(`the topic ${topic} has no partition ${partition}`);
    return cluster.findBroker({ nodeId });
  }

  private connect(): Cluster {
    const limits = { connectionTimeout: TIMEOUT_MS, requestTimeout: TIMEOUT_MS, retry: { retries: 0 } };
    const kafka = new Kafka({ brokers: this.brokers, clientId: "sparklab", logLevel: logLevel.NOTHING, ...limits });
    const factory = Object.getOwnPropertySymbols(kafka).find(
      (key) => key.description === "private:Kafka:createCluster",
    );
    const create = (kafka as unknown as Record<symbol, (options: object) => Cluster>)[factory as symbol];
    return create({
      allowAutoTopicCreation: this.createsTopics,
      isolationLevel: READ_UNCOMMITTED,
      metadataMaxAge: 60_000,
    });
  }

  private async using<T>(work: (cluster: Cluster) => Promise<T>): Promise<Result<T>> {
    for (let attempt = 1; ; attempt++) {
      const isFresh = !this.cluster;
      const cluster = (this.cluster ??= this.connect());
      try {
        if (isFresh) await cluster.connect().then(() => cluster.refreshMetadata());
        return { value: await work(cluster) };
      } catch (thrown) {
        const failure = rootOf(thrown as Failure);
        this.cluster = undefined;
        cluster.disconnect().catch(() => {});
        if (attempt === READY_ATTEMPTS || !NOT_READY.test(failure.type ?? failure.name)) {
          return { problem: describe(failure) };
        }
        await sleep(200);
      }
    }
  }
}
