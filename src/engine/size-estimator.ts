// Rough sizes of values on V8's heap, from evenly spaced samples. They depend on the data alone, so a job spills at the
// same records in every run.
import { staticsOf } from "../runtime/scala-object";

const WORD = 8;
const HEADER = 3 * WORD;
const SAMPLES = 8;
const MAX_OBJECTS_VISITED = 20_000;

/** What an object holds, if it is a row of like things, which a few of them can stand for. */
function elementsOf(value: object): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof Set) return [...value];
  return value instanceof Map ? [[...value.keys()], [...value.values()]] : undefined;
}

export function estimateSize(root: unknown): number {
  const visited = new Set<object>();
  const pending: [value: unknown, weight: number][] = [[root, 1]];
  let size = 0;
  for (const [value, weight] of pending) {
    if (typeof value === "string") size += weight * (2 * WORD + value.length);
    if (typeof value !== "object" || value === null || visited.has(value)) continue;
    if (visited.add(value).size > MAX_OBJECTS_VISITED) break;
    if (ArrayBuffer.isView(value)) {
      size += weight * value.byteLength;
      continue;
    }
    const elements = elementsOf(value);
    const parts = elements ?? Object.values(value);
    size += weight * (HEADER + WORD * parts.length);
    if (value.constructor && staticsOf(value).shared) continue;
    const count = Math.min(parts.length, elements ? SAMPLES : Infinity);
    for (let i = 0; i < count; i++) {
      pending.push([parts[Math.floor((i * parts.length) / count)], (weight * parts.length) / count]);
    }
  }
  return size;
}

const FIRST_CHECK = 4096;
const GROWTH_BETWEEN_CHECKS = 1.2;

/** Tells when a growing structure has passed its budget, measuring it ever more rarely. */
export class SizeTracker {
  private updates = 0;
  private nextCheck = FIRST_CHECK;

  constructor(private readonly budget: number) {}

  /** Call after each update; when it says yes, call `exceeds`. */
  isDue(): boolean {
    return ++this.updates === this.nextCheck;
  }

  /** If the answer is yes, the tracker starts again, for the caller will empty the structure. */
  exceeds(structure: unknown, otherBytes = 0): boolean {
    const exceeded = estimateSize(structure) + otherBytes > this.budget;
    if (exceeded) this.updates = 0;
    this.nextCheck = Math.max(FIRST_CHECK, Math.ceil(this.updates * GROWTH_BETWEEN_CHECKS));
    return exceeded;
  }
}
