import { IllegalArgumentException } from "../../runtime/exceptions";
import { Path as HadoopPath } from "../../storage/path";
import { URI, escapePath } from "../java/net/uri";
import type { Configuration } from "./configuration";
import { FileSystem$ } from "./file-system";

type Given = string | URI | HadoopPath | null;

function pathOf(given: Given): HadoopPath {
  if (given === null) throw new IllegalArgumentException("Can not create a Path from a null string");
  if (given instanceof URI) {
    return new HadoopPath(given.getScheme() ?? "", given.getAuthority() ?? "", given.getPath() ?? "");
  }
  return typeof given === "string" ? HadoopPath.parse(given) : given;
}

export const Path = {
  create: (first: Given, child?: Given) => (child === undefined ? pathOf(first) : pathOf(first).resolve(pathOf(child))),
  getName: (self: HadoopPath) => self.name,
  getParent: (self: HadoopPath) => self.parent ?? null,
  depth: (self: HadoopPath) => self.names.length,
  isAbsolute: (self: HadoopPath) => self.isAbsolute(),
  isRoot: (self: HadoopPath) => self.parent === undefined,
  suffix: (self: HadoopPath, suffix: string) => self.withPath(self.path + suffix),
  toUri: (self: HadoopPath) => new URI(self.withPath(escapePath(self.path)).toString()),
  getFileSystem: (self: HadoopPath, conf: Configuration) => FileSystem$.get(Path.toUri(self), conf),
};

export const Path$ = {
  SEPARATOR: "/",
  CUR_DIR: ".",
  getPathWithoutSchemeAndAuthority: ({ path }: HadoopPath) => new HadoopPath("", "", path),
  mergePaths: (first: HadoopPath, second: HadoopPath) => first.withPath(first.path + second.path),
};
