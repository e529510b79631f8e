import { workerData } from "node:worker_threads";
import type { Answer, Call, Wiring } from "./protocol";

/** The worker's end of a bridge: answers calls to the methods of `service`, which may be asynchronous. */
export function serve(service: object): void {
  const { port, pulse } = workerData as Wiring;
  const methods = service as Record<string, (...args: readonly unknown[]) => unknown>;
  const beat = (): void => {
    Atomics.add(pulse, 0, 1);
    Atomics.notify(pulse, 0);
  };
  const answer = (message: Answer): void => {
    port.postMessage(message);
    beat();
  };
  let latest = 0;
  port.on("message", async ({ id, method, args }: Call) => {
    latest = id;
    try {
      answer({ id, result: await methods[method](...args) });
    } catch (thrown) {
      answer({ id, fault: String(thrown) });
    }
  });
  process.on("uncaughtException", (thrown) => answer({ id: latest, fault: String(thrown) }));
  setInterval(beat, 1000);
}
