// Gives one exchange of a document to a shell.
import { PASTE_CLOSING } from "../shell/paste-notices";
import type { Reply, Shell } from "../shell/shell";
import { type TypedExchange, isBlank } from "./exchange";
import { LEADING_DOT } from "./prompts";

export interface Typed {
  readonly reply: Reply;
  /** How many lines of the expected reply turned out to be the rest of the input. */
  readonly borrowed: number;
}

const UNFINISHED: Reply = { text: "The input is not finished.\n", outcome: "syntax-error" };

/** A paste's reply, without the notice that a transcript shows as part of the input. */
export function withoutPasteNotice(reply: Reply): Reply {
  const at = reply.text.indexOf(`${PASTE_CLOSING}\n\n`);
  return at < 0 ? reply : { ...reply, text: reply.text.slice(at + PASTE_CLOSING.length + 2) };
}

/** Several replies as one, with the first failure's outcome. */
function combined(replies: readonly Reply[]): Reply {
  const deciding = replies.find(({ outcome }) => outcome !== "ok") ?? replies.at(-1)!;
  return { ...deciding, text: replies.map(({ text }) => text).join("") };
}

/** `repair` mends a line of code from a loose handout, which may also have lost its continuation prompts. */
export async function typeExchange(
  shell: Shell,
  { input, pasted = [], expected }: TypedExchange,
  repair?: (code: string) => string,
): Promise<Typed> {
  const lines = [...input, ...pasted].map((line) => repair?.(line) ?? line);
  if (repair && input.slice(1).some((line) => LEADING_DOT.test(line))) {
    return { reply: await shell.paste(lines.join("\n")), borrowed: 0 };
  }

  const replies: Reply[] = [];
  const type = async (line: string): Promise<void> => {
    const reply = await shell.type(line);
    if (reply) replies.push(reply);
  };
  for (const line of lines) await type(line);
  let borrowed = 0;
  while (repair && shell.state === "continuing" && !isBlank(expected.lines[borrowed] ?? "")) {
    await type(repair(expected.lines[borrowed++]));
  }

  if (shell.state === "pasting") replies.push(withoutPasteNotice(await shell.endPaste()));
  if (shell.state === "continuing") {
    await shell.abandonInput();
    replies.push(UNFINISHED);
  }
  return { reply: combined(replies), borrowed };
}
