// Each batch takes, from each partition, the offsets from where the last batch ended to the newest. The position moves
// only once all those messages are in hand: a broker that fails gives an empty batch, and nothing is lost or read twice.
import type { RDD } from "../../../engine/rdd";
import { systemClock } from "../../../runtime/clock";
import { throwable } from "../../../runtime/exceptions";
import { InputDStream, type StreamGraph } from "../../dstream";
import { Trouble } from "../trouble";
import { BrokerFailure, type KafkaClient, KafkaException } from "./client";
import { KafkaRDD, type Range, type RecordMaker } from "./kafka-rdd";
import type { Extent, Message, Place } from "./protocol";

const CONSUMER = "org.apache.kafka.clients.consumer";
const NoOffsetForPartitionException = throwable(`${CONSUMER}.NoOffsetForPartitionException`, KafkaException);
export const InvalidGroupIdException = throwable(
  "org.apache.kafka.common.errors.InvalidGroupIdException",
  KafkaException,
);
const OffsetOutOfRangeException = throwable(`${CONSUMER}.OffsetOutOfRangeException`, KafkaException);

/** What a batch holds in memory. The rest of a backlog waits for the next one. */
const BATCH_BYTES = 256 * 1024 * 1024;

const SLOW_FAILURE_MS = 2000;
const REST_MS = 15_000;

export interface Subscription {
  readonly client: KafkaClient;
  /** The topics wanted, given those that exist. */
  topics(existing: readonly string[]): readonly string[];
  wants(topic: string, partition: number): boolean;
  /** Outranks what the group has committed. */
  readonly startingOffsets: readonly Place[];
  readonly group: string | undefined;
  readonly commitsByItself: boolean;
  readonly reset: "earliest" | "latest" | "none";
}

interface Position {
  readonly places: readonly Place[];
}

/** What a batch takes from one partition. */
interface Share {
  readonly range: Range;
  readonly messages: readonly Message[];
}

function emptyShareAt({ topic, partition, offset }: Place): Share {
  return { range: { topic, partition, from: offset, until: offset }, messages: [] };
}

function nameOf({ topic, partition }: Omit<Place, "offset">): string {
  return `${topic}-${partition}`;
}

function byName(places: readonly Place[]): Map<string, Place> {
  return new Map(places.map((place) => [nameOf(place), place]));
}

export class DirectKafkaInputDStream<T> extends InputDStream<T> {
  static override readonly className = "org.apache.spark.streaming.kafka010.DirectKafkaInputDStream";
  private subscription: Subscription | undefined = undefined;
  private trouble = new Trouble("Kafka");
  /** Undefined until the broker has first answered. */
  private places: Map<string, Place> | undefined = undefined;
  private restUntil = 0;
  private readonly committed = new Map<string, number>();
  /** What `commitAsync` was last given for each partition. */
  private readonly toCommit = new Map<string, Place>();

  /** As in Spark, the settings are first read, and found wrong, when the context starts. */
  constructor(
    graph: StreamGraph,
    private readonly subscribe: () => Subscription,
    private readonly makeRecord: () => RecordMaker<T>,
  ) {
    super(graph);
  }

  override start(position: unknown): void {
    const subscription = (this.subscription = this.subscribe());
    this.trouble = new Trouble(`Kafka at ${subscription.client.servers}`);
    if (position) this.places = byName((position as Position).places);
    this.withBroker(() => this.survey(subscription));
  }

  override position(): Position | null {
    return this.places ? { places: [...this.places.values()] } : null;
  }

  /** The commit is made after the batch, as Spark makes it before the next. */
  commitLater(places: readonly Place[]): void {
    for (const place of places) this.toCommit.set(nameOf(place), place);
  }

  override batchCompleted(): void {
    const { client, group, commitsByItself } = this.subscription as Subscription;
    const wanted = commitsByItself && this.places ? this.places : this.toCommit;
    const moved = [...wanted.values()].filter((place) => this.committed.get(nameOf(place)) !== place.offset);
    if (group === undefined || moved.length === 0) return;
    this.withBroker(() => {
      client.ask("commit", group, moved);
      for (const place of moved) this.committed.set(nameOf(place), place.offset);
    });
  }

  protected compute(): RDD<T> {
    const subscription = this.subscription as Subscription;
    let read: Share[] | undefined;
    this.withBroker(() => {
      const extents = this.survey(subscription);
      read = extents.map((extent) => this.readPartition(subscription.client, extent, BATCH_BYTES / extents.length));
    });
    const shares = read ?? [...(this.places?.values() ?? [])].map(emptyShareAt);
    const ranges = shares.map(({ range }) => range);
    for (const { topic, partition, until } of ranges) {
      this.places?.set(nameOf({ topic, partition }), { topic, partition, offset: until });
    }
    return new KafkaRDD(this.graph.sparkContext, ranges, (_, index) => shares[index].messages, this.makeRecord());
  }

  private readPartition(client: KafkaClient, extent: Extent, budget: number): Share {
    const { topic, partition, earliest, latest } = extent;
    const from = this.places?.get(nameOf(extent))?.offset ?? earliest;
    if (from < earliest || from > latest) {
      // Said once. The next batch goes on from the oldest record that is left.
      this.places?.delete(nameOf(extent));
      throw new OffsetOutOfRangeException(
        `The stream stands at offset ${from} of ${nameOf(extent)}, which now holds the offsets ${earliest} until ${latest}`,
      );
    }
    const limit = Math.min(latest, from + this.maxRecordsPerPartition());
    const { messages, next } = client.read({ topic, partition, offset: from }, limit, budget);
    return { range: { topic, partition, from, until: next }, messages };
  }

  private maxRecordsPerPartition(): number {
    const perSecond = Number(this.graph.sparkContext.settings.get("spark.streaming.kafka.maxRatePerPartition"));
    return perSecond > 0 ? Math.max(1, Math.floor((perSecond * this.graph.batchDuration) / 1000)) : Infinity;
  }

  /** The partitions as they are now. One that appears after the first survey is new, and is read from its beginning. */
  private survey(subscription: Subscription): Extent[] {
    const existing = subscription.client.ask("topics");
    const wanted = subscription.topics(existing);
    const present = wanted.filter((topic) => existing.includes(topic));
    const all = present.length > 0 ? subscription.client.ask("extents", present) : [];
    const extents = all.filter(({ topic, partition }) => subscription.wants(topic, partition));
    this.places ??= this.startingPlaces(subscription, extents);
    const missing = wanted.filter((topic) => !existing.includes(topic));
    this.trouble.report(missing.length > 0 ? `there is no topic ${missing.join(" or ")}` : undefined);
    return extents;
  }

  private startingPlaces(
    { client, group, startingOffsets, reset }: Subscription,
    extents: Extent[],
  ): Map<string, Place> {
    const committed = group !== undefined && extents.length > 0 ? client.ask("committed", group, extents) : [];
    const given = new Map([...committed, ...startingOffsets].map((place) => [nameOf(place), place.offset]));
    const unplaced = extents.map(nameOf).filter((name) => !given.has(name));
    if (reset === "none" && unplaced.length > 0) {
      throw new NoOffsetForPartitionException(
        `Undefined offset with no reset policy for partitions: [${unplaced.join(", ")}]`,
      );
    }
    const startOf = (extent: Extent): Place => {
      const { topic, partition, earliest, latest } = extent;
      const offset = given.get(nameOf(extent)) ?? -1;
      const isUsable = reset === "none" || (offset >= earliest && offset <= latest);
      return { topic, partition, offset: isUsable ? offset : extent[reset] };
    };
    return byName(extents.map(startOf));
  }

  /** A broker that keeps the driver waiting is left alone for a while, or the prompt would never come back. */
  private withBroker(action: () => void): void {
    const began = systemClock.now();
    if (began < this.restUntil) return;
    try {
      action();
    } catch (thrown) {
      if (!(thrown instanceof BrokerFailure)) throw thrown;
      this.trouble.report(thrown.problem);
      if (systemClock.now() - began > SLOW_FAILURE_MS) this.restUntil = systemClock.now() + REST_MS;
    }
  }
}
