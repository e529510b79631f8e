import type { RDD } from "../../engine/rdd";
import { IllegalArgumentException } from "../../runtime/exceptions";
import { Bridge } from "../../storage/bridge/bridge";
import { permitNetwork } from "../../storage/confinement";
import { batchClock } from "../batch-clock";
import { InputDStream, type StreamGraph } from "../dstream";
import { HeldRDD } from "../held-rdd";
import type { SocketReceiver } from "./socket-receiver";
import { Trouble } from "./trouble";

const MAX_PORT = 0xffff;

export class SocketInputDStream extends InputDStream<string> {
  static override readonly className = "org.apache.spark.streaming.dstream.SocketInputDStream";
  private receiver: Bridge<SocketReceiver> | undefined = undefined;
  private readonly trouble: Trouble;

  constructor(
    graph: StreamGraph,
    private readonly host: string,
    private readonly port: number,
  ) {
    super(graph);
    this.trouble = new Trouble(`socket ${host}:${port}`);
  }

  override start(): void {
    if (this.port < 0 || this.port > MAX_PORT) throw new IllegalArgumentException(`port out of range:${this.port}`);
    permitNetwork(`${this.host}:${this.port}`);
    this.receiver = new Bridge("socket");
    this.receiver.call("open", this.host, this.port);
  }

  override stop(): void {
    this.receiver?.close();
    this.receiver = undefined;
  }

  protected compute(time: number): RDD<string> | undefined {
    if (!this.receiver) return undefined;
    const { lines, problem } = batchClock().isReal
      ? this.receiver.call("take", time)
      : this.receiver.call("takeWhenQuiet");
    this.trouble.report(problem);
    return new HeldRDD(this.graph.sparkContext, lines.length > 0 ? [lines] : []);
  }
}
