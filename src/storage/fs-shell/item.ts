import type { FileStatus, FileSystem, Location } from "../file-system";
import { globStatus, hasGlob } from "../glob";
import { locate, qualify } from "../locate";
import { Path } from "../path";
import { type Invocation, pathError } from "./command";

export const NOT_FOUND = "No such file or directory";

function relativize(from: Path, to: Path): string {
  const [start, end] = [from.names, to.names];
  let shared = 0;
  while (shared < start.length && start[shared] === end[shared]) shared++;
  return [...start.slice(shared).map(() => ".."), ...end.slice(shared)].join("/") || ".";
}

/** A path on the command line, or under one. It prints in the form that was typed: relative, absolute or a URI. */
export class Item implements Location {
  constructor(
    private readonly text: string,
    readonly fs: FileSystem,
    readonly path: Path,
    readonly status: FileStatus | undefined,
  ) {}

  /** `home` holds the paths that name no file system of their own. */
  static named(text: string, home?: FileSystem): Item {
    const { fs, path } = Item.locate(text, home);
    return new Item(text, fs, path, fs.status(path));
  }

  /** A path that is no glob gives one item, whether or not it exists. */
  static expand(text: string, home?: FileSystem): Item[] {
    const typed = Path.parse(text);
    const { fs, path } = Item.locate(text, home);
    // The shell has had its turn at a local name, so one that exists is meant as it stands.
    const literal = home && hasGlob(text) ? fs.status(path) : undefined;
    const found = literal ? [literal] : globStatus({ fs, path });
    if (!found) return [new Item(text, fs, path, undefined)];
    if (found.length === 0) throw pathError(text, NOT_FOUND);
    const prefix = typed.scheme && `${typed.scheme}://${typed.authority}`;
    const relative = prefix === "" && !typed.isAbsolute();
    return found.map((status) => {
      const shown = relative ? relativize(fs.workingDirectory, status.path) : prefix + status.path.path;
      return new Item(shown, fs, status.path, status);
    });
  }

  private static locate(text: string, home: FileSystem | undefined): Location {
    const typed = Path.parse(text);
    return home && ["", "file"].includes(typed.scheme) ? { fs: home, path: qualify(home, typed) } : locate(typed);
  }

  get isDirectory(): boolean {
    return this.status?.isDirectory ?? false;
  }

  /** Whether it is spelt as only a folder can be. */
  get representsDirectory(): boolean {
    return /(?:^|\/)\.{0,2}$/.test(this.text);
  }

  get parentExists(): boolean {
    const parent = this.representsDirectory ? this.path : this.path.parent;
    return !parent || this.fs.status(parent) !== undefined;
  }

  existing(): FileStatus {
    if (!this.status) throw pathError(this, NOT_FOUND);
    return this.status;
  }

  file(): FileStatus {
    if (this.isDirectory) throw pathError(this, "Is a directory");
    return this.existing();
  }

  child(name: string, status = this.fs.status(this.path.child(name))): Item {
    const text = this.text === "." ? name : `${this.text.replace(/\/$/, "")}/${name}`;
    return new Item(text, this.fs, this.path.child(name), status);
  }

  children(): Item[] {
    return this.fs.list(this.path).map((status) => this.child(status.path.name, status));
  }

  toString(): string {
    return this.text;
  }
}

export function expandAll(invocation: Invocation, args: readonly string[], home?: FileSystem): Item[] {
  const items: Item[][] = [];
  for (const arg of args) invocation.attempt(() => items.push(Item.expand(arg, home)));
  return items.flat();
}

/** Visits what the arguments name, each on its own; with `recursive`, all that lies under them too. */
export function forEachItem(
  invocation: Invocation,
  args: readonly string[],
  visit: (item: Item) => void,
  recursive = false,
): void {
  const walk = (item: Item): void =>
    invocation.attempt(() => {
      visit(item);
      if (recursive && item.isDirectory) item.children().forEach(walk);
    });
  expandAll(invocation, args).forEach(walk);
}
