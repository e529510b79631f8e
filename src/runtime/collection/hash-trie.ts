// The persistent trie behind the immutable HashMap and HashSet. A scrambled hash code picks the path, five bits at a
// time from the low end, so walking the trie gives Scala's order. Keys with one hash code stay in order of arrival.
import { equals, hash } from "../equality";
import { ABSENT, type Found } from "./map";

export class Leaf<K, V> {
  constructor(
    readonly hash: number,
    readonly key: K,
    readonly value: V,
    /** A later key with the same hash code. */
    readonly next: Leaf<K, V> | null,
  ) {}
}

export class Branch<K, V> {
  constructor(
    /** Which of the 32 possible children are present. */
    public bitmap: number,
    readonly children: Node<K, V>[],
  ) {}
}

type Node<K, V> = Leaf<K, V> | Branch<K, V>;
export type Trie<K, V> = Node<K, V> | null;

function scrambledHash(key: unknown): number {
  const code = hash(key);
  let h = (code + ~(code << 9)) | 0;
  h ^= h >>> 14;
  h = (h + (h << 4)) | 0;
  return h ^ (h >>> 10);
}

function bitAt(code: number, shift: number): number {
  return 1 << ((code >>> shift) & 31);
}

/** The position among a branch's children of the one that `bit` stands for. */
function positionOf(bitmap: number, bit: number): number {
  let bits = bitmap & (bit - 1);
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function trieLookup<K, V>(trie: Trie<K, V>, key: K): Found<V> {
  const code = scrambledHash(key);
  let node = trie;
  for (let shift = 0; node instanceof Branch; shift += 5) {
    const bit = bitAt(code, shift);
    node = node.bitmap & bit ? node.children[positionOf(node.bitmap, bit)] : null;
  }
  for (; node; node = node.next) {
    if (node.hash === code && equals(node.key, key)) return node.value;
  }
  return ABSENT;
}

function withoutKey<K, V>(chain: Leaf<K, V> | null, key: K, last: Leaf<K, V> | null): Leaf<K, V> | null {
  if (!chain) return last;
  const rest = withoutKey(chain.next, key, last);
  return equals(chain.key, key) ? rest : new Leaf(chain.hash, chain.key, chain.value, rest);
}

/** Makes a trie from another by adding keys. */
export class TrieBuilder<K, V> {
  /** Branches are changed in place only while no finished trie can share them. */
  private readonly inPlace: boolean;

  constructor(
    public trie: Trie<K, V> = null,
    public size = 0,
  ) {
    this.inPlace = trie === null;
  }

  put(key: K, value: V): this {
    this.trie = this.inserted(this.trie, new Leaf(scrambledHash(key), key, value, null), 0);
    return this;
  }

  private inserted(node: Trie<K, V>, leaf: Leaf<K, V>, shift: number): Node<K, V> {
    if (node instanceof Branch) return this.insertedBelow(this.inPlace ? node : copyOf(node), leaf, shift);
    if (node && node.hash !== leaf.hash) {
      return this.insertedBelow(new Branch(bitAt(node.hash, shift), [node]), leaf, shift);
    }
    let same = node;
    while (same && !equals(same.key, leaf.key)) same = same.next;
    if (!same) this.size++;
    else if (same.value === leaf.value) return node as Leaf<K, V>;
    return withoutKey(node, leaf.key, leaf) as Leaf<K, V>;
  }

  private insertedBelow(branch: Branch<K, V>, leaf: Leaf<K, V>, shift: number): Branch<K, V> {
    const bit = bitAt(leaf.hash, shift);
    const position = positionOf(branch.bitmap, bit);
    const { children } = branch;
    if (branch.bitmap & bit) {
      children[position] = this.inserted(children[position], leaf, shift + 5);
    } else {
      // Several times faster than `splice`.
      for (let i = children.length; i > position; i--) children[i] = children[i - 1];
      children[position] = leaf;
      branch.bitmap |= bit;
      this.size++;
    }
    return branch;
  }
}

function copyOf<K, V>(branch: Branch<K, V>): Branch<K, V> {
  return new Branch(branch.bitmap, branch.children.slice());
}

/** The trie must hold the key. */
export function trieRemoved<K, V>(trie: Trie<K, V>, key: K, code = scrambledHash(key), shift = 0): Trie<K, V> {
  if (!(trie instanceof Branch)) return withoutKey(trie, key, null);
  const bit = bitAt(code, shift);
  const position = positionOf(trie.bitmap, bit);
  const child = trieRemoved(trie.children[position], key, code, shift + 5);
  if (child) return new Branch(trie.bitmap, trie.children.with(position, child));
  return trie.bitmap === bit ? null : new Branch(trie.bitmap ^ bit, trie.children.toSpliced(position, 1));
}

export function trieForeach<K, V>(trie: Trie<K, V>, f: (key: K, value: V) => unknown): void {
  if (trie instanceof Branch) {
    for (const child of trie.children) trieForeach(child, f);
  } else {
    for (let leaf = trie; leaf; leaf = leaf.next) f(leaf.key, leaf.value);
  }
}

export function* trieLeaves<K, V>(trie: Trie<K, V>): Generator<Leaf<K, V>> {
  const pending = [trie];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node instanceof Branch) {
      pending.push(...node.children.toReversed());
    } else {
      yield node;
      if (node.next) pending.push(node.next);
    }
  }
}
