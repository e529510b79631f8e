import type { MessagePort, ResourceLimits } from "node:worker_threads";
import type { Environment } from "../../runtime/environment";
import type { Portable } from "../serialization/portable";
import type { TaskIdentity } from "../task-context";
import type { Bell } from "./channel";
import type { Shipment } from "./twins";

/** What the supervisor writes into a worker's `fate`. */
export const Fate = { Alive: 0, Stopped: 1, OutOfMemory: 2 } as const;

export interface WorkerSetup extends Pick<Environment, "cwd" | "variables" | "conf"> {
  readonly port: MessagePort;
  readonly bell: Bell;
  readonly driverBell: Bell;
}

export type ToSupervisor =
  | { readonly kind: "stop" }
  | {
      readonly kind: "start";
      readonly script: string;
      readonly setup: WorkerSetup;
      readonly limits: ResourceLimits;
      readonly fate: Int32Array;
    };

export type ToWorker =
  | { readonly kind: "stage"; readonly work: Shipment; readonly hadoopSettings: ReadonlyMap<string, string> }
  | { readonly kind: "task"; readonly identity: TaskIdentity; readonly partition: Shipment }
  /** Undefined if the answer cannot be sent. */
  | { readonly kind: "answer"; readonly value: Shipment | undefined };

export type Question =
  | { readonly kind: "shuffleBlocks"; readonly shuffleId: number; readonly from: number; readonly until: number }
  | { readonly kind: "cachedPartition"; readonly rddId: number; readonly index: number }
  | { readonly kind: "newScratchFile" };

export interface Printed {
  readonly stream: "out" | "err";
  text: string;
}

export type Report =
  | { readonly kind: "done"; readonly outcome: Portable; readonly printed: readonly Printed[] }
  /** The task failed, or did something that only counts on the driver's thread. */
  | { readonly kind: "declined"; readonly reason: string };

export type ToDriver = Question | Report;
