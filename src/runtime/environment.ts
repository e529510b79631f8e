// What running Scala code can see of the world outside it. One process may hold several shells, but Scala code is
// synchronous, so only one runs at a time: a shell enters its environment for the length of each input.

export interface Environment {
  /** Standard output: Spark's, and nothing else. */
  out(text: string): void;
  /** Standard error: `System.err`, notes, hints and progress. */
  err(text: string): void;
  /** The next bytes of standard input, or nothing at its end. Absent where the prompt is reading it. */
  readonly readInput?: () => Uint8Array | undefined;
  /** The absolute working folder. Nothing reads the process's own. */
  readonly cwd: string;
  readonly variables: Readonly<Record<string, string | undefined>>;
  /** Spark's configuration as the command line gave it, and sparklab's own under `sparklab.`. */
  readonly conf: ReadonlyMap<string, string>;
  /** Set on a worker thread, whose tasks may be thrown away and run again on the driver. */
  readonly isWorker?: true;
  /** Where the running input stands, as an RDD shows it: `<console>:23`. */
  callSite: string;
}

/** How a piece of per-shell state takes part in the shell's life. */
export interface LifeCycle<T> {
  /** Ctrl-C cut the running input short, and no `finally` block ran. */
  interrupted?(state: T): void;
  /** The prompt is waiting: do what has become due. */
  idle?(state: T): void;
  /** Whether `idle` has anything to do. It is announced only then. */
  isDue?(state: T): boolean;
  closed?(state: T): void;
}

interface Slot {
  readonly state: unknown;
  readonly lifeCycle: LifeCycle<unknown>;
}

const slots = new WeakMap<Environment, Map<object, Slot>>();
let current: Environment | undefined;

export function environment(): Environment {
  if (!current) throw new Error("no shell is running");
  return current;
}

export function withEnvironment<T>(entered: Environment, body: () => T): T {
  const outer = current;
  current = entered;
  try {
    return body();
  } finally {
    current = outer;
  }
}

/** Declares what would be a static variable on the JVM. Each shell creates its own on first use. */
export function perShell<T>(create: () => T, lifeCycle: LifeCycle<T> = {}): () => T {
  return () => {
    let own = slots.get(environment());
    if (!own) slots.set(environment(), (own = new Map()));
    let slot = own.get(create);
    if (!slot) own.set(create, (slot = { state: create(), lifeCycle }));
    return slot.state as T;
  };
}

/** Tells the running shell's state of an event, the newest state first. */
export function announce(event: "interrupted" | "idle" | "closed"): void {
  const own = [...(slots.get(environment())?.values() ?? [])];
  for (const { state, lifeCycle } of own.reverse()) lifeCycle[event]?.(state);
}

export function isAnythingDue(): boolean {
  return [...(slots.get(environment())?.values() ?? [])].some(({ state, lifeCycle }) => lifeCycle.isDue?.(state));
}

const notesGiven = perShell(() => new Set<string>());

/** Says something of sparklab's own on standard error, once for each shell. */
export function note(text: string): void {
  if (notesGiven().has(text)) return;
  notesGiven().add(text);
  environment().err(`note: ${text}\n`);
}
