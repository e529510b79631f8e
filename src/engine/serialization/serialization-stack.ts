import { getClass, stringOf } from "../../runtime/reflection";
import { Tuple } from "../../runtime/tuples";

const MAX_DEPTH = 8;

function trailTo(culprit: object, value: unknown, depth: number): string[] | undefined {
  if (value === culprit) return [];
  if (depth === MAX_DEPTH || !(Array.isArray(value) || value instanceof Tuple)) return undefined;
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
  for (const [index, part] of parts.entries()) {
    const trail = trailTo(culprit, part, depth + 1);
    if (!trail) continue;
    const { name } = getClass(value);
    if (Array.isArray(value)) {
      return [...trail, `element of array (index: ${index})`, `array (class ${name}, size ${parts.length})`];
    }
    const field = `field (class: ${name}, name: _${index + 1}, type: class java.lang.Object)`;
    return [...trail, field, `object (class ${name}, ${stringOf(value)})`];
  }
  return undefined;
}

/** The lines that Spark adds to a NotSerializableException: the way up from `culprit`, through arrays and tuples. */
export function serializationStack(culprit: object, root: unknown): string {
  const first = `object not serializable (class: ${getClass(culprit).name}, value: ${stringOf(culprit)})`;
  return ["Serialization stack:", first, ...(trailTo(culprit, root, 0) ?? [])].join("\n\t- ");
}
