// The receiver of `socketTextStream`, on a worker thread: it keeps a connection, and gathers lines for the next batch.
import { type Socket, connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { LINE_END } from "../../storage/text/decoding";

const RESTART_DELAY_MS = 2000;
/** Past this many characters the server is made to wait for the next batch. */
const MAX_BUFFERED = 2 ** 26;
const QUIET_MS = 50;
const MAX_SETTLING_MS = 1000;

export interface Received {
  readonly lines: string[];
  /** Why there is no connection. */
  readonly problem?: string;
}

export class SocketReceiver {
  private socket: Socket | undefined;
  private arrivals: { time: number; lines: string[] }[] = [];
  private buffered = 0;
  private problem: string | undefined;
  private lastActivity = Date.now();

  open(host: string, port: number): void {
    const socket = (this.socket = connect({ host, port, autoSelectFamily: true }).setEncoding("utf8"));
    let unfinished = "";
    let afterReturn = false;
    let problem = "the server closed the connection";
    socket.on("connect", () => this.setProblem(undefined));
    socket.on("data", (text: string) => {
      const lines = (afterReturn && text.startsWith("\n") ? text.slice(1) : text).split(LINE_END);
      afterReturn = text.endsWith("\r");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() as string;
      this.receive(lines, text.length);
      if (unfinished.length <= MAX_BUFFERED) return;
      unfinished = "";
      socket.destroy(new Error(`a line has more than ${MAX_BUFFERED} characters`));
    });
    socket.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      problem = code === "ECONNREFUSED" ? "Connection refused" : message;
    });
    socket.on("close", () => {
      if (unfinished !== "") this.receive([unfinished], 0);
      this.setProblem(problem);
      setTimeout(() => this.open(host, port), RESTART_DELAY_MS);
    });
  }

  /** The lines that came before `time`. */
  take(time: number): Received {
    const lines = this.arrivals.filter((arrival) => arrival.time < time).flatMap((arrival) => arrival.lines);
    this.arrivals = this.arrivals.filter((arrival) => arrival.time >= time);
    this.buffered = 0;
    this.socket?.resume();
    return { lines, problem: this.problem };
  }

  /** For a held clock, which leaves the server no time to speak: all the lines, once it has fallen quiet. */
  async takeWhenQuiet(): Promise<Received> {
    const deadline = Date.now() + MAX_SETTLING_MS;
    const isBusy = (): boolean => this.socket?.connecting || Date.now() < this.lastActivity + QUIET_MS;
    while (isBusy() && Date.now() < deadline) await sleep(5);
    return this.take(Infinity);
  }

  private receive(lines: string[], size: number): void {
    this.lastActivity = Date.now();
    this.arrivals.push({ time: this.lastActivity, lines });
    this.buffered += size;
    if (this.buffered > MAX_BUFFERED) this.socket?.pause();
  }

  private setProblem(problem: string | undefined): void {
    this.problem = problem;
    this.lastActivity = Date.now();
  }
}
