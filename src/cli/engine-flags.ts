// The flags that choose and set up a shell: spark-shell's own, and sparklab's. Most become configuration entries.
import { resolve } from "node:path";
import type { Engine } from "../api/engine";
import { decoderFor } from "../storage/text/decoding";
import { isFolder, readText } from "./files";
import { type Arguments, type Flag, UsageError } from "./flags";
import { err } from "./standard-streams";

interface EngineFlag extends Flag {
  /** The entry that it sets: to its value, or to `constant`. */
  readonly key?: string;
  readonly constant?: string;
  /** Whether only real Spark has a use for it, or only sparklab's own engine can honour it. */
  readonly only?: Engine["name"];
}

const SPARK_FLAGS: readonly EngineFlag[] = [
  {
    name: "--master",
    value: "URL",
    key: "spark.master",
    help: "local[N]; spark://HOST:PORT, yarn and k8s://... use real Spark",
  },
  { name: "--name", value: "NAME", key: "spark.app.name", help: "the application's name" },
  { name: "--conf", alias: "-c", value: "KEY=VALUE", help: "a Spark setting; may be repeated" },
  { name: "--properties-file", value: "FILE", help: "read Spark settings from a file" },
  {
    name: "--driver-memory",
    value: "SIZE",
    key: "spark.driver.memory",
    help: "spill to disk beyond this, as in 512m or 2g",
  },
  ...[
    ...["archives", "deploy-mode", "driver-class-path", "driver-cores", "driver-java-options", "driver-library-path"],
    ...["exclude-packages", "executor-cores", "executor-memory", "files", "jars", "keytab", "num-executors"],
    ...["packages", "principal", "proxy-user", "py-files", "queue", "repositories", "total-executor-cores"],
  ].map((name): EngineFlag => ({ name: `--${name}`, value: "VALUE", only: "spark" })),
  { name: "--verbose", alias: "-v", only: "spark" },
  { name: "--supervise", only: "spark" },
];

export const STORAGE_FLAGS: readonly EngineFlag[] = [
  {
    name: "--hdfs",
    value: "URL|FOLDER",
    key: "sparklab.hdfs",
    help: "a WebHDFS server, or a folder that stands in for one",
  },
  { name: "--encoding", value: "NAME", key: "sparklab.encoding", help: "read text files in this encoding, not UTF-8" },
  {
    name: "--confine",
    value: "FOLDER",
    key: "sparklab.confine",
    only: "sparklab",
    help: "allow no file outside FOLDER, no process and no network",
  },
];

export const ENGINE_FLAGS: readonly EngineFlag[] = [
  ...SPARK_FLAGS,
  { name: "--engine", value: "NAME", help: "sparklab, or spark for the spark-shell in SPARK_HOME or on the PATH" },
  ...STORAGE_FLAGS,
  {
    name: "--shuffle-order",
    value: "SEED",
    key: "sparklab.shuffleOrder",
    only: "sparklab",
    help: "vary every order that Spark does not promise",
  },
];

export const FEEDBACK_FLAGS: readonly EngineFlag[] = [
  {
    name: "--hints",
    key: "sparklab.hints",
    constant: "true",
    help: "explain mistakes on standard error (on at a terminal)",
  },
  { name: "--no-hints", key: "sparklab.hints", constant: "false", help: "do not" },
  {
    name: "--progress",
    key: "sparklab.progress",
    constant: "true",
    help: "show a long job's progress (on at a terminal)",
  },
  { name: "--no-progress", key: "sparklab.progress", constant: "false", help: "do not" },
];

export const MANUAL_CLOCK: EngineFlag = {
  name: "--manual-clock",
  key: "sparklab.clock",
  constant: "manual",
  only: "sparklab",
  help: "run streaming batches only on :tick",
};

export const MAIN_CLASS: EngineFlag = {
  name: "--class",
  value: "NAME",
  key: "sparklab.mainClass",
  help: "the object whose main to call, if there are several",
};

const ALL = [...ENGINE_FLAGS, ...FEEDBACK_FLAGS, MANUAL_CLOCK, MAIN_CLASS];
const CLUSTER = /^(?:spark:\/\/|k8s:\/\/|mesos:\/\/|yarn(?:-client)?$|local-cluster\[)/;
const LOCAL = /^local(?:\[(?:\*|[1-9]\d*)(?:\s*,\s*\d+)?\])?$/;

function entryOf(setting: string): [string, string] {
  const equals = setting.indexOf("=");
  if (equals <= 0) throw new UsageError(`--conf takes KEY=VALUE, not '${setting}'`);
  return [setting.slice(0, equals), setting.slice(equals + 1)];
}

function propertiesIn(path: string): [string, string][] {
  const lines = readText(path).matchAll(/^[ \t]*([^\s#!=:][^\s=:]*)[ \t]*[=:]?(.*)$/gm);
  return [...lines].map(([, key, value]) => [key, value.trim()]);
}

/** As in spark-submit, a flag of its own outranks `--conf`, which outranks the properties file. */
function confOf(args: Arguments): Map<string, string> {
  const file = args.get("--properties-file");
  const conf = new Map(file === undefined ? [] : propertiesIn(file));
  for (const [name, value] of args.flags) if (name === "--conf") conf.set(...entryOf(value));
  for (const [name, value] of args.flags) {
    const flag = ALL.find((each) => each.name === name);
    if (flag?.key) conf.set(flag.key, flag.constant ?? value);
  }
  return conf;
}

function isEncoding(name: string): boolean {
  try {
    decoderFor(name);
    return true;
  } catch {
    return false;
  }
}

const CHECKS: readonly [key: string, isValid: (value: string) => boolean, expectation: string][] = [
  [
    "spark.master",
    (url) => LOCAL.test(url) || CLUSTER.test(url),
    "--master takes local[N], spark://HOST:PORT, yarn or k8s://URL",
  ],
  [
    "spark.driver.memory",
    (size) => /^[1-9]\d*[kmgt]?b?$/i.test(size),
    "--driver-memory takes a size such as 512m or 2g",
  ],
  ["sparklab.shuffleOrder", (seed) => /^-?\d{1,15}$/.test(seed), "--shuffle-order takes a whole number"],
  ["sparklab.encoding", isEncoding, "--encoding takes a name such as windows-1252"],
  ["sparklab.confine", isFolder, "--confine takes a folder that exists"],
];

function nameOfEngine(args: Arguments, master = "local"): Engine["name"] {
  const name = args.get("--engine") ?? (CLUSTER.test(master) ? "spark" : "sparklab");
  if (name !== "spark" && name !== "sparklab") throw new UsageError(`--engine takes sparklab or spark, not '${name}'`);
  if (name === "sparklab" && CLUSTER.test(master)) throw new UsageError(`only --engine spark can run on ${master}`);
  return name;
}

/** `defaults` are entries that no flag has set. */
export function engineOf(args: Arguments, defaults: Readonly<Record<string, string>> = {}): Engine {
  const conf = new Map([...Object.entries(defaults), ...confOf(args)]);
  for (const [key, isValid, expectation] of CHECKS) {
    if (conf.has(key) && !isValid(conf.get(key)!)) throw new UsageError(`${expectation}, not '${conf.get(key)}'`);
  }
  if (conf.has("sparklab.confine")) conf.set("sparklab.confine", resolve(conf.get("sparklab.confine")!));

  const name = nameOfEngine(args, conf.get("spark.master"));
  const sparkFlags: string[] = [];
  for (const [given, value] of args.flags) {
    const flag = ALL.find((each) => each.name === given);
    if (flag?.only === "sparklab" && name === "spark") throw new UsageError(`${given} does not work on real Spark`);
    if (flag?.only !== "spark") continue;
    if (name === "spark") sparkFlags.push(given, ...(flag.value ? [value] : []));
    else if (given === "--packages" && value.includes("kafka")) err("note: the Kafka connector is built in\n");
    else err(`note: ${given} has no effect without --engine spark\n`);
  }
  return { name, conf: [...conf], sparkFlags };
}
