// A real standalone master and one worker, on the loopback address.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unusedPort } from "../cluster/ports";
import { ROOT } from "../product";

export interface Cluster {
  readonly master: string;
  stop(): Promise<void>;
}

/** The variables that make `sparklab` use a release of Spark, which is installed with pip if need be. */
export function sparkVariables(version?: string): Record<string, string> {
  const env = { ...process.env, SPARK_VERSION: version };
  const home = execFileSync(join(ROOT, "tools", "real-spark"), ["--home"], { env, encoding: "utf8" }).trim();
  return {
    SPARK_HOME: home,
    SPARK_SCALA_VERSION: version?.startsWith("4") ? "2.13" : "2.12",
    SPARK_LOCAL_IP: "127.0.0.1",
    SPARK_LOCAL_HOSTNAME: "localhost",
    // These trade peak speed for a quick start.
    JAVA_TOOL_OPTIONS: "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
  };
}

export async function startCluster(variables: Record<string, string>): Promise<Cluster> {
  const folder = mkdtempSync(join(tmpdir(), "sparklab-cluster-"));
  const daemons: ChildProcess[] = [];
  const start = (role: string, args: string[], readiness: string): Promise<void> => {
    const program = join(variables.SPARK_HOME, "bin", "spark-class");
    const env = { ...process.env, ...variables };
    const daemon = spawn(
      program,
      [`org.apache.spark.deploy.${role}`, "--host", "127.0.0.1", "--webui-port", "0", ...args],
      { cwd: folder, env },
    );
    daemons.push(daemon);
    let log = "";
    return new Promise((resolve, reject) => {
      daemon.stderr.on("data", (text) => (log += text).includes(readiness) && resolve());
      daemon.on("close", () => reject(new Error(log)));
    });
  };
  const stop = async (): Promise<void> => {
    await Promise.all(daemons.filter((daemon) => daemon.kill()).map((daemon) => once(daemon, "close")));
    rmSync(folder, { recursive: true, force: true });
  };

  const port = await unusedPort();
  const master = `spark://127.0.0.1:${port}`;
  try {
    await start("master.Master", ["--port", String(port)], "I have been elected leader");
    await start(
      "worker.Worker",
      ["--cores", "2", "--memory", "1g", "--work-dir", folder, master],
      "Successfully registered",
    );
  } catch (error) {
    await stop();
    throw error;
  }
  return { master, stop };
}
