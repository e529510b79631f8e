// The commands that have sources and a destination: put, get, cp, mv, getmerge and appendToFile.
import { FileNotFoundException, Unsupported } from "../../runtime/exceptions";
import type { FileSystem } from "../file-system";
import { RawLocalFileSystem } from "../local/local-file-system";
import { localFileSystem } from "../locate";
import { type Command, type Invocation, pathError } from "./command";
import { Item, NOT_FOUND, expandAll } from "./item";
import { contentOf, pour, standardInput, writeWhole } from "./transfer";

/** Where a path without a scheme lies; undefined is the default file system. */
interface Ends {
  readonly from?: FileSystem;
  readonly to?: FileSystem;
}

function destinationOf(text: string, home: FileSystem | undefined): Item {
  const items = home ? [Item.named(text, home)] : Item.expand(text);
  if (items.length > 1) throw pathError(text, "Too many matches");
  return items[0];
}

function checkDestination(destination: Item, sources: number, overwrite: boolean): void {
  if (sources > 1) {
    if (!destination.existing().isDirectory) throw pathError(destination, "Is not a directory");
  } else if (destination.status) {
    if (!destination.isDirectory && !overwrite) throw pathError(destination, "File exists");
  } else if (!destination.parentExists) {
    throw pathError(destination, `${NOT_FOUND}: \`${destination.path}'`);
  }
}

function targetOf(source: Item, destination: Item): Item {
  const target = destination.isDirectory ? destination.child(source.path.name) : destination;
  if (source.existing().isDirectory && source.path.contains(target.path)) {
    const [other, problem] = source.path.equals(target.path)
      ? [target.path, "are identical"]
      : [target, "is a subdirectory of itself"];
    throw pathError(`${source}' to \`${other}`, problem);
  }
  return target;
}

function forEachPair(invocation: Invocation, ends: Ends, action: (source: Item, target: Item) => void): void {
  const args = invocation.args.length > 1 ? invocation.args : [...invocation.args, "."];
  const destination = destinationOf(args[args.length - 1], ends.to);
  const sources = expandAll(invocation, args.slice(0, -1), ends.from);
  checkDestination(destination, sources.length, invocation.flags.has("f"));
  for (const source of sources) invocation.attempt(() => action(source, targetOf(source, destination)));
}

function copy(invocation: Invocation, source: Item, target: Item): void {
  if (invocation.flags.has("p")) throw new Unsupported("hadoop fs's -p, which preserves times and owners");
  if (!source.isDirectory) return writeWhole(contentOf(source, invocation.io), target, invocation.flags.has("f"));
  if (target.status && !target.isDirectory) throw pathError(target, "Is not a directory");
  const children = source.children();
  target.fs.mkdirs(target.path);
  for (const child of children) invocation.attempt(() => copy(invocation, child, target.child(child.path.name)));
}

export const cp: Command = {
  usage: "[-f] [-p | -p[topax]] [-d] [-t <thread count>] [-q <thread pool queue size>] <src> ... <dst>",
  flags: "f p d t= q=",
  arity: [2, Infinity],
  run: (invocation) => forEachPair(invocation, {}, (source, target) => copy(invocation, source, target)),
};

export const put: Command = {
  usage: "[-f] [-p] [-l] [-d] [-t <thread count>] [-q <thread pool queue size>] <localsrc> ... <dst>",
  flags: "f p l d t= q=",
  arity: [1, Infinity],
  run(invocation) {
    const { args, flags, io } = invocation;
    if (args.length === 2 && args[0] === "-") {
      const destination = destinationOf(args[1], undefined);
      const target = destination.isDirectory ? destination.child("-") : destination;
      return writeWhole(standardInput(io), target, flags.has("f"));
    }
    forEachPair(invocation, { from: localFileSystem() }, (source, target) => copy(invocation, source, target));
  },
};

export const moveFromLocal: Command = {
  usage: "[-f] [-p] [-l] [-d] <localsrc> ... <dst>",
  flags: "f p l d",
  arity: [1, Infinity],
  run: (invocation) =>
    forEachPair(invocation, { from: localFileSystem() }, (source, target) => {
      if (target.isDirectory || source.path.equals(target.path)) throw pathError(target, "File exists");
      // The first failure ends the move, so that nothing is deleted that was not copied.
      copy({ ...invocation, attempt: (action) => action() }, source, target);
      source.fs.delete(source.path, true);
    }),
};

export const get: Command = {
  usage: "[-f] [-p] [-crc] [-ignoreCrc] [-t <thread count>] [-q <thread pool queue size>] <src> ... <localdst>",
  flags: "f p crc ignoreCrc t= q=",
  arity: [1, Infinity],
  run(invocation) {
    const to = invocation.flags.has("crc") ? localFileSystem() : new RawLocalFileSystem();
    forEachPair(invocation, { to }, (source, target) => copy(invocation, source, target));
  },
};

export const mv: Command = {
  usage: "<src> ... <dst>",
  flags: "",
  arity: [2, Infinity],
  run: (invocation) =>
    forEachPair(invocation, {}, (source, target) => {
      if (source.fs !== target.fs) throw pathError(source, "Does not match target filesystem");
      if (target.status) throw pathError(target, "File exists");
      if (!source.fs.rename(source.path, target.path)) throw pathError(source, "Input/output error");
    }),
};

export const getmerge: Command = {
  usage: "[-nl] [-skip-empty-file] <src> <localdst>",
  flags: "nl skip-empty-file",
  arity: [2, Infinity],
  run({ args, flags, io }) {
    const target = Item.named(args[args.length - 1], localFileSystem());
    if (target.isDirectory) throw pathError(target, "Is a directory");
    const named = args.slice(0, -1).flatMap((arg) => Item.expand(arg));
    const sources = named.flatMap((item) => (item.existing().isDirectory ? item.children() : item));
    function* merged(): Generator<Uint8Array> {
      for (const source of sources.filter((item) => !item.isDirectory)) {
        yield* contentOf(source, io);
        if (flags.has("nl") && (source.file().length > 0 || !flags.has("skip-empty-file"))) yield Buffer.from("\n");
      }
    }
    writeWhole(merged(), target, true);
  },
};

export const appendToFile: Command = {
  usage: "[-n] <localsrc> ... <dst>",
  flags: "n",
  arity: [2, Infinity],
  run({ args, io }) {
    const { fs, path, status } = destinationOf(args[args.length - 1], undefined);
    const contents = args.slice(0, -1).flatMap((arg) => {
      if (arg === "-") return [standardInput(io)];
      return Item.expand(arg, localFileSystem()).map((source) => {
        if (!source.status) throw new FileNotFoundException(source.path.path);
        source.file();
        return contentOf(source, io);
      });
    });
    function* joined(): Generator<Uint8Array> {
      for (const content of contents) yield* content;
    }
    pour(joined(), status ? fs.append(path) : fs.create(path, false));
  },
};
