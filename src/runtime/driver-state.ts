import { perShell } from "./environment";

const state = perShell(() => ({ isPinned: false }));

/** Call on changing what is global to a JVM and decides results, such as a seed. Worker threads would not see it. */
export function pinTasksToDriver(): void {
  state().isPinned = true;
}

export function areTasksPinned(): boolean {
  return state().isPinned;
}
