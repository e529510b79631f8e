import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";

/** A counter in shared memory that a thread sleeps on, and that others raise to wake it. */
export type Bell = Int32Array;

export function newBell(): Bell {
  return new Int32Array(new SharedArrayBuffer(4));
}

export function ring(bell: Bell): void {
  Atomics.add(bell, 0, 1);
  Atomics.notify(bell, 0);
}

/** Sleeps until `poll` gives something, or until a wait of `milliseconds` has passed with no ring. */
export function awaitOn<T>(bell: Bell, poll: () => T | undefined, milliseconds = Infinity): T | undefined {
  for (;;) {
    const rings = Atomics.load(bell, 0);
    const found = poll();
    if (found !== undefined || Atomics.wait(bell, 0, rings, milliseconds) === "timed-out") return found;
  }
}

/** One end of a synchronous conversation between two threads. */
export class Channel<Sent, Received> {
  constructor(
    private readonly port: MessagePort,
    private readonly otherBell: Bell,
  ) {}

  send(message: Sent): void {
    this.port.postMessage(message);
    ring(this.otherBell);
  }

  poll(): Received | undefined {
    return receiveMessageOnPort(this.port)?.message as Received | undefined;
  }
}
