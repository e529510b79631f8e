// The commands that make, remove or alter a path where it is.
import { IOException, Unsupported } from "../../runtime/exceptions";
import { writeFully } from "../file-system";
import { globStatus, hasGlob } from "../glob";
import { locate } from "../locate";
import { type Command, type Invocation, UsageError, pathError } from "./command";
import { type Item, NOT_FOUND, forEachItem } from "./item";
import { parseMode } from "./mode";

export const mkdir: Command = {
  usage: "[-p] <path> ...",
  flags: "p",
  arity: [1, Infinity],
  run: (invocation) =>
    forEachItem(invocation, invocation.args, (item) => {
      const { fs, path, status } = item;
      if (status && !status.isDirectory) throw pathError(item, "Is not a directory");
      if (!invocation.flags.has("p")) {
        if (status) throw pathError(item, "File exists");
        if (path.parent && !fs.status(path.parent)) throw pathError(path.parent, NOT_FOUND);
      }
      if (!status) fs.mkdirs(path);
    }),
};

export const touchz: Command = {
  usage: "<path> ...",
  flags: "",
  arity: [1, Infinity],
  run: (invocation) =>
    forEachItem(invocation, invocation.args, (item) => {
      if (item.status && item.file().length > 0) throw pathError(item, "Not a zero-length file");
      if (!item.parentExists) throw pathError(item, `${NOT_FOUND}: \`${item.path}'`);
      writeFully(item, new Uint8Array(), true);
    }),
};

export const rm: Command = {
  usage: "[-f] [-r|-R] [-skipTrash] [-safely] <src> ...",
  flags: "f r R skipTrash safely",
  arity: [1, Infinity],
  run(invocation) {
    const { args, flags } = invocation;
    const recursive = flags.has("r") || flags.has("R");
    const wanted = args.filter((arg) => !flags.has("f") || !hasGlob(arg) || globStatus(locate(arg))?.length);
    forEachItem(invocation, wanted, (item) => {
      if (!item.status && flags.has("f")) return;
      if (item.existing().isDirectory && !recursive) throw pathError(item, "Is a directory");
      if (!item.fs.delete(item.path, recursive)) throw pathError(item, "Input/output error");
      invocation.println(`Deleted ${item}`);
    });
  },
};

export const rmdir: Command = {
  usage: "[--ignore-fail-on-non-empty] <dir> ...",
  flags: "-ignore-fail-on-non-empty",
  arity: [1, Infinity],
  run: (invocation) =>
    forEachItem(invocation, invocation.args, (item) => {
      if (!item.existing().isDirectory) throw pathError(item, "Is not a directory");
      if (item.children().length === 0) item.fs.delete(item.path, false);
      else if (invocation.flags.size === 0) throw pathError(item, "Directory is not empty");
    }),
};

/** Applies `change` to the paths after the first argument, and says what was being changed if that fails. */
function changeEach(invocation: Invocation, what: string, change: (item: Item) => void): void {
  const visit = (item: Item): void => {
    item.existing();
    try {
      change(item);
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      throw new IOException(`changing ${what} of '${item}': ${thrown.getMessage()}`);
    }
  };
  forEachItem(invocation, invocation.args.slice(1), visit, invocation.flags.has("R"));
}

export const chmod: Command = {
  usage: "[-R] <MODE[,MODE]... | OCTALMODE> PATH...",
  flags: "R",
  arity: [2, Infinity],
  run(invocation) {
    const apply = parseMode(invocation.args[0]);
    changeEach(invocation, "permissions", (item) => {
      const { permission, isDirectory } = item.existing();
      const wanted = apply(permission, isDirectory);
      if (wanted !== permission) item.fs.setPermission(item.path, wanted);
    });
  },
};

function changeOwner(invocation: Invocation, owner: string, group: string): void {
  changeEach(invocation, "ownership", (item) => {
    const now = item.existing();
    const [newOwner, newGroup] = [owner === now.owner ? "" : owner, group === now.group ? "" : group];
    if (newOwner === "" && newGroup === "") return;
    if (!item.fs.setOwner) throw new Unsupported("changing an owner anywhere but on a real HDFS");
    item.fs.setOwner(item.path, newOwner, newGroup);
  });
}

export const chown: Command = {
  usage: "[-R] [OWNER][:[GROUP]] PATH...",
  flags: "R",
  arity: [2, Infinity],
  run(invocation) {
    const [owner, group = ""] = invocation.args[0].split(":");
    changeOwner(invocation, owner, group);
  },
};

export const chgrp: Command = {
  ...chown,
  usage: "[-R] GROUP PATH...",
  run: (invocation) => changeOwner(invocation, "", invocation.args[0]),
};

export const setrep: Command = {
  usage: "[-R] [-w] <rep> <path> ...",
  flags: "R w",
  arity: [2, Infinity],
  run(invocation) {
    const [replication, ...paths] = invocation.args;
    if (!/^[1-9]\d*$/.test(replication)) throw new UsageError("replication must be >= 1");
    if (invocation.flags.has("w")) throw new Unsupported("hadoop fs -setrep -w");
    const visit = (item: Item): void => {
      if (item.existing().isDirectory) return;
      if (!item.fs.setReplication) throw new Unsupported("changing replication anywhere but on a real HDFS");
      item.fs.setReplication(item.path, Number(replication));
      invocation.println(`Replication ${replication} set: ${item}`);
    };
    forEachItem(invocation, paths, visit, true);
  },
};
