import { OutOfMemoryError } from "./exceptions";

/** Not far beyond this V8 cannot grow an array, and ends the process where the JVM would throw. */
export const MAX_ARRAY_LENGTH = 100_000_000;

export function checkArrayLength(length: number): void {
  if (length > MAX_ARRAY_LENGTH) throw new OutOfMemoryError("Java heap space");
}
