// Which files `sparklab test` replays.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../storage/text/decoding";
import { formatOf } from "../transcript/document";
import { isFolder, readBytes } from "./files";

const HAS_SCALA = /^[ \t>]*(?:scala>|(?:```+|~~~+)\s*(?:language-)?scala\b)/m;

/** Every file under a folder, in order, apart from hidden ones and installed packages. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)]));
}

function isDocument(path: string): boolean {
  if (formatOf(path) === "transcript") return true;
  return /\.(?:md|markdown)$/i.test(path) && HAS_SCALA.test(decodeText(readBytes(path)));
}

export function defaultPaths(): string[] {
  return [isFolder("transcripts") ? "transcripts" : "."];
}

export function documentsIn(paths: readonly string[]): string[] {
  return [...new Set(paths.flatMap((path) => (isFolder(path) ? filesUnder(path).filter(isDocument) : [path])))];
}
