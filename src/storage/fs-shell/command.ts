import { IOException, type Throwable } from "../../runtime/exceptions";

/** The ends of a `hadoop fs` command other than standard error. */
export interface FsShellIo {
  out(bytes: Uint8Array): void;
  /** Standard input, for `-put -`. */
  input?(): Iterable<Uint8Array>;
  /** Shows a line of progress in place of the one before. The empty line ends it. */
  progress?(text: string): void;
}

export interface Invocation {
  readonly flags: ReadonlySet<string>;
  readonly args: readonly string[];
  readonly io: FsShellIo;
  println(line: string): void;
  /** Runs `action`. If it fails, the failure is reported, the command will exit with 1, and it goes on. */
  attempt(action: () => void): void;
}

export interface Command {
  /** What follows the command's name in its usage line. */
  readonly usage: string;
  /** The flags, without dashes. One that ends in `=` takes a value, which tunes Hadoop and is of no use here. */
  readonly flags: string;
  readonly arity: readonly [min: number, max: number];
  /** May return an exit status. */
  run(invocation: Invocation): number | void;
}

/** The command line is wrong. */
export class UsageError extends Error {}

export function pathError(path: object | string, problem: string): Throwable {
  return new IOException(`\`${path}': ${problem}`);
}
