// Which partitions `coalesce` puts together. They are cut into runs, unless Spark knows where some of them lie, because
// they are cached or their shuffle has run. Then it seeds each group and deals the rest, by a generator of fixed seed.
import { JavaRandom } from "../../runtime/java-random";
import { sliceStart } from "./parallel-collection-rdd";

const SEED = 7919;
const BALANCE_SLACK = 0.1;

/** `placed` says of each partition whether its place is known. There must be no more groups than partitions. */
export function coalescedGroups(placed: readonly boolean[], groupCount: number): number[][] {
  const all = placed.map((_, index) => index);
  const candidates = all.filter((index) => placed[index]);
  const start = (group: number): number => sliceStart(group, all.length, groupCount);
  if (candidates.length === 0) {
    return Array.from({ length: groupCount }, (_, group) => all.slice(start(group), start(group + 1)));
  }

  const random = new JavaRandom(SEED);
  const dealt = new Set<number>();
  function deal(partition: number, group: number[]): void {
    if (!dealt.has(partition)) group.push(partition);
    dealt.add(partition);
  }

  const groups = Array.from({ length: groupCount }, (): number[] => []);
  groups.forEach((group, i) => deal(candidates[i === 0 ? 0 : random.nextInt(candidates.length)], group));
  const placedFirst = [...candidates, ...all];
  for (const group of groups) {
    if (group.length === 0) deal(placedFirst.find((partition) => !dealt.has(partition)) as number, group);
  }

  const slack = Math.floor(BALANCE_SLACK * all.length);
  for (const partition of all.filter((index) => !dealt.has(index))) {
    const [first, second] = [groups[random.nextInt(groupCount)], groups[random.nextInt(groupCount)]];
    const drawn = first.length < second.length ? first : second;
    const smallest = groups.reduce((a, b) => (a.length <= b.length ? a : b));
    deal(partition, placed[partition] && drawn.length + slack > smallest.length ? smallest : drawn);
  }
  return groups;
}
