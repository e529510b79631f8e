// What crosses between a stream and the thread that talks to Kafka. Offsets are safe integers.

export interface Place {
  readonly topic: string;
  readonly partition: number;
  readonly offset: number;
}

/** A partition holds the offsets from `earliest` up to, and not including, `latest`. */
export interface Extent {
  readonly topic: string;
  readonly partition: number;
  readonly earliest: number;
  readonly latest: number;
}

export interface Message {
  readonly offset: number;
  readonly leaderEpoch: number | null;
  readonly timestamp: number;
  readonly key: Uint8Array | null;
  readonly value: Uint8Array | null;
}

export interface Fetched {
  readonly messages: Message[];
  /** Where the next fetch begins. Transactions and compaction leave gaps, so it may be well past the last message. */
  readonly next: number;
}

export interface Outgoing {
  readonly topic: string;
  readonly partition?: number;
  readonly timestamp: number;
  readonly key: Uint8Array | null;
  readonly value: Uint8Array | null;
}

export type Result<T> = { readonly value: T } | { readonly problem: string };
