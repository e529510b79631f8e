import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { onTestFinished } from "vitest";

export interface DoubleOptions {
  /** The proxy misbehaves in this way on requests whose URL matches `on`. */
  readonly fault?: { kind: string; on: string; times?: number };
  readonly token?: string;
  readonly dataNodeHost?: string;
}

/** Starts `webhdfs-double.mjs` for one test. */
export async function startWebHdfs(options: DoubleOptions = {}): Promise<{ origin: string; stop(): Promise<unknown> }> {
  const worker = new Worker(join(import.meta.dirname, "webhdfs-double.mjs"), { workerData: options });
  onTestFinished(async () => void (await worker.terminate()));
  const [port] = await once(worker, "message");
  return { origin: `http://127.0.0.1:${port}`, stop: () => worker.terminate() };
}
