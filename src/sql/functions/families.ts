// Which file defines which function, so that a query loads only the families that it calls.
import type { FunctionEntry } from "./entry";

export type Family = Readonly<Record<string, FunctionEntry>>;

const FAMILIES: readonly { readonly names: string; load(): Family }[] = [];
const LEFT_OUT = "";

export function familyOf(name: string): Family | undefined {
  return FAMILIES.find(({ names }) => names.split(/\s+/).includes(name))?.load();
}

export function isSparkFunction(name: string): boolean {
  return LEFT_OUT.split(/\s+/).includes(name);
}
