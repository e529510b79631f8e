import { environment, perShell } from "../../../runtime/environment";
import { Unsupported } from "../../../runtime/exceptions";
import { InputStream } from "./input-streams";
import { OutputStream } from "./output-streams";
import { PrintStream } from "./writers";

/** Writes to whichever shell is running. */
export class ShellStream extends OutputStream {
  static readonly shared = true;

  constructor(private readonly channel: "out" | "err") {
    super();
  }

  put(bytes: Uint8Array): void {
    environment()[this.channel](new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
  }
}

class ShellInput extends InputStream {
  protected pull(): Uint8Array {
    const { readInput } = environment();
    if (!readInput) throw new Unsupported("reading standard input except in a program started with `sparklab run`");
    return readInput() ?? new Uint8Array(0);
  }
}

export const standardInput = perShell((): InputStream => new ShellInput());
export const STANDARD_OUT = new PrintStream(new ShellStream("out"));
export const STANDARD_ERROR = new PrintStream(new ShellStream("err"));

export function printStreamOver(stream: OutputStream): PrintStream {
  return stream instanceof PrintStream ? stream : new PrintStream(stream);
}
