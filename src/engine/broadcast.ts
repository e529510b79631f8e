import { ScalaObject } from "../runtime/scala-object";
import { registerStatics } from "../runtime/statics";
import { callSite } from "./call-site";
import { SparkException } from "./exceptions";
import type { SparkContext } from "./spark-context";

/** A value that all the tasks of a thread share, where a captured one is copied for each. */
export class Broadcast<T = unknown> extends ScalaObject {
  static override readonly className = "org.apache.spark.broadcast.TorrentBroadcast";
  static readonly shared = true;
  readonly id: number;
  private destroyedAt: string | undefined = undefined;

  constructor(
    context: SparkContext,
    private content: T | undefined,
  ) {
    super();
    this.id = context.newId("broadcast");
  }

  value(): T {
    this.assertValid();
    return this.content as T;
  }

  unpersist(): void {
    this.assertValid();
  }

  destroy(): void {
    this.assertValid();
    this.destroyedAt = callSite();
    this.content = undefined;
  }

  override toString(): string {
    return `Broadcast(${this.id})`;
  }

  private assertValid(): void {
    if (this.destroyedAt === undefined) return;
    throw new SparkException(
      `[INTERNAL_ERROR_BROADCAST] Attempted to use ${this} after it was destroyed (${this.destroyedAt})`,
    );
  }
}

registerStatics("engine", { Broadcast });
