// The shell without a terminal. It echoes each line after its prompt, as spark-shell does, so its output is a transcript.
import { CONTINUATION_PROMPT, PROMPT, type Reply, type Shell, type ShellState } from "../shell/shell";

const END_OF_PASTE = "\x04";

const PROMPTS: Record<ShellState, string> = { ready: PROMPT, continuing: CONTINUATION_PROMPT, pasting: "" };

/** Cuts text into lines, without their ends, and Ctrl-Ds. A line ends with LF, CR or both. */
export function* keysOf(chunks: Iterable<string>): Generator<string> {
  let pending = "";
  let afterReturn = false;
  for (const chunk of chunks) {
    const text = afterReturn ? chunk.replace(/^\n/, "") : chunk;
    if (chunk !== "") afterReturn = chunk.endsWith("\r");
    // eslint-disable-next-line no-control-regex
    const pieces = text.split(/(\r\n?|\n|\x04)/);
    pending += pieces[0];
    for (let at = 1; at < pieces.length; at += 2) {
      const endsLine = pieces[at] !== END_OF_PASTE;
      if (endsLine || pending !== "") yield pending;
      if (!endsLine) yield END_OF_PASTE;
      pending = pieces[at + 1];
    }
  }
  if (pending !== "") yield pending;
}

/** The keys of a script, in which a line of only `^D` ends a `:paste`. */
export function keysOfScript(script: string): Iterator<string> {
  return keysOf([`${script.trimEnd()}\n`.replace(/^\^D\n/gm, END_OF_PASTE)]);
}

/**
 * Types `keys` into `shell` until they end or it quits, and gives the exit status. `echo` is where the typed lines go:
 * nowhere, on a terminal that has shown them already.
 */
export async function runPiped(
  shell: Shell,
  keys: Iterator<string>,
  out: (text: string) => void,
  echo = out,
): Promise<number> {
  for (;;) {
    out(PROMPTS[shell.state]);
    const next = keys.next();
    let reply: Reply | undefined;
    if (!next.done && next.value !== END_OF_PASTE) {
      echo(`${next.value}\n`);
      reply = await shell.type(next.value);
    } else if (shell.state === "pasting") {
      reply = await shell.endPaste();
    } else {
      out(":quit\n");
      return 0;
    }
    if (reply?.outcome === "quit") return reply.exitStatus ?? 0;
    if (reply) {
      shell.idle();
      out("\n");
    }
  }
}
