import { join } from "node:path";
import { MessageChannel, type MessagePort, Worker, receiveMessageOnPort } from "node:worker_threads";
import type { Answer, Call, Wiring } from "./protocol";

/** A worker that is silent through this many waits is dead. One long wait could have been Ctrl-Z. */
const SILENT_WAITS = 15;
const WAIT_MS = 2000;

type Method = (...args: never[]) => unknown;

/** The caller's end of a bridge to `NAME.worker.ts`, which serves a `Service`. */
export class Bridge<Service extends Record<keyof Service, Method>> {
  private readonly pulse = new Int32Array(new SharedArrayBuffer(4));
  private readonly port: MessagePort;
  private readonly worker: Worker;
  private calls = 0;

  constructor(private readonly name: string) {
    const { port1, port2 } = new MessageChannel();
    const workerData: Wiring = { port: port2, pulse: this.pulse };
    const options = { workerData, transferList: [port2], execArgv: ["--no-warnings"] };
    this.port = port1;
    this.worker = new Worker(join(__dirname, `${name}.worker.js`), options);
    // A death shows as silence in `call`.
    this.worker.on("error", () => {}).unref();
  }

  call<Name extends keyof Service & string>(
    method: Name,
    ...args: Parameters<Service[Name]>
  ): Awaited<ReturnType<Service[Name]>> {
    const id = ++this.calls;
    this.port.postMessage({ id, method, args } satisfies Call);
    for (let silences = 0; silences < SILENT_WAITS;) {
      const seen = Atomics.load(this.pulse, 0);
      const answer = receiveMessageOnPort(this.port)?.message as Answer | undefined;
      // An answer with another id is to a call that Ctrl-C cut short.
      if (answer?.id === id) {
        if (answer.fault !== undefined) throw new Error(`the ${this.name} thread failed: ${answer.fault}`);
        return answer.result as Awaited<ReturnType<Service[Name]>>;
      }
      if (!answer) silences = Atomics.wait(this.pulse, 0, seen, WAIT_MS) === "timed-out" ? silences + 1 : 0;
    }
    throw new Error(`the ${this.name} thread does not answer`);
  }

  close(): void {
    this.port.close();
    void this.worker.terminate();
  }
}
