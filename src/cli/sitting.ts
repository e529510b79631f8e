// A person, or a pipe, at the prompt.
import { type Engine, type Surroundings, settingOf } from "../api/engine";
import type { Shell } from "../shell/shell";
import { decoderFor, sniffEncoding, type Decoder } from "../storage/text/decoding";
import { keysOf, runPiped } from "../terminal/piped";
import { STDERR, STDIN, STDOUT, err, inputChunks, isTerminal, out, wantsColour } from "./standard-streams";

export interface Sitting {
  /** What a shell needs in order to print here, and to be interrupted from here. */
  readonly surroundings: Pick<Surroundings, "out" | "err" | "interruptibly">;
  /** Types into the shell until the input ends, and gives the exit status. */
  attend(shell: Shell): Promise<number>;
}

/** Hints and progress are for a person who is watching. */
export function feedbackDefaults(watched: boolean): Record<string, string> {
  const shown = String(watched && isTerminal(STDERR));
  return { "sparklab.hints": shown, "sparklab.progress": shown };
}

function* inputText(encoding = "utf-8"): Generator<string> {
  let decoder: Decoder | undefined;
  for (const bytes of inputChunks()) {
    const isFirst = !decoder;
    decoder ??= decoderFor(sniffEncoding(bytes) ?? encoding);
    const text = decoder.decode(bytes);
    yield isFirst ? text.replace(/^\ufeff/, "") : text;
  }
  if (decoder) yield decoder.finish();
}

function atTerminal(): Sitting {
  const { untilCtrlC } = require("../api/interruption") as typeof import("../api/interruption");
  const { Terminal } = require("../terminal/terminal") as typeof import("../terminal/terminal");
  const terminal = new Terminal({ out, err, colour: wantsColour(STDOUT) });
  return {
    surroundings: { out: terminal.out, err: terminal.err, interruptibly: untilCtrlC },
    attend: (shell) => terminal.attend(shell),
  };
}

export function openSitting(engine: Engine): Sitting {
  const isWatched = isTerminal(STDIN) && isTerminal(STDOUT);
  if (isWatched && process.env.TERM !== "dumb") return atTerminal();
  const keys = keysOf(inputText(settingOf(engine, "sparklab.encoding")));
  return { surroundings: { out, err }, attend: (shell) => runPiped(shell, keys, out, isWatched ? () => {} : out) };
}
