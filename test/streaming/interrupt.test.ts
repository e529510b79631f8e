import { test } from "vitest";
import { KEYS, PseudoTerminal } from "../terminal/pseudo-terminal";
import { IMPORTS } from "./running";

async function started(output: string): Promise<PseudoTerminal> {
  const terminal = await PseudoTerminal.open({ columns: 200 });
  const stream = "ssc.queueStream(scala.collection.mutable.Queue(sc.makeRDD(1 to 3)))";
  terminal.type(`${IMPORTS}; val ssc = new StreamingContext(sc, Milliseconds(100)); var n = 0\r`);
  terminal.type(`${stream}.foreachRDD { _ => n += 1; ${output} }; ssc.start(); ssc.awaitTermination()\r`);
  return terminal;
}

test("Ctrl-C ends awaitTermination, and the stream goes on at the prompt", async () => {
  const terminal = await started('if (n == 1 || n == -1) println("batch " + n)');
  await terminal.shows("batch 1");
  terminal.type(KEYS.ctrlC);
  await terminal.endsWith("scala>");
  terminal.type("n = -3\r");
  await terminal.shows("batch -1");
});

test("a batch that never ends is tried once more, and a second Ctrl-C stops the context", async () => {
  const terminal = await started('println("attempt " + n); while (true) {}');
  for (const attempt of [1, 2]) {
    await terminal.shows(`attempt ${attempt}`);
    terminal.type(KEYS.ctrlC);
  }
  await terminal.shows("interrupted twice");
  terminal.type("ssc.getState\r");
  await terminal.shows("= STOPPED");
});
