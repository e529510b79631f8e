import type { JavaRandom } from "../../runtime/java-random";

/** Fisher and Yates's shuffle, in place and from the end, as Spark does it. */
export function permute<T>(records: T[], random: JavaRandom): T[] {
  for (let i = records.length - 1; i > 0; i--) {
    const j = random.nextInt(i + 1);
    [records[i], records[j]] = [records[j], records[i]];
  }
  return records;
}
