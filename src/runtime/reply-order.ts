import { perShell } from "./environment";

/** What Spark promises of the order of some records. */
export interface PromisedOrder {
  /** Whether the records come as they were read, or sorted. */
  readonly records: boolean;
  /** The same for the values inside a group. */
  readonly groups: boolean;
}

export function weakestOrder(orders: readonly PromisedOrder[]): PromisedOrder {
  return { records: orders.every((order) => order.records), groups: orders.every((order) => order.groups) };
}

const noted = perShell((): { order?: PromisedOrder } => ({}));

/** An action tells the shell what holds for the records that it gave. */
export function noteReplyOrder(order: PromisedOrder): void {
  noted().order = weakestOrder([order, noted().order ?? order]);
}

/** What holds for all the actions since the last call; undefined if none ran. */
export function takeReplyOrder(): PromisedOrder | undefined {
  const { order } = noted();
  noted().order = undefined;
  return order;
}
