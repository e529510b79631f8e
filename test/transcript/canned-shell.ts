import { applyEdits } from "../../src/transcript/document";
import type { Reply, Shell } from "../../src/shell/shell";
import {
  type ExchangeResult,
  type ReplayOptions,
  exchangesToReplay,
  replayExchanges,
} from "../../src/transcript/replay";

export type Answers = Record<string, string | Reply>;

/** Replays against a shell that looks its replies up, so that a test can choose any reply at all. */
export async function replayWith(
  answers: Answers,
  text: string,
  chosen: Partial<ReplayOptions> = {},
): Promise<{ results: ExchangeResult[]; statuses: string[]; updated: string }> {
  const answer = (input: string): Reply => {
    const reply = answers[input] ?? { text: "", outcome: "syntax-error" };
    return typeof reply === "string" ? { text: reply, outcome: "ok" } : reply;
  };
  const shell = { state: "ready", type: async (line) => answer(line), paste: async (code) => answer(code) } as Shell;
  const subject = {
    shell,
    cwd: "/home/lab",
    reportsOrder: true,
    fs: (args: readonly string[]) => answer(args.join("|")),
  };
  const options = { format: "transcript" as const, loose: false, update: false, ...chosen };
  const results: ExchangeResult[] = [];
  for await (const result of replayExchanges(exchangesToReplay(text, options), subject, options)) results.push(result);
  const updated = applyEdits(
    text,
    results.flatMap(({ edit }) => edit ?? []),
  );
  return { results, statuses: results.map(({ status }) => status), updated };
}
