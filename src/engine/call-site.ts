import { environment, perShell } from "../runtime/environment";

interface Running {
  operation?: string;
  /** Outranks the operation. */
  site?: string;
}

const running = perShell((): Running => ({}), { interrupted: (state) => (state.operation = state.site = undefined) });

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

/** Says that what `body` makes was made at `site`. Without one, it is named after its own operations again. */
export function withCallSite<T>(site: string | undefined, body: () => T): T {
  const state = running();
  const outer = state.site;
  state.site = site;
  try {
    return body();
  } finally {
    state.site = outer;
  }
}

/** `map at <console>:23` */
export function callSite(): string {
  const { operation = "RDD", site } = running();
  return site ?? `${operation} at ${environment().callSite}`;
}
