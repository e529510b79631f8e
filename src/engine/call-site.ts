import { environment, perShell } from "../runtime/environment";

const running = perShell((): { operation?: string } => ({}), { interrupted: (state) => (state.operation = undefined) });

/** Runs one of Spark's methods. The RDDs and jobs that it makes are named after the outermost such method. */
export function withOperation<T>(name: string, body: () => T): T {
  const state = running();
  if (state.operation !== undefined) return body();
  state.operation = name;
  try {
    return body();
  } finally {
    state.operation = undefined;
  }
}

/** `map at <console>:23` */
export function callSite(): string {
  return `${running().operation ?? "RDD"} at ${environment().callSite}`;
}
