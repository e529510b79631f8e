// No frames are recorded, so a stack trace is the exception and its causes.
import { environment } from "../../../runtime/environment";
import type { Throwable as Thrown } from "../../../runtime/exceptions";
import { arrayOf } from "./primitive-arrays";

const suppressedBy = new WeakMap<Thrown, Thrown[]>();

export const Throwable = {
  printStackTrace(self: Thrown, target?: { print(text: string): void }): void {
    const chain = new Set([self]);
    for (const link of chain) chain.add(link.getCause() ?? link);
    const text = `${[...chain].join("\nCaused by: ")}\n`;
    if (target) target.print(text);
    else environment().err(text);
  },
  fillInStackTrace: (self: Thrown): Thrown => self,
  addSuppressed(self: Thrown, suppressed: Thrown): void {
    suppressedBy.set(self, [...Throwable.getSuppressed(self), suppressed]);
  },
  getSuppressed: (self: Thrown): Thrown[] => arrayOf("java.lang.Throwable", [...(suppressedBy.get(self) ?? [])]),
};
