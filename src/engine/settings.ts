// The settings that the engine itself reads from a context's configuration.
import { NumberFormatException, Unsupported } from "../runtime/exceptions";
import { SparkException } from "./exceptions";

export type Settings = ReadonlyMap<string, string>;

/** What `local[*]` stands for on every machine, so that every run repeats. */
const ALL_CORES = 2;
const UNITS = "bkmgtp";

export function coresOf(master: string): number {
  if (master === "local") return 1;
  if (/^(?:yarn|spark:|k8s:|mesos:|local-cluster)/.test(master)) {
    throw new Unsupported(`the master ${master}: use local[2]`);
  }
  const threads = /^local\[([0-9]+|\*)(?:\s*,\s*[0-9]+)?\]$/.exec(master)?.[1];
  if (threads === undefined) throw new SparkException(`Could not parse Master URL: '${master}'`);
  if (threads === "*") return ALL_CORES;
  if (Number(threads) === 0) throw new SparkException("Asked to run locally with 0 threads");
  return Number(threads);
}

/** Reads a size such as `512m`. `unit` is the letter that a bare number is taken to have. */
export function parseBytes(text: string, unit: string): number {
  const match = /^([0-9]+)(?:([kmgtp])b?|(b))?$/.exec(text.trim().toLowerCase());
  if (!match) {
    throw new NumberFormatException(
      "Size must be specified as bytes (b), kibibytes (k), mebibytes (m), gibibytes (g), tebibytes (t), or " +
        `pebibytes(p). E.g. 50b, 100k, or 250m.\nFailed to parse byte string: ${text}`,
    );
  }
  return Number(match[1]) * 1024 ** UNITS.indexOf(match[2] ?? match[3] ?? unit);
}

export function memoryOf(settings: Settings): number {
  return parseBytes(settings.get("spark.driver.memory") ?? "2g", "m");
}

export function intSetting(settings: Settings, key: string): number | undefined {
  const text = settings.get(key);
  if (text === undefined) return undefined;
  if (!/^[+-]?\d+$/.test(text.trim())) throw new NumberFormatException(`For input string: "${text}"`);
  return Number(text);
}
