import { UsageError } from "./command";

const SHIFTS = new Map(Object.entries({ u: [6], g: [3], o: [0], a: [6, 3, 0] }));
const STICKY = 0o1000;

/** What a mode such as `644` or `g+w,o-rx` makes of a file's permission. */
export function parseMode(mode: string): (permission: number, isDirectory: boolean) => number {
  if (/^\+?[01]?[0-7]{3}$/.test(mode)) return () => parseInt(mode, 8);
  const clauses = mode.split(",").map((clause) => {
    const parts = /^\s*([ugoa]*)([+=-])([rwxXt]*)\s*$/.exec(clause);
    if (!parts) throw new UsageError(`chmod : mode '${mode}' does not match the expected pattern.`);
    return parts;
  });
  return (before, isDirectory) =>
    clauses.reduce((permission, [, who, operator, what]) => {
      const shifts = [...(who || "a")].flatMap((letter) => SHIFTS.get(letter) ?? []);
      const spread = (bits: number): number => shifts.reduce((all, shift) => all | (bits << shift), 0);
      const executable = what.includes("x") || (what.includes("X") && (isDirectory || (before & 0o111) !== 0));
      const rwx = (what.includes("r") ? 4 : 0) | (what.includes("w") ? 2 : 0) | (executable ? 1 : 0);
      const bits = spread(rwx) | (what.includes("t") && shifts.includes(0) ? STICKY : 0);
      if (operator === "-") return permission & ~bits;
      return (operator === "=" ? permission & ~spread(7) : permission) | bits;
    }, before);
}
