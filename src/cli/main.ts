import { StringDecoder } from "node:string_decoder";
import { createShell } from "../shell/local-shell";
import { keysOf, runPiped } from "../terminal/piped";
import { err, out, readInput } from "./standard-streams";

function* inputText(): Generator<string> {
  const decoder = new StringDecoder();
  for (let bytes = readInput(); bytes; bytes = readInput()) yield decoder.write(Buffer.from(bytes));
}

export async function main(_args: readonly string[]): Promise<void> {
  const shell = createShell({ out, err, cwd: process.cwd(), variables: process.env, conf: new Map() });
  const status = await runPiped(shell, keysOf(inputText()), out);
  await shell.close();
  process.exit(status);
}
