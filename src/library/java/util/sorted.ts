import { SearchTree, type TreeNode } from "../../../runtime/collection/search-tree";
import { MutableTreeMap } from "../../../runtime/collection/sorted";
import { NoSuchElementException } from "../../../runtime/exceptions";
import { JavaCollection, JavaSet } from "./adapters/collection";
import { KeysOf } from "./adapters/hashed";
import { JavaEntry, JavaMap } from "./adapters/map";
import { type AnyComparator, orderingOf } from "./comparators";

export class SortedContents extends MutableTreeMap {
  override stringPrefix(): string {
    return "Map";
  }
}

function entryOf(node: TreeNode<unknown, unknown> | undefined): JavaEntry | null {
  return node ? new JavaEntry(node.key, node.value) : null;
}

function requiredKey(entry: JavaEntry | null): unknown {
  if (!entry) throw new NoSuchElementException();
  return entry.getKey();
}

export class TreeMap extends JavaMap<SortedContents> {
  static override readonly className = "java.util.TreeMap";

  constructor(argument?: AnyComparator | JavaMap) {
    super(new SortedContents(new SearchTree(orderingOf(argument instanceof JavaMap ? null : argument))));
    if (argument instanceof JavaMap) this.putAll(argument);
  }

  firstEntry(): JavaEntry | null {
    return this.isEmpty() ? null : entryOf(this.contents.tree.nodes().next());
  }

  lastEntry(): JavaEntry | null {
    return this.isEmpty() ? null : entryOf(this.contents.tree.nodes(true).next());
  }

  firstKey(): unknown {
    return requiredKey(this.firstEntry());
  }

  lastKey(): unknown {
    return requiredKey(this.lastEntry());
  }

  pollFirstEntry(): JavaEntry | null {
    return this.taken(this.firstEntry());
  }

  pollLastEntry(): JavaEntry | null {
    return this.taken(this.lastEntry());
  }

  floorEntry(key: unknown): JavaEntry | null {
    return entryOf(this.contents.tree.nearest(key, -1, true));
  }

  ceilingEntry(key: unknown): JavaEntry | null {
    return entryOf(this.contents.tree.nearest(key, 1, true));
  }

  floorKey(key: unknown): unknown {
    return this.floorEntry(key)?.getKey() ?? null;
  }

  ceilingKey(key: unknown): unknown {
    return this.ceilingEntry(key)?.getKey() ?? null;
  }

  lowerKey(key: unknown): unknown {
    return this.contents.tree.nearest(key, -1, false)?.key ?? null;
  }

  higherKey(key: unknown): unknown {
    return this.contents.tree.nearest(key, 1, false)?.key ?? null;
  }

  private taken(entry: JavaEntry | null): JavaEntry | null {
    if (entry) this.remove(entry.getKey());
    return entry;
  }
}

export class TreeSet extends JavaSet {
  static override readonly className = "java.util.TreeSet";
  private readonly map: TreeMap;

  constructor(argument?: AnyComparator | JavaCollection) {
    const map = new TreeMap(argument instanceof JavaCollection ? undefined : argument);
    super(new KeysOf(map.contents, true), "java.util.TreeMap$KeyIterator");
    this.map = map;
    if (argument instanceof JavaCollection) this.addAll(argument);
  }

  first(): unknown {
    return this.map.firstKey();
  }

  last(): unknown {
    return this.map.lastKey();
  }

  pollFirst(): unknown {
    return this.map.pollFirstEntry()?.getKey() ?? null;
  }

  pollLast(): unknown {
    return this.map.pollLastEntry()?.getKey() ?? null;
  }

  floor(element: unknown): unknown {
    return this.map.floorKey(element);
  }

  ceiling(element: unknown): unknown {
    return this.map.ceilingKey(element);
  }

  lower(element: unknown): unknown {
    return this.map.lowerKey(element);
  }

  higher(element: unknown): unknown {
    return this.map.higherKey(element);
  }
}
