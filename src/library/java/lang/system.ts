import { clock } from "../../../runtime/clock";
import { HashMap } from "../../../runtime/collection/hash-map";
import { mapOf } from "../../../runtime/collection/immutable-map";
import type { ScalaMap } from "../../../runtime/collection/map";
import { requireDriver } from "../../../runtime/driver-state";
import { environment, perShell } from "../../../runtime/environment";
import { ArrayIndexOutOfBoundsException, ExitRequest } from "../../../runtime/exceptions";
import { type Long, doubleToLong } from "../../../runtime/long";
import { identityHashCode } from "../../../runtime/scala-object";
import { Tuple2 } from "../../../runtime/tuples";
import type { InputStream } from "../io/input-streams";
import type { PrintStream } from "../io/writers";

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
