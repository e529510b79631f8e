// What Tab does with the shell's candidates.

const MAX_LISTED = 200;
const GAP = 2;

export function commonPrefix(candidates: readonly string[]): string {
  const [first = ""] = candidates;
  let length = 0;
  while (length < first.length && candidates.every((candidate) => candidate[length] === first[length])) length++;
  return first.slice(0, length);
}

/** In columns, sorted downwards, as a shell lists files. */
export function listing(candidates: readonly string[], screenWidth: number): string {
  const names = [...new Set(candidates)].sort();
  const shown = names.slice(0, MAX_LISTED);
  const width = Math.max(...shown.map((name) => name.length)) + GAP;
  const height = Math.ceil(shown.length / Math.max(1, Math.floor(screenWidth / width)));
  const rows = Array.from({ length: height }, (_, row) => shown.filter((_, at) => at % height === row));
  const padded = (name: string): string => name.padEnd(width);
  const lines = rows.map((row) => row.map(padded).join("").trimEnd());
  if (names.length > shown.length) lines.push(`... and ${names.length - shown.length} more`);
  return `${lines.join("\n")}\n`;
}
