import { environment, perShell } from "./environment";
import { Unsupported } from "./exceptions";

const state = perShell(() => ({ isPinned: false }));

/** Call on changing what is global to a JVM and decides results, such as a seed. Worker threads would not see it. */
export function pinTasksToDriver(): void {
  state().isPinned = true;
}

/** Call before what must happen once and in order, or what only the driver knows. A worker gives its task back. */
export function requireDriver(action: string): void {
  if (environment().isWorker) throw new Unsupported(`${action} on a worker thread`);
}

export function areTasksPinned(): boolean {
  return state().isPinned;
}
