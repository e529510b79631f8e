// Finds a real spark-shell, and works out how to start it.
import { existsSync } from "node:fs";
import { connect } from "node:net";
import { delimiter, join } from "node:path";
import { EngineError } from "../shell/engine-error";
import type { ShellOptions } from "../shell/shell";

export interface LaunchOptions {
  /** Further arguments, passed on as they are. */
  readonly flags: readonly string[];
  /** Whether every run has to give the same replies, at the cost of running one task at a time. */
  readonly repeatable: boolean;
}

type Variables = ShellOptions["variables"];
type Conf = ShellOptions["conf"];

const CONNECT_MILLISECONDS = 10_000;
const CONNECT_PROBLEMS = new Map([
  ["ECONNREFUSED", "connection refused"],
  ["ENOTFOUND", "unknown host"],
]);

const REPEATABLE: readonly [string, string][] = [
  ["spark.default.parallelism", "2"],
  ["spark.ui.enabled", "false"],
  ["spark.sql.catalogImplementation", "in-memory"],
  ["spark.sql.legacy.createHiveTableByDefault", "false"],
  ["spark.executorEnv.TZ", "UTC"],
];

/** Two partitions, and tasks so wide that they run one at a time, in partition order. */
const REPEATABLE_LOCALLY: readonly [string, string][] = [
  ["spark.master", "local[2]"],
  ["spark.task.cpus", "2"],
];

function onPath(name: string, { PATH = "" }: Variables): string | undefined {
  const folders = PATH.split(delimiter).filter((folder) => folder !== "");
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

export function findSparkShell(variables: Variables): string {
  if (process.platform === "win32") {
    throw new EngineError("on Windows spark-shell starts only through a command shell; run sparklab under WSL instead");
  }
  const { SPARK_HOME, JAVA_HOME } = variables;
  const program = SPARK_HOME ? join(SPARK_HOME, "bin", "spark-shell") : onPath("spark-shell", variables);
  if (!program) throw new EngineError("real Spark was not found: set SPARK_HOME, or put spark-shell on the PATH");
  if (!existsSync(program)) throw new EngineError(`SPARK_HOME is ${SPARK_HOME}, which has no bin/spark-shell`);

  // Spark's own settings can name a Java, and then Spark is left to find it.
  const confFolder = variables.SPARK_CONF_DIR ?? join(program, "..", "..", "conf");
  const hasOwnSettings = existsSync(join(confFolder, "spark-env.sh"));
  const hasJava = JAVA_HOME ? existsSync(join(JAVA_HOME, "bin", "java")) : onPath("java", variables) !== undefined;
  if (!hasOwnSettings && !hasJava) {
    const where = JAVA_HOME ? `JAVA_HOME is ${JAVA_HOME}, which has no bin/java` : "there is none on the PATH";
    throw new EngineError(`real Spark needs Java 17, and ${where}`);
  }
  return program;
}

function connectionError(address: string): Promise<string | undefined> {
  const [, host, port] = /^\[?(.*?)\]?(?::(\d{1,5}))?\/?$/.exec(address)!;
  if (!(Number(port) < 2 ** 16)) return Promise.resolve("it has no port, such as :7077");
  return new Promise((resolve) => {
    const socket = connect({ host, port: Number(port), timeout: CONNECT_MILLISECONDS });
    const settle = (problem?: string): void => {
      socket.destroy();
      resolve(problem);
    };
    socket.on("connect", () => settle()).on("timeout", () => settle("no answer"));
    socket.on("error", ({ code = "", message }: NodeJS.ErrnoException) =>
      settle(CONNECT_PROBLEMS.get(code) ?? message),
    );
  });
}

/** Spark itself takes a minute to give up on a standalone master. */
export async function checkMaster(master = ""): Promise<void> {
  if (!master.startsWith("spark://")) return;
  const problems = await Promise.all(master.slice("spark://".length).split(",").map(connectionError));
  if (problems.every(Boolean)) throw new EngineError(`cannot reach the master at ${master}: ${problems[0]}`);
}

function defaultFileSystemOf(conf: Conf): [string, string][] {
  const hdfs = conf.get("sparklab.hdfs");
  if (hdfs === undefined) return [];
  if (!hdfs.includes("://")) {
    throw new EngineError("real Spark cannot take a folder for HDFS; give --hdfs a server's URL");
  }
  return [["spark.hadoop.fs.defaultFS", hdfs.replace(/^http:/, "webhdfs:").replace(/^https:/, "swebhdfs:")]];
}

export function argumentsFor(conf: Conf, { flags, repeatable }: LaunchOptions): string[] {
  const settings = new Map([
    ["spark.ui.showConsoleProgress", conf.get("sparklab.progress") ?? "false"],
    ...(repeatable ? REPEATABLE : []),
    ...(repeatable && !conf.has("spark.master") ? REPEATABLE_LOCALLY : []),
    ...defaultFileSystemOf(conf),
    ...[...conf].filter(([key]) => !key.startsWith("sparklab.")),
  ]);
  // spark-shell names the application with a flag, which only another flag outranks.
  const name = settings.has("spark.app.name") ? ["--name", settings.get("spark.app.name")!] : [];
  return [...[...settings].flatMap(([key, value]) => ["--conf", `${key}=${value}`]), ...name, ...flags];
}
