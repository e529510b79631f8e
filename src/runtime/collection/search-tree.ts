// A persistent AVL tree, behind every sorted map and set. The mutable ones replace their tree at each change.
import type { Ordering } from "../ordering";
import { type Iterator, wrapIterator } from "./iterator";

export interface TreeNode<K, V> {
  readonly key: K;
  readonly value: V;
  readonly left: Subtree<K, V>;
  readonly right: Subtree<K, V>;
  readonly height: number;
  readonly size: number;
}

type Subtree<K, V> = TreeNode<K, V> | null;
type Entry<K, V> = Pick<TreeNode<K, V>, "key" | "value">;
type Comparison<K> = Pick<Ordering<K>, "compare">;

export class SearchTree<K, V> {
  constructor(
    readonly ordering: Comparison<K>,
    private readonly root: Subtree<K, V> = null,
  ) {}

  get size(): number {
    return this.root?.size ?? 0;
  }

  find(key: K): TreeNode<K, V> | undefined {
    for (let at = this.root; at;) {
      const order = this.ordering.compare(key, at.key);
      if (order === 0) return at;
      at = order < 0 ? at.left : at.right;
    }
    return undefined;
  }

  /** The nearest entry above the key (`direction` 1) or below it (-1). */
  nearest(key: K, direction: 1 | -1, orEqual: boolean): TreeNode<K, V> | undefined {
    let best: TreeNode<K, V> | undefined;
    for (let at = this.root; at;) {
      const order = this.ordering.compare(at.key, key);
      if (order === 0 && orEqual) return at;
      const qualifies = order * direction > 0;
      if (qualifies) best = at;
      at = qualifies === direction > 0 ? at.left : at.right;
    }
    return best;
  }

  /** An equal key that is there already stays, with the new value. */
  updated(key: K, value: V): SearchTree<K, V> {
    const insert = (at: Subtree<K, V>): TreeNode<K, V> => {
      if (!at) return node({ key, value }, null, null);
      const order = this.ordering.compare(key, at.key);
      if (order === 0) return node({ key: at.key, value }, at.left, at.right);
      return order < 0 ? balanced(at, insert(at.left), at.right) : balanced(at, at.left, insert(at.right));
    };
    return new SearchTree(this.ordering, insert(this.root));
  }

  removed(key: K): SearchTree<K, V> {
    return new SearchTree(this.ordering, this.without(this.root, key));
  }

  cleared(): SearchTree<K, V> {
    return new SearchTree(this.ordering);
  }

  nodes(isDescending = false): Iterator<TreeNode<K, V>> {
    const path: TreeNode<K, V>[] = [];
    const descend = (from: Subtree<K, V>): void => {
      for (let at = from; at; at = isDescending ? at.right : at.left) path.push(at);
    };
    descend(this.root);
    return wrapIterator({
      hasNext: () => path.length > 0,
      next() {
        const at = path.pop() as TreeNode<K, V>;
        descend(isDescending ? at.left : at.right);
        return at;
      },
    });
  }

  private without(at: Subtree<K, V>, key: K): Subtree<K, V> {
    if (!at) return null;
    const order = this.ordering.compare(key, at.key);
    if (order < 0) return balanced(at, this.without(at.left, key), at.right);
    if (order > 0) return balanced(at, at.left, this.without(at.right, key));
    if (!at.right) return at.left;
    let successor = at.right;
    while (successor.left) successor = successor.left;
    return balanced(successor, at.left, this.without(at.right, successor.key));
  }
}

function heightOf(tree: Subtree<unknown, unknown>): number {
  return tree?.height ?? 0;
}

function node<K, V>({ key, value }: Entry<K, V>, left: Subtree<K, V>, right: Subtree<K, V>): TreeNode<K, V> {
  const height = Math.max(heightOf(left), heightOf(right)) + 1;
  return { key, value, left, right, height, size: (left?.size ?? 0) + (right?.size ?? 0) + 1 };
}

/** Joins subtrees whose heights differ by at most two. */
function balanced<K, V>(entry: Entry<K, V>, left: Subtree<K, V>, right: Subtree<K, V>): TreeNode<K, V> {
  if (left && left.height > heightOf(right) + 1) {
    const inner = left.right;
    if (!inner || inner.height <= heightOf(left.left)) return node(left, left.left, node(entry, inner, right));
    return node(inner, node(left, left.left, inner.left), node(entry, inner.right, right));
  }
  if (right && right.height > heightOf(left) + 1) {
    const inner = right.left;
    if (!inner || inner.height <= heightOf(right.right)) return node(right, node(entry, left, inner), right.right);
    return node(inner, node(entry, left, inner.left), node(right, inner.right, right.right));
  }
  return node(entry, left, right);
}
