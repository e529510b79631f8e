// Scala code is synchronous and Node's network is not. So a worker thread does the waiting: the caller posts a call,
// sleeps on shared memory, and takes the answer off the port when it is woken.
import type { MessagePort } from "node:worker_threads";

export interface Wiring {
  readonly port: MessagePort;
  /** One counter, which the worker raises with each answer and, to show that it lives, once a second. */
  readonly pulse: Int32Array;
}

export interface Call {
  readonly id: number;
  readonly method: string;
  readonly args: readonly unknown[];
}

/** An expected failure is part of a method's result. A `fault` is a bug. */
export interface Answer {
  readonly id: number;
  readonly result?: unknown;
  readonly fault?: string;
}
