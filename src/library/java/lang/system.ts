import { clock } from "../../../runtime/clock";
import { HashMap } from "../../../runtime/collection/hash-map";
import { mapOf } from "../../../runtime/collection/immutable-map";
import type { ScalaMap } from "../../../runtime/collection/map";
import { requireDriver } from "../../../runtime/driver-state";
import { environment, perShell } from "../../../runtime/environment";
import {
  ArrayIndexOutOfBoundsException,
  ExitRequest,
  IllegalArgumentException,
  Unsupported,
  asThrowable,
  throwable,
} from "../../../runtime/exceptions";
import { type Long, doubleToLong } from "../../../runtime/long";
import { ScalaObject, identityHashCode } from "../../../runtime/scala-object";
import { Tuple2 } from "../../../runtime/tuples";
import type { InputStream } from "../io/streams";
import type { PrintStream } from "../io/writers";

const IllegalThreadStateException = throwable("java.lang.IllegalThreadStateException", IllegalArgumentException);

function standardStreams(): typeof import("../io/standard-streams") {
  return require("../io/standard-streams") as typeof import("../io/standard-streams");
}

export const systemProperties = perShell(() => {
  requireDriver("system properties");
  const { SEPARATOR, temporaryFolder } =
    require("../../../storage/local/files") as typeof import("../../../storage/local/files");
  const { loginName } = require("../../../storage/user") as typeof import("../../../storage/user");
  const { cwd, variables, conf } = environment();
  const properties = new HashMap<string, string>();
  const initial = [
    ...[...conf].filter(([key]) => key.startsWith("spark.")),
    ["user.dir", cwd],
    ["user.home", variables.HOME ?? variables.USERPROFILE ?? "?"],
    ["user.name", loginName()],
    ["user.language", "en"],
    ["java.io.tmpdir", temporaryFolder()],
    ["java.version", "17"],
    ["java.specification.version", "17"],
    ["os.name", { win32: "Windows 10", darwin: "Mac OS X" }[process.platform as string] ?? "Linux"],
    ["file.encoding", "UTF-8"],
    ["file.separator", SEPARATOR],
    ["path.separator", SEPARATOR === "/" ? ":" : ";"],
    ["line.separator", "\n"],
  ];
  return properties.addAll(initial.map(([key, value]) => new Tuple2(key, value)));
});

export function environmentVariables(): ScalaMap<string, unknown> {
  return mapOf(Object.entries(environment().variables).map(([name, value]) => new Tuple2(name, value)));
}

export const System$ = {
  get in(): InputStream {
    return standardStreams().standardInput();
  },
  get out(): PrintStream {
    return standardStreams().STANDARD_OUT;
  },
  get err(): PrintStream {
    return standardStreams().STANDARD_ERROR;
  },
  currentTimeMillis: (): Long => clock().now(),
  // The clock may have skipped ahead of real time, and a stopwatch has to show the time that was skipped.
  nanoTime: (): Long => doubleToLong((performance.now() + Math.max(clock().now() - Date.now(), 0)) * 1e6),
  lineSeparator: (): string => "\n",
  getProperty: (key: string, fallback: string | null = null): string | null =>
    systemProperties().contains(key) ? systemProperties().apply(key) : fallback,
  setProperty(key: string, value: string): string | null {
    const previous = System$.getProperty(key);
    systemProperties().update(key, value);
    return previous;
  },
  clearProperty(key: string): string | null {
    const previous = System$.getProperty(key);
    systemProperties().subtract(key);
    return previous;
  },
  getenv(name: string): string | null {
    const { variables } = environment();
    return (Object.hasOwn(variables, name) ? variables[name] : null) ?? null;
  },
  getVariables(): unknown {
    const { JavaMap } = require("../util/adapters/map") as typeof import("../util/adapters/map");
    return new JavaMap(environmentVariables());
  },
  identityHashCode: (value: unknown): number => (value === null ? 0 : identityHashCode(Object(value) as object)),
  arraycopy(source: unknown[], from: number, target: unknown[], to: number, length: number): void {
    if (Math.min(from, to, length) < 0 || from + length > source.length || to + length > target.length) {
      throw new ArrayIndexOutOfBoundsException("arraycopy: index out of bounds");
    }
    source.slice(from, from + length).forEach((element, index) => (target[to + index] = element));
  },
  gc(): void {},
  exit(status: number): never {
    throw new ExitRequest(status);
  },
};

interface Runnable {
  run(): void;
}

/** `start` runs a thread to its end, which is one of the orders that the JVM allows as long as the thread never waits. */
export class Thread extends ScalaObject {
  static override readonly className = "java.lang.Thread";
  static readonly serializable = false;
  private readonly task: Runnable | undefined;
  private threadName: string;
  private started = false;

  constructor(taskOrName?: Runnable | string, name?: string) {
    super();
    this.task = typeof taskOrName === "string" ? undefined : taskOrName;
    this.threadName = typeof taskOrName === "string" ? taskOrName : (name ?? `Thread-${threads().unnamed++}`);
  }

  run(): void {
    this.task?.run();
  }

  start(): void {
    if (this.started) throw new IllegalThreadStateException();
    this.started = true;
    const { running } = threads();
    running.push(this);
    try {
      this.run();
    } catch (thrown) {
      const exception = asThrowable(thrown);
      if (!exception) throw thrown;
      environment().err(`Exception in thread "${this.threadName}" ${exception.toString()}\n`);
    } finally {
      running.pop();
    }
  }

  join(): void {}

  setDaemon(): void {}

  isAlive(): boolean {
    return threads().running.includes(this);
  }

  getName(): string {
    return this.threadName;
  }

  setName(name: string): void {
    this.threadName = name;
  }

  override toString(): string {
    return `Thread[${this.threadName},5,${this.started && !this.isAlive() ? "" : "main"}]`;
  }
}

const threads = perShell(
  (): { running: Thread[]; unnamed: number } => ({ running: [new Thread("main")], unnamed: 0 }),
  {
    interrupted: ({ running }) => running.splice(1),
  },
);

/** Every wait of Scala code. Only the main thread can wait, since nothing else would run meanwhile. */
export function waitFor(milliseconds: number, done?: () => boolean): void {
  if (done?.()) return;
  if (threads().running.length > 1) throw new Unsupported("a thread that sleeps or waits");
  clock().wait(milliseconds, done);
}

export const Thread$ = {
  sleep(millis: Long): void {
    if (millis < 0) throw new IllegalArgumentException("timeout value is negative");
    waitFor(Number(millis));
  },
  currentThread: (): Thread => threads().running.at(-1) as Thread,
};
