// A replay runs in a scratch folder, `sparklab.scratch`, where what is too large to copy is a link to the user's own file
// or folder. Before anything there is changed, each link on the way to it gives place to a copy: of the file, or of the
// folder's one level, with links for its entries.
import * as fs from "node:fs";
import { join, sep } from "node:path";
import { environment } from "../../runtime/environment";

/** Whether a change is to what a file holds or how it is stamped, or only to where it is listed. */
export type Change = "content" | "entry";

export function link(source: string, target: string): void {
  fs.symlinkSync(source, target, "junction");
}

export function copyFile(source: string, target: string): void {
  const { atime, mtime } = fs.statSync(source);
  fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
  fs.utimesSync(target, atime, mtime);
}

function replaceFolderLink(path: string): void {
  const source = fs.realpathSync(path);
  const names = fs.readdirSync(source);
  fs.unlinkSync(path);
  fs.mkdirSync(path);
  for (const name of names) link(join(source, name), join(path, name));
}

function replaceFileLink(path: string): void {
  const draft = `${path}.${process.pid}.copy`;
  copyFile(path, draft);
  fs.renameSync(draft, path);
}

/** Makes sure that a change at `absolute` stays in the scratch folder, if that is where the path lies. */
export function detach(absolute: string, change: Change): void {
  const root = environment().conf.get("sparklab.scratch");
  if (root === undefined || !absolute.startsWith(root + sep)) return;
  let path = root;
  for (const name of absolute.slice(root.length + 1).split(sep)) {
    path = join(path, name);
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    const target = fs.statSync(path, { throwIfNoEntry: false });
    // A write through a link that leads nowhere would make the file at its far end.
    if (!target && change === "content") fs.unlinkSync(path);
    else if (target?.isDirectory()) replaceFolderLink(path);
    else if (target?.isFile() && change === "content") replaceFileLink(path);
  }
}
