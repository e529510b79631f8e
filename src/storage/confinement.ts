// The one gate to the disk and the network. With `sparklab.confine=FOLDER`, no path may lead out of that folder, through
// `..` or through a symbolic link, and no connection may be made.
import { readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { environment } from "../runtime/environment";
import { IOException } from "../runtime/exceptions";
import { SecurityException } from "./exceptions";
import { attempt } from "./attempt";

const MAX_LINKS = 40;

/** Where an absolute path leads once every link is followed, even if nothing is there yet. */
export function destinationOf(path: string, linksFollowed = 0): string {
  const real = attempt(() => realpathSync.native(path));
  if (real !== undefined) return real;
  if (dirname(path) === path) return path;
  if (linksFollowed > MAX_LINKS) throw new IOException(`${path}: Too many levels of symbolic links`);
  const folder = destinationOf(dirname(path), linksFollowed);
  const entry = join(folder, basename(path));
  const target = attempt(() => readlinkSync(entry));
  if (target === undefined) return entry;
  // Not `resolve`: a `..` in the target applies after the links before it have been followed.
  return destinationOf(isAbsolute(target) ? target : folder + sep + target, linksFollowed + 1);
}

export function staysWithin(folder: string, path: string): boolean {
  const way = relative(destinationOf(folder), destinationOf(path));
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The absolute form of a local path, if it may be used. Use the result: the check holds for that spelling alone. */
export function permittedPath(path: string): string {
  const { cwd, conf } = environment();
  const absolute = resolve(cwd, path);
  const folder = conf.get("sparklab.confine");
  if (folder !== undefined && !staysWithin(resolve(cwd, folder), absolute)) {
    throw new SecurityException(`${path} is outside ${folder}, to which --confine limits this run`);
  }
  return absolute;
}

export function permitNetwork(address: string): void {
  if (environment().conf.has("sparklab.confine")) {
    throw new SecurityException(`cannot connect to ${address}: --confine allows no network`);
  }
}
