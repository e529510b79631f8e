// The commands that describe files: ls, du, count, stat and test.
import { Unsupported } from "../../runtime/exceptions";
import { contentSummary } from "../content-summary";
import { type FileStatus, permissionText } from "../file-system";
import { type Command, type Invocation, UsageError } from "./command";
import { Item, forEachItem } from "./item";

/** `8.5 K` */
export function humanSize(bytes: number): string {
  if (bytes < 1024) return String(bytes);
  for (let power = 1; ; power++) {
    const scaled = bytes / 1024 ** power;
    const text = Number.isInteger(scaled) ? String(scaled) : scaled.toFixed(1);
    if (Number(text) < 1024) return `${text} ${"KMGTPE"[power - 1]}`;
  }
}

function sizeFormat({ flags }: Invocation): (bytes: number) => string {
  return flags.has("h") ? humanSize : String;
}

function utcTime(milliseconds: number): string {
  return new Date(milliseconds).toISOString().slice(0, 19).replace("T", " ");
}

function localMinute(milliseconds: number): string {
  return utcTime(milliseconds - new Date(milliseconds).getTimezoneOffset() * 60_000).slice(0, -3);
}

/** The NameNode's order, which compares UTF-8 bytes as signed numbers. */
function serverOrder(a: Item, b: Item): number {
  const [first, second] = [a, b].map((item) => Buffer.from(item.path.name).map((byte) => byte ^ 0x80));
  return Buffer.compare(first, second);
}

class Listing {
  /** Columns widen as the listing goes on, and never narrow. */
  private readonly widths = { replication: 3, owner: 0, group: 0, length: 10 };

  constructor(private readonly invocation: Invocation) {}

  show(item: Item): void {
    const { flags, println } = this.invocation;
    if (!item.isDirectory || flags.has("d")) return this.showAll([item], false);
    const children = this.sorted(item.children());
    if (children.length > 0 && !flags.has("R") && !flags.has("C")) println(`Found ${children.length} items`);
    this.showAll(children, flags.has("R"));
  }

  private timeOf(status: FileStatus): number {
    return this.invocation.flags.has("u") ? status.accessTime : status.modificationTime;
  }

  private sorted(items: Item[]): Item[] {
    const { flags } = this.invocation;
    if (flags.has("R") && !["t", "S", "r"].some((flag) => flags.has(flag))) return items.sort(serverOrder);
    if (!flags.has("t") && !flags.has("S")) return flags.has("r") ? items.reverse() : items;
    const key = (item: Item): number => (flags.has("t") ? this.timeOf(item.existing()) : item.existing().length);
    return items.sort((a, b) => (key(b) - key(a)) * (flags.has("r") ? -1 : 1));
  }

  private showAll(items: readonly Item[], recursive: boolean): void {
    for (const column of ["replication", "owner", "group", "length"] as const) {
      const widen = (width: number, item: Item): number => Math.max(width, String(item.existing()[column]).length);
      this.widths[column] = items.reduce(widen, this.widths[column]);
    }
    for (const item of items) {
      this.invocation.println(this.invocation.flags.has("C") ? item.toString() : this.line(item));
      if (recursive && item.isDirectory) this.invocation.attempt(() => this.show(item));
    }
  }

  private line(item: Item): string {
    const status = item.existing();
    return [
      (status.isDirectory ? "d" : "-") + permissionText(status.permission),
      String(status.isDirectory ? "-" : status.replication).padStart(this.widths.replication),
      status.owner.padEnd(this.widths.owner),
      status.group.padEnd(this.widths.group),
      sizeFormat(this.invocation)(status.length).padStart(this.widths.length),
      localMinute(this.timeOf(status)),
      item,
    ].join(" ");
  }
}

function argsOrHome({ args }: Invocation): readonly string[] {
  return args.length > 0 ? args : ["."];
}

export const ls: Command = {
  usage: "[-C] [-d] [-h] [-q] [-R] [-t] [-S] [-r] [-u] [-e] [<path> ...]",
  flags: "C d h q R t S r u e",
  arity: [0, Infinity],
  run(invocation) {
    if (invocation.flags.has("e")) throw new Unsupported("hadoop fs -ls -e");
    const listing = new Listing(invocation);
    forEachItem(invocation, argsOrHome(invocation), (item) => listing.show(item));
  },
};

export const du: Command = {
  usage: "[-s] [-h] [-v] [-x] <path> ...",
  flags: "s h v x",
  arity: [0, Infinity],
  run(invocation) {
    const { flags } = invocation;
    const size = sizeFormat(invocation);
    const rows = flags.has("v") ? [["SIZE", "DISK_SPACE_CONSUMED_WITH_ALL_REPLICAS", "FULL_PATH_NAME"]] : [];
    forEachItem(invocation, argsOrHome(invocation), (item) => {
      for (const entry of item.isDirectory && !flags.has("s") ? item.children() : [item]) {
        const { length, spaceConsumed } = contentSummary(entry.fs, entry.existing());
        rows.push([size(length), size(spaceConsumed), entry.toString()]);
      }
    });
    const widths = [0, 1].map((column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
    for (const row of rows) invocation.println(row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  "));
  },
};

export const count: Command = {
  usage: "[-q] [-h] [-v] [-t [<storage type>]] [-u] [-x] [-e] [-s] <path> ...",
  flags: "q h v t u x e s",
  arity: [1, Infinity],
  run(invocation) {
    const refused = ["q", "u", "e", "s"].find((flag) => invocation.flags.has(flag));
    if (refused) throw new Unsupported(`hadoop fs -count -${refused}`);
    const print = ([folders, files, bytes]: string[], name: Item | string): void =>
      invocation.println(`${folders.padStart(12)} ${files.padStart(12)} ${bytes.padStart(18)} ${name}`);
    if (invocation.flags.has("v")) print(["DIR_COUNT", "FILE_COUNT", "CONTENT_SIZE"], "PATHNAME");
    forEachItem(invocation, invocation.args, (item) => {
      const { directoryCount, fileCount, length } = contentSummary(item.fs, item.existing());
      print([directoryCount, fileCount, length].map(sizeFormat(invocation)), item);
    });
  },
};

const STAT_FIELDS = new Map<string, (status: FileStatus) => string | number>([
  ["a", ({ permission }) => permission.toString(8)],
  ["A", ({ permission }) => permissionText(permission)],
  ["b", ({ length }) => length],
  ["F", ({ isDirectory }) => (isDirectory ? "directory" : "regular file")],
  ["g", ({ group }) => group],
  ["n", ({ path }) => path.name],
  ["o", ({ blockSize }) => blockSize],
  ["r", ({ replication }) => replication],
  ["u", ({ owner }) => owner],
  ["x", ({ accessTime }) => utcTime(accessTime)],
  ["X", ({ accessTime }) => accessTime],
  ["y", ({ modificationTime }) => utcTime(modificationTime)],
  ["Y", ({ modificationTime }) => modificationTime],
]);

export const stat: Command = {
  usage: "[format] <path> ...",
  flags: "R",
  arity: [1, Infinity],
  run(invocation) {
    const [format, ...paths] = invocation.args[0].includes("%") ? invocation.args : ["%y", ...invocation.args];
    const print = (item: Item): void => {
      const field = (_: string, key: string): string => String(STAT_FIELDS.get(key)?.(item.existing()) ?? key);
      invocation.println(format.replace(/%(.?)/g, field));
    };
    forEachItem(invocation, paths, print, invocation.flags.has("R"));
  },
};

const TESTS = new Map<string, (status: FileStatus) => boolean>([
  ["e", () => true],
  ["d", (status) => status.isDirectory],
  ["f", (status) => !status.isDirectory],
  ["s", (status) => status.length > 0],
  ["z", (status) => status.length === 0],
]);

export const test: Command = {
  usage: "-[defswrz] <path>",
  flags: "e d f s z w r",
  arity: [1, 1],
  run({ flags, args }) {
    if (flags.size !== 1) {
      throw new UsageError(flags.size === 0 ? "No test flag given" : "Only one test flag is allowed");
    }
    const [flag] = flags;
    const holds = TESTS.get(flag);
    if (!holds) throw new Unsupported(`hadoop fs -test -${flag}`);
    return Item.expand(args[0]).every(({ status }) => status && holds(status)) ? 0 : 1;
  },
};
