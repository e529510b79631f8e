export function quoteIdentifier(name: string): string {
  return `\`${name.replaceAll("`", "``")}\``;
}

export function quoteIfNeeded(name: string): string {
  return /^\w+$/.test(name) && !/^\d+$/.test(name) ? name : quoteIdentifier(name);
}
