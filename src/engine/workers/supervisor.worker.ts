// The parent of the task threads. The driver sleeps while they work and so hears no events; this thread hears of a
// worker's death, and wakes the driver to see it.
import { Worker, parentPort } from "node:worker_threads";
import { ring } from "./channel";
import { Fate, type ToSupervisor } from "./protocol";

const workers: Worker[] = [];

parentPort?.on("message", (message: ToSupervisor) => {
  if (message.kind === "stop") return workers.forEach((worker) => void worker.terminate());
  const { script, setup, limits, fate } = message;
  const options = { workerData: setup, transferList: [setup.port], resourceLimits: limits };
  const worker = new Worker(script, options);
  let end: number = Fate.Stopped;
  worker.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "ERR_WORKER_OUT_OF_MEMORY") end = Fate.OutOfMemory;
  });
  worker.on("exit", () => {
    Atomics.store(fate, 0, end);
    ring(setup.driverBell);
  });
  workers.push(worker);
});
