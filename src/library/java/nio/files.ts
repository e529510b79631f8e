import type { BoxedByte } from "../../../runtime/boxes";
import { END, type Iterator, iteratorOf, pullIterator } from "../../../runtime/collection/iterator";
import { requireDriver } from "../../../runtime/driver-state";
import { IOException, throwable } from "../../../runtime/exceptions";
import * as disk from "../../../storage/local/files";
import { File$ } from "../io/file";
import { FileInputStream, type InputStream } from "../io/input-streams";
import { FileOutputStream } from "../io/output-streams";
import { BufferedReader, InputStreamReader } from "../io/readers";
import { BufferedWriter, OutputStreamWriter } from "../io/writers";
import { Enum, enumStatics } from "../lang/enum";
import { type Iterable, elementsOfIterable } from "../lang/iterable";
import { byteArray, bytesOf } from "../lang/primitive-arrays";
import type { Text } from "../lang/string";
import { javaListOf } from "../util/adapters/list";
import { Stream } from "../util/stream";
import { type Charset, charsetOf } from "./charset";
import { Path, pathOf } from "./path";

export { Path };
export const Path$ = { of: pathOf };
export const Paths$ = { get: pathOf };

export const FileSystemException = throwable("java.nio.file.FileSystemException", IOException);
export const NoSuchFileException = throwable("java.nio.file.NoSuchFileException", FileSystemException);
export const FileAlreadyExistsException = throwable("java.nio.file.FileAlreadyExistsException", FileSystemException);
export const DirectoryNotEmptyException = throwable("java.nio.file.DirectoryNotEmptyException", FileSystemException);
export const AccessDeniedException = throwable("java.nio.file.AccessDeniedException", FileSystemException);

const EXCEPTIONS = new Map([
  ["ENOENT", NoSuchFileException],
  ["EEXIST", FileAlreadyExistsException],
  ["ENOTEMPTY", DirectoryNotEmptyException],
  ["EACCES", AccessDeniedException],
]);

export class StandardOpenOption extends Enum {
  static override readonly className = "java.nio.file.StandardOpenOption";
}

export const StandardOpenOption$ = enumStatics(
  ["READ", "WRITE", "APPEND", "TRUNCATE_EXISTING", "CREATE", "CREATE_NEW"],
  (name, ordinal) => new StandardOpenOption(name, ordinal),
);

export class StandardCopyOption extends Enum {
  static override readonly className = "java.nio.file.StandardCopyOption";
}

export const StandardCopyOption$ = enumStatics(
  ["REPLACE_EXISTING", "COPY_ATTRIBUTES", "ATOMIC_MOVE"],
  (name, ordinal) => new StandardCopyOption(name, ordinal),
);

/** Runs an operation on the disk, and words its failure as `java.nio` does. */
function on<T>(path: Path, operation: (path: string) => T): T {
  requireDriver("java.nio.file");
  try {
    return operation(path.text);
  } catch (thrown) {
    if (!(thrown instanceof disk.LocalFileError)) throw thrown;
    const Specific = EXCEPTIONS.get(thrown.code);
    throw Specific ? new Specific(path.text) : new FileSystemException(`${path.text}: ${thrown.reason}`);
  }
}

function statusOf(path: Path): disk.LocalStatus {
  const status = on(path, disk.stat);
  if (!status) throw new NoSuchFileException(path.text);
  return status;
}

function newInputStream(path: Path): FileInputStream {
  if (statusOf(path).isDirectory) throw new IOException("Is a directory");
  on(path, (text) => disk.readAt(text, 0, 1));
  return new FileInputStream(path.text);
}

function newBufferedReader(path: Path, charset?: Charset): BufferedReader {
  return new BufferedReader(new InputStreamReader(newInputStream(path), charset, "REPORT"));
}

function linesOf(path: Path, charset?: Charset): Iterator<string> {
  const reader = newBufferedReader(path, charset);
  return pullIterator(() => reader.readLine() ?? END);
}

function childrenOf(folder: Path): Path[] {
  return on(folder, disk.listNames).map((name) => folder.resolve(name));
}

/** Each folder before what is in it. It does not go through a link. */
function descendantsOf(path: Path): Path[] {
  if (!statusOf(path).isDirectory) return [path];
  const home = pathOf(disk.canonicalPath(path.text));
  const isLink = (child: Path): boolean =>
    disk.canonicalPath(child.text) !== home.resolve(child.getFileName() ?? "").text;
  return [path, ...childrenOf(path).flatMap((child) => (isLink(child) ? [child] : descendantsOf(child)))];
}

function newOutputStream(path: Path, options: Enum[]): FileOutputStream {
  const has = (name: string): boolean => options.some((option) => option.name() === name);
  if (options.length > 0 && !has("CREATE") && !has("CREATE_NEW")) statusOf(path);
  on(path, (text) => disk.writeFile(text, "", has("CREATE_NEW") ? "new" : "append"));
  return new FileOutputStream(path.text, has("APPEND"));
}

function write(path: Path, bytes: Uint8Array, options: Enum[]): Path {
  newOutputStream(path, options).put(bytes);
  return path;
}

function clearTarget(source: Path, target: Path, options: Enum[]): void {
  statusOf(source);
  const mayReplace = options.some((option) => option.name() !== "COPY_ATTRIBUTES");
  if (Files$.exists(target) && !mayReplace) throw new FileAlreadyExistsException(target.text);
}

function creating(create: (path: string) => void): (path: Path) => Path {
  return (path) => {
    on(path, create);
    return path;
  };
}

export const Files$ = {
  exists: (path: Path): boolean => path.toAbsolutePath().toFile().exists(),
  notExists: (path: Path): boolean => !Files$.exists(path),
  isDirectory: (path: Path): boolean => path.toAbsolutePath().toFile().isDirectory(),
  isRegularFile: (path: Path): boolean => path.toFile().isFile(),
  isReadable: (path: Path): boolean => path.toFile().canRead(),
  isWritable: (path: Path): boolean => path.toFile().canWrite(),
  size: (path: Path): number => statusOf(path).length,
  readAllBytes: (path: Path): BoxedByte[] => byteArray(newInputStream(path).take()),
  readString: (path: Path, charset?: Charset): string => newBufferedReader(path, charset).takeRest(),
  readAllLines: (path: Path, charset?: Charset): unknown => javaListOf(linesOf(path, charset).asArray()),
  lines: (path: Path): Stream<string> => new Stream(linesOf(path)),
  list: (folder: Path): Stream<Path> => new Stream(iteratorOf(childrenOf(folder))),
  walk: (start: Path): Stream<Path> => new Stream(iteratorOf(descendantsOf(start))),
  write: (path: Path, bytes: BoxedByte[], options: Enum[]): Path => write(path, bytesOf(bytes), options),
  writeString: (path: Path, text: Text, options: Enum[]): Path =>
    write(path, charsetOf().encode(text.toString()), options),
  writeLines: (path: Path, lines: Iterable<Text>, options: Enum[]): Path =>
    Files$.writeString(
      path,
      elementsOfIterable(lines)
        .map((line) => `${line.toString()}\n`)
        .join(""),
      options,
    ),
  newInputStream,
  newOutputStream,
  newBufferedReader,
  newBufferedWriter: (path: Path, options: Enum[]): BufferedWriter =>
    Files$.newEncodingWriter(path, charsetOf(), options),
  newEncodingWriter: (path: Path, charset: Charset, options: Enum[]): BufferedWriter =>
    new BufferedWriter(new OutputStreamWriter(newOutputStream(path, options), charset)),
  createFile: creating((path) => disk.writeFile(path, "", "new")),
  createDirectory: creating((path) => disk.makeFolder(path, false)),
  createDirectories(path: Path): Path {
    // Java gives back the path that it made the parents by, which is absolute.
    const needsParents = !Files$.exists(path.toAbsolutePath().getParent() ?? path);
    on(path, (text) => disk.makeFolder(text, true));
    return needsParents ? path.toAbsolutePath() : path;
  },
  createTempFile: (prefix: string, suffix: string): Path => pathOf(File$.createTempFile(prefix, suffix).getPath()),
  createTempDirectory: (prefix: string | null): Path => pathOf(disk.makeTemporaryFolder(prefix ?? "")),
  copy(source: Path, target: Path, options: Enum[]): Path {
    clearTarget(source, target, options);
    if (Files$.isDirectory(source)) return Files$.createDirectory(target);
    return write(target, newInputStream(source).take(), []);
  },
  copyStream(source: InputStream, target: Path, options: Enum[]): number {
    return source.transferTo(newOutputStream(target, options.length > 0 ? [] : [StandardOpenOption$.CREATE_NEW]));
  },
  move(source: Path, target: Path, options: Enum[]): Path {
    clearTarget(source, target, options);
    on(source, (text) => disk.move(text, target.text));
    return target;
  },
  delete: (path: Path): void => on(path, (text) => disk.remove(text, false)),
  deleteIfExists(path: Path): boolean {
    const existed = Files$.exists(path);
    if (existed) Files$.delete(path);
    return existed;
  },
};
