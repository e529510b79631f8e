import { cpSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { CommandError, reasonOf } from "../files";
import { type Arguments, UsageError } from "../flags";
import { out } from "../standard-streams";

const LABS = join("transcripts", "labs");
const COURSE = ["lab-data", LABS];

/** This code runs from dist/ once built, and from src/ under `npm run dev`. */
function packageRoot(from: string): string {
  return existsSync(join(from, "package.json")) || dirname(from) === from ? from : packageRoot(dirname(from));
}

export function initCommand({ operands }: Arguments): number {
  if (operands.length !== 1) throw new UsageError("init needs one folder");
  const [folder] = operands;
  const taken = COURSE.map((part) => join(folder, part)).find((path) => existsSync(path));
  if (taken) throw new CommandError(`${taken} already exists, so nothing was copied`);
  try {
    for (const part of COURSE) cpSync(join(packageRoot(__dirname), part), join(folder, part), { recursive: true });
  } catch (error) {
    throw new CommandError(`cannot copy the course to ${folder}: ${reasonOf(error)}`);
  }
  const labs = join(folder, LABS);
  out(`The labs are in ${labs}. From ${folder}, type them at \`sparklab\`, or replay them with \`sparklab test\`.\n`);
  return 0;
}
