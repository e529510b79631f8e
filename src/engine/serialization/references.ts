interface Layout {
  readonly names: readonly string[];
  readonly index: number;
}

function sameNames(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Collects what serialized values refer to. Several writers may fill one table. */
export class ReferenceTable {
  readonly entries: unknown[] = [];
  private readonly indices = new Map<unknown, number>();
  private readonly layouts = new Map<unknown, Layout[]>();

  indexOf(value: unknown): number {
    let index = this.indices.get(value);
    if (index === undefined) this.indices.set(value, (index = this.entries.push(value) - 1));
    return index;
  }

  /** The index of two entries in a row: a class and its fields' names, or a closure's source and its captures' names. */
  indexOfLayout(owner: unknown, names: readonly string[]): number {
    let known = this.layouts.get(owner);
    if (!known) this.layouts.set(owner, (known = []));
    for (const layout of known) if (sameNames(layout.names, names)) return layout.index;
    const index = this.entries.push(owner, names) - 2;
    known.push({ names, index });
    return index;
  }
}
