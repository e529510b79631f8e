// The commands and their flags. Each command's code loads only when it is chosen.
import { ENGINE_FLAGS, FEEDBACK_FLAGS, MAIN_CLASS, MANUAL_CLOCK, STORAGE_FLAGS } from "./engine-flags";
import type { Arguments, Flag, FlagsEnd } from "./flags";

export interface Command {
  readonly name: string;
  readonly operands: string;
  /** A command without a summary is not listed. */
  readonly summary?: string;
  readonly details: string;
  readonly flags: readonly Flag[];
  readonly flagsEnd: FlagsEnd;
  /** Gives the exit status. */
  run(args: Arguments): number | Promise<number>;
}

const DIR: Flag = { name: "--dir", value: "FOLDER", help: "see the files of FOLDER, not those of the current one" };
const TIMEOUT: Flag = { name: "--timeout", value: "SECONDS", help: "the time limit for one file (default 300)" };
const LOOSE: Flag = { name: "--loose", help: "ignore what differs between machines and versions of Spark" };

export const SHELL: Command = {
  name: "",
  operands: "",
  details: "Spark's Scala shell without the JVM. Piped input is echoed, so that the output is a transcript.",
  flags: [
    { name: "-i", value: "FILE", help: "run FILE as one unit before the first prompt" },
    { name: "-I", value: "FILE", help: "run FILE line by line before the first prompt" },
    ...ENGINE_FLAGS,
    ...FEEDBACK_FLAGS,
    MANUAL_CLOCK,
    { name: "--version", alias: "-V", help: "show the version" },
  ],
  flagsEnd: "never",
  run: (args) => (require("./commands/shell") as typeof import("./commands/shell")).shellCommand(args),
};

export const COMMANDS: readonly Command[] = [
  {
    name: "run",
    operands: "FILE [ARGS]",
    summary: "run a script or a small application",
    details:
      "Runs FILE, prints only what it prints, and stops at the first error with exit status 1.\nFlags come before FILE; what follows FILE goes to the program.",
    flags: [
      { ...TIMEOUT, help: "stop after this long, with exit status 124" },
      MAIN_CLASS,
      ...ENGINE_FLAGS,
      ...FEEDBACK_FLAGS,
    ],
    flagsEnd: "at-operand",
    run: (args) => (require("./commands/run") as typeof import("./commands/run")).runCommand(args),
  },
  {
    name: "test",
    operands: "[PATH...]",
    summary: "replay transcripts and handouts as golden tests",
    details:
      "Replays each file in a shell of its own, in UTC and on a copy of the folder, and exits 1 if a reply differs.\nA folder stands for its transcripts, and its .md files that have a prompt or a block of Scala.\nThe default is ./transcripts if there is one, or else the current folder.",
    flags: [
      LOOSE,
      { name: "--update", alias: "-u", help: "rewrite the replies that differ" },
      { name: "--watch", alias: "-w", help: "replay again whenever a file changes" },
      { name: "--junit", value: "FILE", help: "write a JUnit XML report" },
      { name: "--jobs", alias: "-j", value: "N", help: "how many files to replay at once" },
      DIR,
      TIMEOUT,
      ...ENGINE_FLAGS,
    ],
    flagsEnd: "never",
    run: (args) => (require("./commands/test") as typeof import("./commands/test")).testCommand(args),
  },
  {
    name: "record",
    operands: "FILE...",
    summary: "turn a script, or a sitting at the prompt, into a transcript",
    details:
      "Types FILE.scala line by line, and writes FILE.transcript. A line of only ^D ends a :paste.\nGiven a new FILE.transcript, opens the prompt and records what you type.\nLike a replay, it runs in UTC and on a copy of the folder.",
    flags: [DIR, ...ENGINE_FLAGS, ...FEEDBACK_FLAGS],
    flagsEnd: "never",
    run: (args) => (require("./commands/record") as typeof import("./commands/record")).recordCommand(args),
  },
  {
    name: "compare",
    operands: "FILE",
    summary: "show where sparklab's replies differ from real Spark's",
    details:
      "Types a script, or the inputs of a transcript or a handout, into real Spark and into sparklab.\nExits 1 if a reply differs. The replies that FILE itself holds do not count.",
    flags: [LOOSE, DIR, ...ENGINE_FLAGS.filter(({ name }) => name !== "--engine")],
    flagsEnd: "never",
    run: (args) => (require("./commands/compare") as typeof import("./commands/compare")).compareCommand(args),
  },
  {
    name: "fs",
    operands: "-COMMAND [ARGS]",
    summary: "hadoop fs, on the storage that sc sees",
    details:
      "Runs a `hadoop fs` command, such as -ls, -cat or -put; `sparklab fs -help` lists them.\nFlags come before the command.",
    flags: [...STORAGE_FLAGS, ...ENGINE_FLAGS.filter(({ name }) => name === "--conf")],
    flagsEnd: "at-single-dash",
    run: (args) => (require("./commands/fs") as typeof import("./commands/fs")).fsCommand(args),
  },
  {
    name: "init",
    operands: "FOLDER",
    summary: "copy the course and its data into a new folder",
    details: "Copies the labs and their data into FOLDER. It overwrites nothing.",
    flags: [],
    flagsEnd: "never",
    run: (args) => (require("./commands/init") as typeof import("./commands/init")).initCommand(args),
  },
  {
    name: "replay-job",
    operands: "",
    details: "The process in which `sparklab test` replays one file.",
    flags: [],
    flagsEnd: "never",
    run: () => (require("./replay-process") as typeof import("./replay-process")).serveReplayJob(),
  },
];
