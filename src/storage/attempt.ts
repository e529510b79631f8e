/** The result of a call on the disk, or nothing if it fails, for callers to whom the reason makes no difference. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
