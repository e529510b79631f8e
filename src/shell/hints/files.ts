import type { Call } from "../../compiler/typer/typed-trees";
import { entriesOf } from "../folders";
import { nearestName } from "../spelling";
import { type Hint, type Situation, callsIn, latestInput } from "./hint";

/** The string literal that a whole URI in an error came from. */
function pathAsTyped({ history, input }: Situation, uri: string): string | undefined {
  const literals = [...history, input].flatMap((text) =>
    [...text.matchAll(/"([^"\n]+)"/g)].map(([, literal]) => literal),
  );
  return literals.findLast((literal) =>
    uri.endsWith(literal.replace(/^(?:\w+:\/*|\.\/|\/)|\/$/g, "").replace(/^/, "/")),
  );
}

export const missingPath: Hint = (situation) => {
  const [, uri] = /(?:Input path|Path) does not exist: (.*?)\.?$/m.exec(situation.reply) ?? [];
  if (!uri) return undefined;
  const typed = pathAsTyped(situation, uri) ?? uri;
  const origin = latestInput(situation, (input) => input.includes(`"${typed}"`));
  const lines =
    origin && !situation.input.includes(origin)
      ? [`nothing is read until an action runs; the path comes from: ${origin}`]
      : [];
  if (!situation.compiler) return lines[0];

  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  const name = typed.slice(folder.length);
  const nearest = nearestName(
    name,
    entriesOf(folder).map((entry) => entry.replace(/\/$/, "")),
  );
  const isOnDisk = !uri.startsWith("file:") && entriesOf(folder.replace(/^\w+:\/\/[^/]*/, ""), true).includes(name);
  const isInHdfs = uri.startsWith("file:") && /^file:/.test(typed) && entriesOf("").includes(name);
  if (isOnDisk) {
    lines.push(
      `it is on the local disk, not in HDFS. Copy it there: :fs -put ${typed.replace(/^\w+:\/\/[^/]*/, "")} ${typed}`,
    );
  } else if (isInHdfs) lines.push(`it is not at that local path, but "${name}" is on the default file system.`);
  else if (nearest) lines.push(`did you mean "${folder}${nearest}"?`);
  return lines.join("\n") || undefined;
};

export const outputExists: Hint = (situation) => {
  const [, uri] = /(?:Output directory|\[PATH_ALREADY_EXISTS\] Path) (.*) already exists/.exec(situation.reply) ?? [];
  const typed = uri && (pathAsTyped(situation, uri) ?? uri);
  if (!typed) return undefined;
  const advice = situation.compiler
    ? `Remove it with :fs -rm -r ${/\s/.test(typed) ? `"${typed}"` : typed}`
    : "Remove it, or pick a new name.";
  return `Spark never overwrites a folder. ${advice}`;
};

export const savedToFileName: Hint = ({ stats, reply }) => {
  const isSave = ({ symbol }: Call): boolean =>
    symbol.name === "saveAsTextFile" ||
    (symbol.owner?.name === "DataFrameWriter" && ["csv", "json", "text", "save"].includes(symbol.name));
  const paths = callsIn(stats)
    .filter(isSave)
    .map(({ args: [path] }) => (path?.kind === "Literal" ? String(path.constant.value) : ""));
  const path = reply === "" ? paths.find((typed) => /\.(?:csv|txt|tsv|json)$/.test(typed)) : undefined;
  return path && `${path} is a folder, with one part file for each partition.\nSee it with :fs -ls ${path}`;
};
