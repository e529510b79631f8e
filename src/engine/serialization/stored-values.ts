// Values in a file, for another run to read. A user's class is stored by its name, and no code is ever read back.
import { isUserClass, latestClassNamed } from "../../runtime/closure";
import { Exception, Unsupported, throwable } from "../../runtime/exceptions";
import type { ClassStatics } from "../../runtime/scala-object";
import { ByteCursor, withVIntLength } from "../formats/bytes";
import { type Naming, type Name, NotPortable, fromPortable, toPortable } from "./portable";
import { deserialize, serialize } from "./serialize";

const ClassNotFoundException = throwable("java.lang.ClassNotFoundException", Exception);
const FORMAT = "sparklab objects 1";

const BY_NAME: Naming = {
  keyOf: (value) => (isUserClass(value) ? (value as Partial<ClassStatics>).className : undefined),
  valueFor: (name) => latestClassNamed(String(name)),
};

export function packValues(values: readonly unknown[]): Buffer {
  try {
    const { bytes, table, names } = toPortable(serialize(values), BY_NAME);
    return Buffer.concat([Buffer.from(FORMAT), Buffer.from(JSON.stringify(names)), table, bytes].map(withVIntLength));
  } catch (thrown) {
    throw thrown instanceof NotPortable ? new Unsupported(`saving ${thrown.message} in a file`) : thrown;
  }
}

/** Undefined if the bytes are not in this format. */
export function unpackValues(stored: Uint8Array): unknown[] | undefined {
  if (Buffer.from(stored.subarray(1, 1 + FORMAT.length)).toString() !== FORMAT) return undefined;
  const input = new ByteCursor([stored]);
  const [, names, table, bytes] = [0, 1, 2, 3].map(() => input.take(input.vInt()));
  try {
    const portable = { bytes, table, names: JSON.parse(names.toString()) as Name[] };
    return deserialize(fromPortable(portable, BY_NAME, "untrusted"), "untrusted");
  } catch (thrown) {
    throw thrown instanceof NotPortable ? new ClassNotFoundException(thrown.message) : thrown;
  }
}
