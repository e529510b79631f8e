export function formatTimeField(_letter: string, _value: unknown): string | undefined {
  return undefined;
}
