import { type JavaCollection, JavaSet } from "./adapters/collection";
import { HashedContents, KeysOf, LinkedContents } from "./adapters/hashed";
import { JavaMap } from "./adapters/map";

/** A copy of a set never has fewer buckets than this. */
const LEAST_SET_CAPACITY = 16;

function contentsFor(capacityOrSource: number | { size(): number } | undefined, least = 0): HashedContents {
  if (typeof capacityOrSource !== "object") return new HashedContents(capacityOrSource);
  const size = capacityOrSource.size();
  return size === 0 ? new HashedContents() : new HashedContents(Math.max(HashedContents.capacityFor(size), least));
}

export class HashMap extends JavaMap {
  static override readonly className: string = "java.util.HashMap";

  constructor(capacityOrSource?: number | JavaMap, contents: LinkedContents = contentsFor(capacityOrSource)) {
    super(contents);
    if (typeof capacityOrSource === "object") this.putAll(capacityOrSource);
  }
}

export class LinkedHashMap extends HashMap {
  static override readonly className = "java.util.LinkedHashMap";

  constructor(capacityOrSource?: number | JavaMap) {
    super(capacityOrSource, new LinkedContents());
  }

  protected override iteratorName(part: string): string {
    return super.iteratorName(`Linked${part}`);
  }
}

export class HashSet extends JavaSet {
  static override readonly className: string = "java.util.HashSet";

  constructor(
    capacityOrSource?: number | JavaCollection,
    contents: LinkedContents = contentsFor(capacityOrSource, LEAST_SET_CAPACITY),
  ) {
    const iterator = contents instanceof HashedContents ? "HashMap$KeyIterator" : "LinkedHashMap$LinkedKeyIterator";
    super(new KeysOf(contents, true), `java.util.${iterator}`);
    if (typeof capacityOrSource === "object") this.addAll(capacityOrSource);
  }
}

export class LinkedHashSet extends HashSet {
  static override readonly className = "java.util.LinkedHashSet";

  constructor(capacityOrSource?: number | JavaCollection) {
    super(capacityOrSource, new LinkedContents());
  }
}
