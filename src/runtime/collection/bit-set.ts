// A BitSet is a sorted set of Ints that takes no negative ones. Nothing shows that it is not made of bits.
import { IllegalArgumentException } from "../exceptions";
import { intOrdering } from "../ordering";
import { SearchTree } from "./search-tree";
import { MutableTreeSet, TreeSet } from "./sorted";

function requireNoNegative(tree: SearchTree<number, unknown>, detail: string): SearchTree<number, unknown> {
  if (tree.nearest(0, -1, false)) throw new IllegalArgumentException(`requirement failed${detail}`);
  return tree;
}

export class BitSet extends TreeSet<number> {
  static override readonly className = "scala.collection.immutable.BitSet$BitSet1";

  constructor(tree = new SearchTree<number, unknown>(intOrdering)) {
    super(requireNoNegative(tree, ": bitset element must be >= 0"));
  }

  override stringPrefix(): string {
    return "BitSet";
  }

  protected override over(tree: SearchTree<number, unknown>): BitSet {
    return new BitSet(tree);
  }
}

export class MutableBitSet extends MutableTreeSet<number> {
  static override readonly className = "scala.collection.mutable.BitSet";

  constructor() {
    super(new SearchTree(intOrdering));
  }

  override rebuild(elements: number[]): MutableBitSet {
    return new MutableBitSet().addAll(elements);
  }

  override stringPrefix(): string {
    return "BitSet";
  }

  protected override replaceTree(tree: SearchTree<number, unknown>): boolean {
    return super.replaceTree(requireNoNegative(tree, ""));
  }
}
