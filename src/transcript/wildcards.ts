// `[..]` matches anything within a line, and a line of only `[..]` any number of lines.

export const WILDCARD = "[..]";

export function isLineWildcard(line: string): boolean {
  return line.trim() === WILDCARD;
}

/** Taking the earliest place for each literal piece is never wrong, so there is no backtracking. */
export function lineMatches(pattern: string, line: string): boolean {
  const [first, ...pieces] = pattern.split(WILDCARD);
  const last = pieces.pop();
  if (last === undefined) return pattern === line;
  if (!line.startsWith(first)) return false;
  let matched = first.length;
  for (const piece of pieces) {
    const at = line.indexOf(piece, matched);
    if (at < 0) return false;
    matched = at + piece.length;
  }
  return line.length - last.length >= matched && line.endsWith(last);
}

/** On a mismatch, only the latest wildcard has to take one line more. */
export function linesMatch(patterns: readonly string[], lines: readonly string[]): boolean {
  let next = 0;
  let retry: { next: number; at: number } | undefined;
  for (let at = 0; at < lines.length;) {
    if (next < patterns.length && isLineWildcard(patterns[next])) {
      retry = { next: ++next, at };
    } else if (next < patterns.length && lineMatches(patterns[next], lines[at])) {
      next++;
      at++;
    } else if (retry) {
      next = retry.next;
      at = ++retry.at;
    } else {
      return false;
    }
  }
  return patterns.slice(next).every(isLineWildcard);
}

/** Whether each pattern can be given a line of its own: a bipartite matching, grown by augmenting paths. */
export function linesMatchInAnyOrder(patterns: readonly string[], lines: readonly string[]): boolean {
  const wanted = patterns.filter((pattern) => !isLineWildcard(pattern));
  if (wanted.length === patterns.length && wanted.length !== lines.length) return false;
  const owners = new Map<number, string>();
  const place = (pattern: string, tried: Set<number>): boolean =>
    lines.some((line, at) => {
      const owner = owners.get(at);
      if (tried.has(at) || owner === pattern || !lineMatches(pattern, line)) return false;
      tried.add(at);
      if (owner !== undefined && !place(owner, tried)) return false;
      owners.set(at, pattern);
      return true;
    });
  return wanted.every((pattern) => place(pattern, new Set()));
}
