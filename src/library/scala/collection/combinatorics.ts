// Combinations and permutations without repeats, in Scala's order: lexicographic, where equal elements form one group
// and groups rank by first appearance.
import { groupedBy } from "../../../runtime/collection/linked-table";

function groupsOf<A>(elements: readonly A[]): A[][] {
  return groupedBy(elements, (element) => element).map((group) => group.value);
}

export function combinations<A>(elements: readonly A[], count: number): Generator<A[]> {
  const groups = groupsOf(elements);

  function* choose(chosen: A[], firstGroup: number, available: number): Generator<A[]> {
    if (chosen.length === count) return yield chosen;
    let left = available;
    for (let index = firstGroup; index < groups.length && chosen.length + left >= count; index++) {
      const group = groups[index];
      left -= group.length;
      for (let taken = Math.min(group.length, count - chosen.length); taken > 0; taken--) {
        yield* choose([...chosen, ...group.slice(0, taken)], index + 1, left);
      }
    }
  }

  return choose([], 0, elements.length);
}

export function* permutations<A>(elements: readonly A[]): Generator<A[]> {
  const ranked = groupsOf(elements).flatMap((group, rank) => group.map((element) => ({ element, rank })));
  for (;;) {
    yield ranked.map(({ element }) => element);
    const pivot = ranked.findLastIndex(({ rank }, i) => i + 1 < ranked.length && rank < ranked[i + 1].rank);
    if (pivot < 0) return;
    const successor = ranked.findLastIndex(({ rank }) => rank > ranked[pivot].rank);
    [ranked[pivot], ranked[successor]] = [ranked[successor], ranked[pivot]];
    ranked.push(...ranked.splice(pivot + 1).reverse());
  }
}
